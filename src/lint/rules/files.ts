import type { Rule } from "../rule.ts";
import { ambiguousScalar } from "./ambiguous-scalar.ts";
import { csvDelimiter } from "./csv-delimiter.ts";
import { csvEncoding } from "./csv-encoding.ts";
import { csvStrayRow } from "./csv-stray-row.ts";
import { csvTitle } from "./csv-title.ts";

export const encoding: Rule<"encoding"> = {
  code: "encoding",
  severity: "error",
  isGuess: true,
  summary: "A file is not in an encoding that can be read safely",
  why: "A guess at a legacy code page would garble names, and so change keys.",
  fix: "Save the file as UTF-8. For a loaded file, you can name its `encoding`.",
  example: {
    commands: [
      "printf 'tf-unfold: 2\\ndata: { site: caf\\351 }\\n' > spec.yaml",
      "tf-unfold lint spec.yaml",
    ],
  },
};

const yamlSyntax: Rule<"yaml-syntax"> = {
  code: "yaml-syntax",
  severity: "error",
  isGuess: true,
  summary: "A file is not valid YAML",
  why: "The message names the likely cause: a tab, a missing quote, a bracket that is not closed.",
  fix: "Follow the help line.",
  example: {
    commands: [
      "printf 'tf-unfold: 2\\nethernet_interfaces:\\n\\tether1: { mtu: 9216 }\\n' > spec.yaml",
      "tf-unfold lint spec.yaml",
    ],
  },
};

const jsonSyntax: Rule<"json-syntax"> = {
  code: "json-syntax",
  severity: "error",
  summary: "A file is not valid JSON",
  why: "A `.json` file is strict JSON, as Terraform's `jsondecode` reads it.",
  fix: "Remove the comma or comment, or use YAML.",
  example: {
    files: {
      "spec.json": `
{ "tf-unfold": 2, "ethernet_interfaces": { "ether1": {}, } }
`,
    },
    commands: ["tf-unfold lint spec.json"],
  },
};

const mergeConflict: Rule<"merge-conflict"> = {
  code: "merge-conflict",
  severity: "error",
  summary: "A file contains merge-conflict markers",
  why: "Both sides of an unfinished merge are in the file.",
  fix: "Keep one side, and delete the markers.",
  example: {
    commands: [
      "printf 'tf-unfold: 2\\nethernet_interfaces:\\n<<<<<<< HEAD\\n  ether1:\\n' > spec.yaml",
      "tf-unfold lint spec.yaml",
    ],
  },
};

const lookalikeCharacter: Rule<"lookalike-character"> = {
  code: "lookalike-character",
  severity: "error",
  isGuess: true,
  summary: "A character looks like syntax but is not",
  why: "Wikis and chat windows swap in curly quotes and non-breaking spaces. Where a file can still be read, with the character as text, this is a warning in format 2.",
  fix: "Retype the character.",
  example: {
    files: {
      "spec.json": `
{ "tf-unfold": 2, "data": { "site": “north” } }
`,
    },
    commands: ["tf-unfold lint spec.json"],
  },
};

const emptyFile: Rule<"empty-file"> = {
  code: "empty-file",
  severity: "error",
  summary: "A file contains no data",
  why: "A file that a failed copy has emptied would destroy every resource.",
  fix: "Restore it. If no data is meant, write `{}`.",
  example: {
    files: {
      "spec.yaml": `
# nothing yet
`,
    },
  },
};

const multipleDocuments: Rule<"multiple-documents"> = {
  code: "multiple-documents",
  severity: "error",
  summary: "A file contains a second YAML document",
  why: "Only one document would be read.",
  fix: "Join them, make the second a layer with `extends`, or load the file with `documents: all`.",
  example: {
    files: {
      "spec.yaml": `
tf-unfold: 2
ethernet_interfaces: {}
---
bridge_interfaces: {}
`,
    },
  },
};

const duplicateKey: Rule<"duplicate-key"> = {
  code: "duplicate-key",
  severity: "error",
  summary: "A map has the same key twice",
  why: "Terraform's `yamldecode` keeps the last and drops the first without a word.",
  fix: "Join the two entries.",
  example: {
    files: {
      "spec.yaml": `
tf-unfold: 2
ethernet_interfaces:
  ether1: { mtu: 9216 }
  ether1: { description: uplink }
`,
    },
  },
};

const unknownTag: Rule<"unknown-tag"> = {
  code: "unknown-tag",
  severity: "error",
  summary: "A YAML tag is not known",
  why: "In YAML, text that starts with `!` is a tag, and would vanish from the value.",
  fix: "Put it in quotes.",
  example: {
    files: {
      "spec.yaml": `
tf-unfold: 2
data: { hosts: [a] }
tables:
  rows:
    each: host in hosts
    where: !disabled
`,
    },
  },
};

const yamlTypo: Rule<"yaml-typo"> = {
  code: "yaml-typo",
  severity: "warning",
  summary: "Valid YAML probably means something other than intended",
  why: "Without its space, `size:2` is text. In `{...}` a comma starts a new entry. A list item that is indented too far joins the one above it.",
  fix: "Follow the help line. If it is meant as text, put it in quotes.",
  example: {
    files: {
      "spec.yaml": `
tf-unfold: 2
data:
  disks:
    - size: 1
    - size:2
`,
    },
  },
};

const keyBeforeMerge: Rule<"key-before-merge"> = {
  code: "key-before-merge",
  severity: "warning",
  summary: "A key stands above a << that has the same key",
  why: "In YAML a map's own key wins wherever it stands. Terraform's `yamldecode` overwrites it, so the file gives another value there.",
  fix: "Move `<<` to the top of the map.",
  example: {
    files: {
      "spec.yaml": `
tf-unfold: 2
data:
  base: &base { size: small }
  db:
    size: large
    <<: *base
`,
    },
  },
};

const csvSyntax: Rule<"csv-syntax"> = {
  code: "csv-syntax",
  severity: "error",
  summary: "A CSV file has a broken quote",
  why: "An open quote would swallow the rows after it.",
  fix: "Close it, and write a quote inside a cell twice.",
  example: {
    files: {
      "hosts.csv": `
name,rack
web,"19
db,21
`,
      "spec.yaml": `
tf-unfold: 2
load: { hosts: hosts.csv }
`,
    },
  },
};

const csvHeader: Rule<"csv-header"> = {
  code: "csv-header",
  severity: "error",
  summary: "The header of a CSV file lacks a name, repeats one, or comes twice",
  why: "A column would be lost, or the header would become a row.",
  fix: "Give each column a name of its own, and remove a second header.",
  example: {
    files: {
      "hosts.csv": `
name,zone,name
web,a,www
`,
      "spec.yaml": `
tf-unfold: 2
load: { hosts: hosts.csv }
`,
    },
  },
};

const csvRaggedRow: Rule<"csv-ragged-row"> = {
  code: "csv-ragged-row",
  severity: "error",
  summary: "A CSV row has more or fewer cells than the header",
  why: "Its cells would land in the wrong columns.",
  fix: "Add the missing cell, or quote the cell that contains a delimiter.",
  example: {
    files: {
      "hosts.csv": `
name,zone,size
web,a,small
db,large
`,
      "spec.yaml": `
tf-unfold: 2
load: { hosts: hosts.csv }
`,
    },
  },
};

export const FILE_CHECKS = [ambiguousScalar, csvTitle, csvDelimiter, csvEncoding, csvStrayRow];

export const FILE_RULES = [
  encoding,
  yamlSyntax,
  jsonSyntax,
  mergeConflict,
  lookalikeCharacter,
  emptyFile,
  multipleDocuments,
  duplicateKey,
  unknownTag,
  csvSyntax,
  csvHeader,
  csvRaggedRow,
  yamlTypo,
  keyBeforeMerge,
  ...FILE_CHECKS,
];
