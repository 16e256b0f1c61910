import type { Rule } from "../rule.ts";

const unreadableFile: Rule<"unreadable-file"> = {
  code: "unreadable-file",
  severity: "error",
  summary: "A file that the spec names cannot be read",
  why: "Without one of its layers or data files, a spec would lose rows. A glob that matches nothing counts too.",
  fix: "Correct the path. It is relative to the file that names it.",
  example: {
    files: {
      "spec.yaml": `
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
extends: site.yaml
`,
    },
  },
};

const loadConflict: Rule<"load-conflict"> = {
  code: "load-conflict",
  severity: "error",
  summary: "Two sources claim one loaded name",
  why: "One of the two sources would hide the other. So would two files of a glob that share a stem.",
  fix: "Rename one.",
  example: {
    files: {
      "hosts.csv": `
name
web
`,
      "spec.yaml": `
load: { hosts: hosts.csv }
hosts: []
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

export const LAYERS = [formatVersion, unreadableFile, extendsCycle, loadConflict];
