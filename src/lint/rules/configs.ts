import type { Rule } from "../rule.ts";

const unknownConfig: Rule<"unknown-config"> = {
  code: "unknown-config",
  severity: "error",
  summary: "A file is not a RouterOS export or an IOS running-config",
  why: "Other vendors use the same words with other defaults, so the spec would be wrong.",
  fix: "Import the output of `/export` or `show running-config`. For another vendor, write the spec by hand.",
  example: {
    files: { "switch.cfg": "set interfaces ge-0/0/1 unit 0 family ethernet-switching\n" },
    commands: ["tf-unfold import switch.cfg"],
  },
};

const incompleteConfig: Rule<"incomplete-config"> = {
  code: "incomplete-config",
  severity: "error",
  summary: "A config is cut short, or the device could not export a part of it",
  why: "The spec would lack ports or VLANs that the device has.",
  fix: "Export the config again, and copy all of it.",
  example: {
    files: {
      "switch.cfg": `
Building configuration...
interface GigabitEthernet1/0/1
 switchport mode access
`,
    },
    commands: ["tf-unfold import switch.cfg"],
  },
};

const partialExport: Rule<"partial-export"> = {
  code: "partial-export",
  severity: "warning",
  summary: "A RouterOS export ends earlier than a whole one does",
  why: "An export has no end mark. If it was cut between two lines, or is that of one menu, the spec lacks ports or VLANs that the device has.",
  fix: "Run `/export` in the root menu, and copy all of its output.",
  example: {
    files: {
      "switch.rsc": `
# 2025-01-02 03:04:05 by RouterOS 7.18
/interface ethernet
set [ find default-name=ether1 ] disabled=yes
`,
    },
    commands: ["tf-unfold import switch.rsc"],
  },
};

const invalidConfig: Rule<"invalid-config"> = {
  code: "invalid-config",
  severity: "error",
  summary: "A line about ports or VLANs is one that the device would refuse",
  why: "It is not known what the device holds in its place.",
  fix: "Import the config as the device prints it, not a template or a script with mistakes.",
  example: {
    files: {
      "switch.cfg": `
interface GigabitEthernet1/0/1
 switchport access vlan 5000
`,
    },
    commands: ["tf-unfold import switch.cfg"],
  },
};

const notImported: Rule<"not-imported"> = {
  code: "not-imported",
  severity: "warning",
  summary: "The spec cannot hold a line about ports, bridges, bonds or VLANs",
  why: "The line stays on the device, but Terraform does not manage it and `diff` does not compare it.",
  fix: "Nothing, if it may stay as it is. The spec lists these lines in a comment.",
  example: {
    files: {
      "switch.cfg": `
interface GigabitEthernet1/0/1
 switchport mode access
 storm-control broadcast level 5.00
`,
    },
    commands: ["tf-unfold import switch.cfg"],
  },
};

const cannotAdopt: Rule<"cannot-adopt"> = {
  code: "cannot-adopt",
  severity: "error",
  summary: "The first apply would change the device, or something on it cannot be imported",
  why: "Taking over a switch must never change how it forwards, so `import --out` writes nothing.",
  fix: "Make the change that the message names on the device, and export its config again.",
  example: {
    files: {
      "switch.cfg": `
interface FastEthernet0/1
 switchport mode access
`,
    },
    commands: ["tf-unfold import switch.cfg --out switch"],
  },
};

const importMismatch: Rule<"import-mismatch"> = {
  code: "import-mismatch",
  severity: "error",
  summary: "No spec can be written that says what the config says",
  why: "`import` expands the spec that it has made and compares it with the config. It prints none that differs, or that has an error.",
  fix: "Correct the line on the device. If the device is right, report the message as a bug.",
  example: {
    files: {
      "switch.cfg": `
interface GigabitEthernet1/0/1
 switchport mode access
 mtu 20000
`,
    },
    commands: ["tf-unfold import switch.cfg"],
  },
};

export const CONFIG_RULES = [
  unknownConfig,
  incompleteConfig,
  partialExport,
  invalidConfig,
  notImported,
  cannotAdopt,
  importMismatch,
];
