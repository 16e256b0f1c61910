import type { Problem } from "../../core/diagnostics/finding.ts";
import { isNull, type Node, stringIn } from "../../core/node.ts";
import { portCheck, type Rule } from "../../lint/rule.ts";
import { MODES, type PortKind, VLAN_FIELDS } from "../../network/settings/fields.ts";
import { PORT_SPEC_KEYS } from "../../spec/keys.ts";
import { modeIn } from "../ports.ts";

type Mistake = Pick<Problem, "message" | "hint">;

const IN_BLOCKS = new Map([
  ["vlan_id", "access"],
  ["vlans", "trunk"],
  ["native_vlan_id", "trunk"],
]);
/** As the name of a port or bridge, these can only be a mistake. `trunk` could be a bond's name. */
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
  for (const { kind, selector, at, layer, settings } of stanzas) {
    const isBlock =
      VLAN_FIELDS.includes(selector) && [...IN_BLOCKS.keys()].some((name) => settings.has(name));
    const isSection = PORT_SPEC_KEYS.includes(selector) && layer >= 0;
    if (isBlock || isSection || NEVER_NAMES.includes(selector)) {
      const message = `${selector} is read here as the name of a ${kind === "bridge" ? "bridge" : "port"}`;
      const hint = isSection
        ? "Move it to the top level."
        : "Indent it under the entry that it belongs to.";
      if (at.value.kind !== "fault") yield { at, message, hint };
      continue;
    }
    for (const [name, entry] of settings) {
      const mistake = isNull(entry.value) ? undefined : mistakeIn(kind, name, entry.value);
      if (mistake) yield { at: entry, ...mistake };
    }
  }
});

function mistakeIn(kind: PortKind, name: string, value: Node): Mistake | undefined {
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
  return undefined;
}

export const misplacedField: Rule<"misplaced-field"> = {
  code: "misplaced-field",
  severity: "error",
  isGuess: true,
  summary: "A field or port is indented to the wrong level",
  why: "Wrong indentation turns a port into a setting, or a field into a port.",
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
