import type { Rule } from "../rule.ts";
import { ambiguousScalar } from "./ambiguous-scalar.ts";

const encoding: Rule<"encoding"> = {
  code: "encoding",
  severity: "error",
  summary: "A file is not in an encoding that can be read safely",
  why: "A guess at a legacy code page would garble names, and so change keys.",
  fix: "Save the file as UTF-8. For a loaded file, you can name its `encoding`.",
  example: {
    commands: [
      "printf 'ethernet_interfaces:\\n  ether1: { comment: caf\\351 }\\n' > spec.yaml",
      "tf-unfold lint spec.yaml",
    ],
  },
};

const yamlSyntax: Rule<"yaml-syntax"> = {
  code: "yaml-syntax",
  severity: "error",
  summary: "A file is not valid YAML",
  why: "The message names the likely cause: a tab, a missing quote, a comma inside `{...}`.",
  fix: "Follow the help line.",
  example: {
    commands: [
      "printf 'ethernet_interfaces:\\n\\tether1: { mtu: 9216 }\\n' > spec.yaml",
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
{ "ethernet_interfaces": { "ether1": {}, } }
`,
    },
    commands: ["tf-unfold lint spec.json"],
  },
};

const mergeConflict: Rule<"merge-conflict"> = {
  code: "merge-conflict",
  severity: "error",
  summary: "A file holds merge-conflict markers",
  why: "Both sides of an unfinished merge are in the file.",
  fix: "Keep one side, and delete the markers.",
  example: {
    commands: [
      "printf 'ethernet_interfaces:\\n<<<<<<< HEAD\\n  ether1:\\n' > spec.yaml",
      "tf-unfold lint spec.yaml",
    ],
  },
};

const lookalikeCharacter: Rule<"lookalike-character"> = {
  code: "lookalike-character",
  severity: "error",
  summary: "A character looks like syntax but is read as text",
  why: "Wikis and chat windows swap in curly quotes and non-breaking spaces, which YAML reads as text.",
  fix: "Retype the character.",
  example: {
    files: {
      "spec.yaml": `
ethernet_interfaces:
  ether1: { comment: “uplink” }
`,
    },
  },
};

const emptyFile: Rule<"empty-file"> = {
  code: "empty-file",
  severity: "error",
  summary: "A file holds no data",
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
  summary: "A file holds a second YAML document",
  why: "Only one document would be read.",
  fix: "Join them, or make the second a layer with `extends`.",
  example: {
    files: {
      "spec.yaml": `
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
  why: "Terraform's `yamldecode` keeps the last and drops the first in silence.",
  fix: "Join the two entries.",
  example: {
    files: {
      "spec.yaml": `
ethernet_interfaces:
  ether1: { mtu: 9216 }
  ether1: { comment: uplink }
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
hosts: [a]
tables:
  rows:
    each: host in hosts
    where: !disabled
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
load: { hosts: hosts.csv }
`,
    },
  },
};

const csvAmbiguous: Rule<"csv-ambiguous"> = {
  code: "csv-ambiguous",
  severity: "error",
  summary: "The delimiter or header of a CSV file is unclear",
  why: "The file can be read in two ways that give different rows.",
  fix: "Set `delimiter` or `header_row` under [`load`](load.md).",
  example: {
    files: {
      "hosts.csv": `
name;zone,size
web;a,small
`,
      "spec.yaml": `
load: { hosts: hosts.csv }
`,
    },
  },
};

const csvHeader: Rule<"csv-header"> = {
  code: "csv-header",
  severity: "error",
  summary: "A CSV column has no name, or the name of another",
  why: "One column would hide the other, or have no name to be read by.",
  fix: "Give each column a name of its own.",
  example: {
    files: {
      "hosts.csv": `
name,zone,name
web,a,www
`,
      "spec.yaml": `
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
  fix: "Add the missing cell, or quote the cell that holds a delimiter.",
  example: {
    files: {
      "hosts.csv": `
name,zone,size
web,a,small
db,large
`,
      "spec.yaml": `
load: { hosts: hosts.csv }
`,
    },
  },
};

export const FILES = [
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
  csvAmbiguous,
  csvHeader,
  csvRaggedRow,
  ambiguousScalar,
];
