import type { Rule } from "../rule.ts";

const unknownName: Rule<"unknown-name"> = {
  code: "unknown-name",
  severity: "error",
  summary: "An expression uses a name that is not defined",
  why: "The name is not a loop variable, a `let` or top-level data.",
  fix: "Correct it.",
  example: {
    files: {
      "spec.yaml": `
hosts: [web]
tables:
  rows:
    each: host in hots
`,
    },
  },
};

const unknownVariable: Rule<"unknown-variable"> = {
  code: "unknown-variable",
  severity: "error",
  summary: "A variable is given but not used, or used but not given",
  why: "With a misspelt variable, the default would apply in silence. A variable that is read needs a value.",
  fix: "Correct the name, or declare it under `vars`.",
  example: {
    files: {
      "spec.yaml": `
vars: { environment: dev }
`,
    },
    commands: ["tf-unfold lint spec.yaml --var enviroment=prod"],
  },
};

const mixedComparison: Rule<"mixed-comparison"> = {
  code: "mixed-comparison",
  severity: "error",
  summary: "A filter compares a string with a number or bool",
  why: "Text never equals a number or bool, so the table would be empty. CSV cells are all text.",
  fix: "Convert one side.",
  example: {
    files: {
      "spec.yaml": `
hosts: { web: { rack: "7" } }
tables:
  rows:
    each: host in hosts
    where: host.rack == 7
`,
    },
  },
};

const missingCollection: Rule<"missing-collection"> = {
  code: "missing-collection",
  severity: "error",
  summary: "A child collection looks misspelt",
  why: "An item without the child collection gives no rows, which would hide a misspelling.",
  fix: "Correct the name. If it is meant, loop over `try(network.subnets, [])`.",
  example: {
    files: {
      "spec.yaml": `
networks:
  prod: { subnets: [a, b] }
  dev: { subnet: [a] }
tables:
  rows:
    each: [network in networks, subnet in network.subnets]
`,
    },
  },
};

const misspeltColumn: Rule<"misspelt-column"> = {
  code: "misspelt-column",
  severity: "error",
  summary: "An expression reads a name that is nearly a column of a CSV file",
  why: "Every row has every column, so a fallback would be taken for all of them. `try`, `can` and the default of `lookup` do not hide this.",
  fix: "Correct the name, or add the column to the file.",
  example: {
    files: {
      "hosts.csv": `
name,enabled
web,true
`,
      "spec.yaml": `
load: { hosts: hosts.csv }
tables:
  rows:
    each: host in hosts
    where: try(host.enabeld, false)
    key: \${host.name}
`,
    },
  },
};

const referenceCycle: Rule<"reference-cycle"> = {
  code: "reference-cycle",
  severity: "error",
  summary: "Tables or let names depend on each other",
  why: "Neither can be worked out first.",
  fix: "Break the cycle.",
  example: {
    files: {
      "spec.yaml": `
tables:
  a: { each: row in table.b }
  b: { each: row in table.a }
`,
    },
  },
};

const invalidKey: Rule<"invalid-key"> = {
  code: "invalid-key",
  severity: "error",
  summary: "A row has no usable key or shard",
  why: "A key must be text or a number. A position in a list will not do: removing one item would move the rest.",
  fix: "Give the recipe a `key`.",
  example: {
    files: {
      "spec.yaml": `
hosts: [{ name: web }, { name: db }]
tables:
  rows:
    each: host in hosts
`,
    },
  },
};

export const duplicateRow: Rule<"duplicate-row"> = {
  code: "duplicate-row",
  severity: "error",
  summary: "Two rows have one key",
  why: "With `merge([...]...)` in HCL, one of the two would vanish.",
  fix: "Make the key unique, or set `duplicates`.",
  example: {
    files: {
      "spec.yaml": `
hosts:
  - { name: web, zone: a }
  - { name: web, zone: b }
tables:
  rows:
    each: host in hosts
    key: \${host.name}
`,
    },
  },
};

const fieldCollision: Rule<"field-collision"> = {
  code: "field-collision",
  severity: "error",
  summary: "Two fields of a row have one name",
  why: "One of the two values would be lost.",
  fix: "Rename the loop's variable, or give a `value`.",
  example: {
    files: {
      "spec.yaml": `
zones: [a]
hosts: { web: { zone: b } }
tables:
  rows:
    each: [zone in zones, host in hosts]
`,
    },
  },
};

const blankCollection: Rule<"blank-collection"> = {
  code: "blank-collection",
  severity: "warning",
  summary: "A loop is over data or a variable that was left blank",
  why: "An empty table destroys every resource, and a blank is seldom meant.",
  fix: "Indent the items, or pass the variable. For no rows, write `[]` or `null`.",
  example: {
    files: {
      "spec.yaml": `
zones:
east: { size: 2 }
tables:
  zones: { each: zone in zones }
`,
    },
  },
};

const misplacedCollection: Rule<"misplaced-collection"> = {
  code: "misplaced-collection",
  severity: "warning",
  summary: "An item's children seem to be indented wrongly",
  why: "An item whose children are one level too deep, or beside their blank key, gives no rows.",
  fix: "Correct the indentation. If it is meant, loop over `try(network.subnets, [])`.",
  example: {
    files: {
      "spec.yaml": `
networks:
  prod:
    subnets: [a, b]
  dev:
    tags:
      team: web
      subnets: [a]
tables:
  rows:
    each: [network in networks, subnet in network.subnets]
`,
    },
  },
};

const emptyKey: Rule<"empty-key"> = {
  code: "empty-key",
  severity: "warning",
  summary: "A row's key is empty",
  why: "An empty key usually comes from an empty cell.",
  fix: "Fill it in, or leave the row out with `where`.",
  example: {
    files: {
      "spec.yaml": `
hosts: [web, ""]
tables:
  rows:
    each: host in hosts
`,
    },
  },
};

export const RECIPES = [
  unknownName,
  unknownVariable,
  mixedComparison,
  missingCollection,
  misspeltColumn,
  referenceCycle,
  invalidKey,
  duplicateRow,
  fieldCollision,
  blankCollection,
  misplacedCollection,
  emptyKey,
];
