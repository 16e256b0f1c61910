import type { Rule } from "../rule.ts";

const expressionSyntax: Rule<"expression-syntax"> = {
  code: "expression-syntax",
  severity: "error",
  summary: "An expression or template has a syntax error",
  why: "The text is not a valid [expression or template](expressions.md).",
  fix: "Correct the marked part. For a literal `${` or `%{`, write `$${` or `%%{`.",
  example: {
    files: {
      "spec.yaml": `
tf-unfold: 2
data:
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
  summary: "An expression uses something that is not supported",
  why: "This may be valid in Terraform, but it is [not supported](expressions.md#not-supported) here.",
  fix: "Use the form in the help line.",
  example: {
    files: {
      "spec.yaml": `
tf-unfold: 2
data:
  hosts: [web]
tables:
  rows:
    each: host in hosts
    key: \${provider::aws::trim_iam_role_path(host)}
`,
    },
  },
};

const unknownFunction: Rule<"unknown-function"> = {
  code: "unknown-function",
  severity: "error",
  summary: "An expression calls a function that does not exist",
  why: "The name is a typo, or one of the few Terraform functions that are [left out](expressions.md#functions-that-are-left-out).",
  fix: "Correct the name from [the list](functions.md). In place of `file` or `fileset`, write the `load` that the message shows.",
  example: {
    files: {
      "spec.yaml": `
tf-unfold: 2
data:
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
tf-unfold: 2
data:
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
  why: "A typo in the name of a field or column must not be mistaken for null.",
  fix: "Correct it. For an optional one, write `try(host.zone, null)`.",
  example: {
    files: {
      "spec.yaml": `
tf-unfold: 2
data:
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
tf-unfold: 2
data:
  hosts: { web: { cpus: two } }
tables:
  rows:
    each: host in hosts
    value: \${host.cpus * 2}
`,
    },
  },
};

export const EXPRESSION_RULES = [
  expressionSyntax,
  unsupportedSyntax,
  unknownFunction,
  argumentCount,
  missingAttribute,
  evaluationFailed,
];
