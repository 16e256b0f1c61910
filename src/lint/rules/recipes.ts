import type { Rule } from "../rule.ts";
import { blankCollection } from "./recipes/blank-collection.ts";
import { emptyKey } from "./recipes/empty-key.ts";
import { invalidKey } from "./recipes/invalid-key.ts";
import { misplacedCollection } from "./recipes/misplaced-collection.ts";
import { misplacedRecipeField } from "./recipes/misplaced-recipe-field.ts";
import { missingInterpolation } from "./recipes/missing-interpolation.ts";
import { misspeltCollection } from "./recipes/misspelt-collection.ts";
import { paddedKey } from "./recipes/padded-key.ts";
import { trailingLineBreak } from "./recipes/trailing-line-break.ts";
import { unknownVariable } from "./recipes/unknown-variable.ts";

const unknownName: Rule<"unknown-name"> = {
  code: "unknown-name",
  severity: "error",
  summary: "An expression uses a name that is not defined",
  why: "The name is not a loop variable, a `let`, a local or a key of `data`.",
  fix: "Correct it.",
  example: {
    files: {
      "spec.yaml": `
tf-unfold: 2
data:
  hosts: [web]
tables:
  rows:
    each: host in hots
`,
    },
  },
};

const mixedComparison: Rule<"mixed-comparison"> = {
  code: "mixed-comparison",
  severity: "warning",
  summary: "A condition compares a string with a number or bool",
  why: "Text never equals a number or bool, so the table may be empty. CSV cells are all text.",
  fix: "Convert one side.",
  example: {
    files: {
      "spec.yaml": `
tf-unfold: 2
data:
  hosts: { web: { rack: "7" } }
tables:
  rows:
    each: host in hosts
    where: host.rack == 7
`,
    },
  },
};

export const missingCollection: Rule<"missing-collection"> = {
  code: "missing-collection",
  severity: "error",
  isGuess: true,
  summary: "An item lacks the collection that a loop reads",
  why: "If it gave no rows, a typo in its name would destroy resources.",
  fix: "Correct the name. If it is optional, loop over `try(network.subnets, {})`.",
  example: {
    files: {
      "spec.yaml": `
tf-unfold: 2
data:
  networks:
    prod: { subnets: [a, b] }
    dev: { subnetworks: [a] }
tables:
  rows:
    each: [network in networks, subnet in network.subnets]
`,
    },
  },
};

const misspeltColumn: Rule<"misspelt-column"> = {
  code: "misspelt-column",
  severity: "warning",
  summary: "An expression reads a name that is nearly a column of a CSV file",
  why: "Every row has every column, so `try`, `can` or the default of `lookup` would give the fallback for all of them.",
  fix: "Correct the name, or add the column to the file.",
  example: {
    files: {
      "hosts.csv": `
name,enabled
web,true
`,
      "spec.yaml": `
tf-unfold: 2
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
  summary: "Tables, locals or let names depend on each other",
  why: "Neither can be worked out first.",
  fix: "Break the cycle.",
  example: {
    files: {
      "spec.yaml": `
tf-unfold: 2
tables:
  a: { each: row in table.b }
  b: { each: row in table.a }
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
tf-unfold: 2
data:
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
tf-unfold: 2
data:
  zones: [a]
  hosts: { web: { zone: b } }
tables:
  rows:
    each: [zone in zones, host in hosts]
`,
    },
  },
};

const checkFailed: Rule<"check-failed"> = {
  code: "check-failed",
  severity: "error",
  isGuess: true,
  summary: "One of the spec's own checks fails",
  why: "The `condition` of a [check](checks.md) is false. With `severity: warning` it is a warning.",
  fix: "Correct the data.",
  example: {
    files: {
      "spec.yaml": `
tf-unfold: 2
data:
  hosts: { web: { cpus: 0 } }
checks:
  hosts-have-cpus:
    each: name, host in hosts
    condition: host.cpus > 0
    error_message: \${name} has no CPU
`,
    },
  },
};

/** The rules of format 2 that look at recipes and their rows. */
export const RECIPE_CHECKS = [
  invalidKey,
  unknownVariable,
  misspeltCollection,
  blankCollection,
  misplacedCollection,
  misplacedRecipeField,
  missingInterpolation,
  trailingLineBreak,
  emptyKey,
  paddedKey,
];

export const RECIPE_RULES = [
  unknownName,
  unknownVariable,
  missingCollection,
  referenceCycle,
  invalidKey,
  duplicateRow,
  fieldCollision,
  checkFailed,
  mixedComparison,
  misspeltCollection,
  misspeltColumn,
  blankCollection,
  misplacedCollection,
  misplacedRecipeField,
  missingInterpolation,
  trailingLineBreak,
  emptyKey,
  paddedKey,
];
