import type { Rule } from "../rule.ts";

const limitFileSize: Rule<"limit-file-size"> = {
  code: "limit-file-size",
  severity: "error",
  summary: "A file is too large",
  why: "See [limits](limits.md) for this code and those below.",
  fix: "Split the file.",
  example: {
    commands: [
      'node -e \'fs.writeFileSync("huge.yaml", Buffer.alloc(70e6, "#"))\'',
      "tf-unfold lint huge.yaml",
    ],
  },
};

const limitDepth: Rule<"limit-depth"> = {
  code: "limit-depth",
  severity: "error",
  summary: "Data or an expression is nested too deeply",
  why: "No real data is this deep.",
  fix: "Look for brackets that are never closed.",
  example: {
    commands: [
      'node -p \'"tf-unfold: 2\\ndata: " + "[".repeat(50000)\' > spec.yaml',
      "tf-unfold lint spec.yaml",
    ],
  },
};

const limitAliases: Rule<"limit-aliases"> = {
  code: "limit-aliases",
  severity: "error",
  summary: "YAML aliases expand to too much data",
  why: "Aliases of aliases grow exponentially.",
  fix: "Use fewer levels of them.",
  example: {
    files: {
      "spec.yaml": `
tf-unfold: 2
data:
  a: &a [x, x, x, x, x, x, x, x, x, x, x, x, x, x, x, x]
  b: &b [*a, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a]
  c: &c [*b, *b, *b, *b, *b, *b, *b, *b, *b, *b, *b, *b, *b, *b, *b, *b]
  d: &d [*c, *c, *c, *c, *c, *c, *c, *c, *c, *c, *c, *c, *c, *c, *c, *c]
  e: &e [*d, *d, *d, *d, *d, *d, *d, *d, *d, *d, *d, *d, *d, *d, *d, *d]
`,
    },
  },
};

const limitNames: Rule<"limit-names"> = {
  code: "limit-names",
  severity: "error",
  summary: "Selectors name too many ports",
  why: "A range this long is a typo.",
  fix: "Correct its ends.",
  example: {
    files: {
      "spec.yaml": `
tf-unfold: 2
ethernet_interfaces:
  e1-e99999999999:
`,
    },
  },
};

const limitRows: Rule<"limit-rows"> = {
  code: "limit-rows",
  severity: "error",
  summary: "A table has too many rows",
  why: "Terraform could not plan this many resources.",
  fix: "Narrow the ranges, ask for a smaller table, or raise `max_rows`.",
  example: {
    files: {
      "spec.yaml": `
tf-unfold: 2
bridge_interfaces:
  br1:
    members:
      e1-e60000: { mode: trunk, trunk: { vlans: all } }
`,
    },
    commands: ["tf-unfold expand spec.yaml --table port_vlans"],
  },
};

const limitSteps: Rule<"limit-steps"> = {
  code: "limit-steps",
  severity: "error",
  summary: "Recipes take too many steps",
  why: "The loops would run for minutes.",
  fix: "Loop over less, or join with `==` in `where`.",
  example: {
    files: {
      "spec.yaml": `
tf-unfold: 2
tables:
  rows:
    each: [a in range(9000), b in range(9000)]
    where: a + b < 0
`,
    },
  },
};

const limitValueSize: Rule<"limit-value-size"> = {
  code: "limit-value-size",
  severity: "error",
  summary: "A value or table is too large",
  why: "The value would not fit in memory.",
  fix: "Check the numbers that the expression is given.",
  example: {
    files: {
      "spec.yaml": `
tf-unfold: 2
tables:
  rows:
    each: i in range(1000000000)
`,
    },
  },
};

const limitMemory: Rule<"limit-memory"> = {
  code: "limit-memory",
  severity: "error",
  summary: "The work does not fit in Node's heap",
  why: "Node would abort with no useful message.",
  fix: "Raise `--max-old-space-size` in `NODE_OPTIONS`, or use less data at once.",
  example: {
    files: {
      "spec.yaml": `
tf-unfold: 2
tables:
  rows:
    each: i in range(900000)
    value: \${format("%0100d", i)}
`,
    },
    commands: ["NODE_OPTIONS=--max-old-space-size=32 tf-unfold lint spec.yaml"],
  },
};

export const LIMIT_RULES = [
  limitFileSize,
  limitDepth,
  limitAliases,
  limitNames,
  limitRows,
  limitSteps,
  limitValueSize,
  limitMemory,
];
