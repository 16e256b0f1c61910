import type { Rule } from "../rule.ts";
import { hiddenByAbsent } from "./network/hidden-by-absent.ts";
import { missingMode } from "./network/missing-mode.ts";
import { missingVlan } from "./network/missing-vlan.ts";
import { modeMismatch } from "./network/mode-mismatch.ts";
import { mtuBelowBridge } from "./network/mtu-below-bridge.ts";
import { overlapConflict } from "./network/overlap-conflict.ts";
import { portInTwoBridges } from "./network/port-in-two-bridges.ts";
import { portSpelling } from "./network/port-spelling.ts";
import { repeatedPort } from "./network/repeated-port.ts";
import { undeclaredMember } from "./network/undeclared-member.ts";
import { unexpandedRange } from "./network/unexpanded-range.ts";
import { uselessAbsent } from "./network/useless-absent.ts";

const invalidSelector: Rule<"invalid-selector"> = {
  code: "invalid-selector",
  severity: "error",
  summary: "A port selector is malformed or ambiguous",
  why: "A range that is read as one name gives one row instead of many.",
  fix: "Use one of the spellings in the help line. See [ranges](ranges.md#ports).",
  example: {
    files: {
      "spec.yaml": `
tf-unfold: 2
ethernet_interfaces:
  ether1-ehter24: { mtu: 9216 }
`,
    },
  },
};

const invalidRangeRegex: Rule<"invalid-range-regex"> = {
  code: "invalid-range-regex",
  severity: "error",
  summary: "interface_range_regex cannot be used",
  why: "Without its groups, the pattern cannot describe a range.",
  fix: "Name the groups `prefix`, `from` and `to`.",
  example: {
    files: {
      "spec.yaml": `
tf-unfold: 2
interface_range_regex: '^(?P<prefix>[a-z]+)(?P<from>\\d+)$'
`,
    },
  },
};

const invalidVlan: Rule<"invalid-vlan"> = {
  code: "invalid-vlan",
  severity: "error",
  summary: "A VLAN or VLAN list is malformed",
  why: "The list cannot be read, or names a VLAN that cannot exist.",
  fix: "See [ranges](ranges.md#vlans).",
  example: {
    files: {
      "spec.yaml": `
tf-unfold: 2
bridge_interfaces:
  br1:
    members:
      ether1: { mode: trunk, trunk: { vlans: "10,29-20" } }
`,
    },
  },
};

export const PORT_RULES = [
  invalidSelector,
  invalidRangeRegex,
  invalidVlan,
  overlapConflict,
  portInTwoBridges,
  missingVlan,
  missingMode,
  modeMismatch,
  undeclaredMember,
  portSpelling,
  mtuBelowBridge,
  repeatedPort,
  unexpandedRange,
  uselessAbsent,
  hiddenByAbsent,
];
