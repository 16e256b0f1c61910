import type { Rule } from "../rule.ts";

const unreadableFile: Rule<"unreadable-file"> = {
  code: "unreadable-file",
  severity: "error",
  summary: "A file that the spec names cannot be read",
  why: "Without one of its layers or data files, a spec would lose rows. A pattern that matches nothing is an error too, unless it is optional.",
  fix: "Correct the path. It is relative to the file that names it.",
  example: {
    files: {
      "spec.yaml": `
tf-unfold: 2
extends: comon.yaml
`,
    },
  },
};

const extendsCycle: Rule<"extends-cycle"> = {
  code: "extends-cycle",
  severity: "error",
  summary: "Layers extend each other",
  why: "Layers that extend each other have no order.",
  fix: "Move what they share to a third file.",
  example: {
    files: {
      "site.yaml": `
extends: spec.yaml
`,
      "spec.yaml": `
tf-unfold: 2
extends: site.yaml
`,
    },
  },
};

const loadConflict: Rule<"load-conflict"> = {
  code: "load-conflict",
  severity: "error",
  summary: "Two sources have the same loaded name",
  why: "One of the two sources would hide the other. The same goes for two files of a pattern that get the same key.",
  fix: "Rename one.",
  example: {
    files: {
      "hosts.csv": `
name
web
`,
      "spec.yaml": `
tf-unfold: 2
load: { hosts: hosts.csv }
data: { hosts: [] }
`,
    },
  },
};

const formatVersion: Rule<"format-version"> = {
  code: "format-version",
  severity: "error",
  summary: "A file is in a format that this script does not know, or that its spec is not in",
  why: "The file that is asked for decides the format of all its layers, and the formats read some text differently.",
  fix: "Start the spec with `tf-unfold: 2`. For a higher number, upgrade the script.",
  example: { files: { "spec.yaml": "tf-unfold: 3\n" } },
};

const invalidPath: Rule<"invalid-path"> = {
  code: "invalid-path",
  severity: "error",
  summary: "A path or a pattern under load is malformed",
  why: "Terraform's `fileset` would fail on such a pattern, or find other files than it seems to name.",
  fix: "See [the patterns](load.md#patterns). The only expression that a path can use is `${var.NAME}`.",
  example: {
    files: {
      "spec.yaml": `
tf-unfold: 2
load:
  sites: sites/[!_]*.yaml
`,
    },
  },
};

const skippedFile: Rule<"skipped-file"> = {
  code: "skipped-file",
  severity: "warning",
  summary: "A file is not loaded, though its name almost matches",
  why: "It differs only in letter case, or in `.yml` for `.yaml`, or `fileset` stumbles over a character of it, or it may be behind a broken link. Its rows would be missing.",
  fix: "Rename the file, or widen the pattern.",
  example: {
    files: {
      "sites/north.yaml": "domain: north.example.com\n",
      "sites/south.yml": "domain: south.example.com\n",
      "spec.yaml": `
tf-unfold: 2
load:
  sites: sites/*.yaml
`,
    },
  },
};

const suspiciousPattern: Rule<"suspicious-pattern"> = {
  code: "suspicious-pattern",
  severity: "warning",
  summary: "A pattern matches fewer files than it seems to name",
  why: "`[1-24]` is one character: 1, 2 or 4. A name in braces that matches no file may be a typo.",
  fix: "Write `*`, or list the names that exist.",
  example: {
    files: {
      "sw1.yaml": "rack: a\n",
      "spec.yaml": `
tf-unfold: 2
load:
  switches: sw[1-24].yaml
`,
    },
  },
};

export const LAYER_RULES = [
  formatVersion,
  unreadableFile,
  extendsCycle,
  loadConflict,
  invalidPath,
  skippedFile,
  suspiciousPattern,
];
