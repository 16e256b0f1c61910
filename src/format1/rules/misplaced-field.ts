import type { Problem } from "../../core/diagnostics/finding.ts";
import { quote } from "../../core/diagnostics/suggest.ts";
import { isNull, type Node, stringIn } from "../../core/node.ts";
import { VLAN_FIELDS } from "../../lint/follow-on-errors.ts";
import { portCheck, type Rule } from "../../lint/rule.ts";
import { MODES, modeIn } from "../../network/resolve/fields.ts";
import type { PortKind } from "../../network/resolve/model.ts";
import { DEFAULTS_KEYS } from "../../network/resolve/resolve.ts";
import { PORT_SPEC_KEYS } from "../../spec/keys.ts";

type Slip = Pick<Problem, "message" | "hint">;

const IN_BLOCKS = new Map([
  ["vlan_id", "access"],
  ["vlans", "trunk"],
  ["native_vlan_id", "trunk"],
]);
const ADDED_TO_ROWS = ["bridge", "interface", "pvid", "tagged_vlans"];
/** As the name of a port or bridge, these can only be a slip. `trunk` could be a bond's name. */
const NEVER_NAMES = [
  "members",
  "mtu",
  "enabled",
  "absent",
  "portMode",
  "mode",
  ...IN_BLOCKS.keys(),
];

/** A known field at a level where it would pass as a setting, or as a port, and have no effect. */
const check = portCheck(function* ({ stanzas }) {
  for (const { kind, selector, at, settings } of stanzas) {
    const isBlock =
      VLAN_FIELDS.includes(selector) && [...IN_BLOCKS.keys()].some((name) => settings.has(name));
    const isSection = PORT_SPEC_KEYS.includes(selector) && selector !== DEFAULTS_KEYS[kind];
    if (isBlock || isSection || NEVER_NAMES.includes(selector)) {
      const message = `${selector} is read here as the name of a ${kind === "bridge" ? "bridge" : "port"}`;
      const hint = isSection
        ? "Move it to the top level."
        : "Indent it under the entry that it belongs to.";
      if (at.value.kind !== "fault") yield { at, message, hint };
      continue;
    }
    for (const [name, entry] of settings) {
      const slip = isNull(entry.value) ? undefined : slipOf(kind, name, entry.value);
      if (slip) yield { at: entry, ...slip };
    }
  }
});

function slipOf(kind: PortKind, name: string, value: Node): Slip | undefined {
  if (PORT_SPEC_KEYS.includes(name)) {
    return { message: `${name} is read here as a setting`, hint: "Move it to the top level." };
  }
  const isVlanField =
    name === "mode" ? modeIn(stringIn(value) ?? "") : MODES.find((mode) => mode === name);
  if (kind === "bridge" && isVlanField) {
    return {
      message: `${name} belongs to a member, but this is a bridge`,
      hint: "Indent it under a port in members. For every member, use bridge_members_defaults.",
    };
  }
  if (kind !== "member") return undefined;
  const block = IN_BLOCKS.get(name);
  if (block) {
    return {
      message: `${name} has no effect directly on a member`,
      hint: `Put it inside ${block}, as in ${block}: {${name}: ...}.`,
    };
  }
  if (!ADDED_TO_ROWS.includes(name)) return undefined;
  return {
    message: `${quote(name)} is a field that bridge_ports adds to every row`,
    hint: "Give the setting another name. VLANs come from access.vlan_id, trunk.native_vlan_id and trunk.vlans.",
  };
}

export const misplacedField: Rule<"misplaced-field"> = {
  code: "misplaced-field",
  severity: "error",
  isGuess: true,
  summary: "A field or port is indented to the wrong level",
  why: "A slip of indentation turns a port into a setting, or a field into a port.",
  fix: "Move the line to its level.",
  example: {
    files: {
      "spec.yaml": `
bridge_interfaces:
  br1:
    members:
      ether1:
    ether2: { mode: access, access: { vlan_id: 10 } }
`,
    },
  },
  check,
};
