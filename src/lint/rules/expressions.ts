import type { Rule } from "../rule.ts";

const expressionSyntax: Rule<"expression-syntax"> = {
  code: "expression-syntax",
  severity: "error",
  summary: "An expression or template is malformed",
  why: "The text is not an [expression](expressions.md) or template.",
  fix: "Correct it at the marker.",
  example: {
    files: {
      "spec.yaml": `
hosts: [web]
tables:
  rows:
    each: host in hosts
    key: \${upper(host}
`,
    },
  },
};

const unsupportedSyntax: Rule<"unsupported-syntax"> = {
  code: "unsupported-syntax",
  severity: "error",
  summary: "An expression uses syntax outside the subset",
  why: "This is valid in Terraform, but outside [the subset](expressions.md).",
  fix: "Use the form in the help line.",
  example: {
    files: {
      "spec.yaml": `
hosts: [web]
tables:
  rows:
    each: host in hosts
    key: "%{ if true }a%{ endif }"
`,
    },
  },
};

const unknownFunction: Rule<"unknown-function"> = {
  code: "unknown-function",
  severity: "error",
  summary: "An expression calls a function that does not exist",
  why: "The function is not among [those offered](functions.md).",
  fix: "Correct it, or call it in Terraform.",
  example: {
    files: {
      "spec.yaml": `
hosts: [web]
tables:
  rows:
    each: host in hosts
    key: \${uper(host)}
`,
    },
  },
};

const argumentCount: Rule<"argument-count"> = {
  code: "argument-count",
  severity: "error",
  summary: "A function has too many or too few arguments",
  why: "The call would fail on its first row.",
  fix: "See the function's [signature](functions.md).",
  example: {
    files: {
      "spec.yaml": `
hosts: [web]
tables:
  rows:
    each: host in hosts
    key: \${substr(host, 0)}
`,
    },
  },
};

const missingAttribute: Rule<"missing-attribute"> = {
  code: "missing-attribute",
  severity: "error",
  summary: "A map lacks the key that an expression reads",
  why: "A misspelt field or column must not read as null.",
  fix: "Correct it. For an optional one, write `try(host.zone, null)`.",
  example: {
    files: {
      "spec.yaml": `
hosts: { web: { zone: a } }
tables:
  rows:
    each: host in hosts
    value: \${host.zoen}
`,
    },
  },
};

const evaluationFailed: Rule<"evaluation-failed"> = {
  code: "evaluation-failed",
  severity: "error",
  summary: "An expression cannot be evaluated on its data",
  why: "Terraform would fail on this expression too.",
  fix: "Correct the data or the expression.",
  example: {
    files: {
      "spec.yaml": `
hosts: { web: { cpus: two } }
tables:
  rows:
    each: host in hosts
    value: \${host.cpus * 2}
`,
    },
  },
};

export const EXPRESSIONS = [
  expressionSyntax,
  unsupportedSyntax,
  unknownFunction,
  argumentCount,
  missingAttribute,
  evaluationFailed,
];
