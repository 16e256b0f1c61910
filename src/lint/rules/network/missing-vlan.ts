import { entriesIn, given } from "../../../core/node.ts";
import { blockOf, modeOf, otherMode, vlansOf } from "../../../network/resolve/mode.ts";
import { ownStanzaOf } from "../../../network/resolve/model.ts";
import { soundMembers } from "../../follow-on-errors.ts";
import { portCheck, type Rule } from "../../rule.ts";
import { Tally } from "../../tally.ts";

const HINTS = {
  access: "Add access: {vlan_id: ...}.",
  trunk:
    "Add trunk: {vlans: ...} or a native_vlan_id. For a trunk that carries nothing yet, write vlans: none.",
};

const check = portCheck((ports, subject) => {
  const tally = new Tally();
  for (const group of soundMembers(ports, subject)) {
    const { settings, stanzas, names } = group;
    const mode = modeOf(settings);
    // The block of the other mode is the likelier fault, and has a rule of its own.
    if (!mode || blockOf(settings, otherMode(mode))) continue;
    if (vlansOf(settings).pvid || given(entriesIn(settings.get(mode)?.value), "vlans")) continue;

    const withMode = stanzas.findLast((stanza) => stanza.layer >= 0 && modeOf(stanza.settings));
    const at = withMode?.settings.get("mode") ?? ownStanzaOf(group).at;
    tally.add([at], names, (folded) => ({
      at,
      message: `the mode is ${mode}, but no VLAN is given for ${folded}`,
      hint: HINTS[mode],
    }));
  }
  return tally.problems();
});

export const missingVlan: Rule<"missing-vlan"> = {
  code: "missing-vlan",
  severity: "error",
  summary: "An access or trunk port has no VLAN",
  why: "The port would carry nothing, or fall back to the device's default VLAN.",
  fix: "Give it a VLAN. For an empty trunk, write `vlans: none`.",
  example: {
    files: {
      "spec.yaml": `
tf-unfold: 2
bridge_interfaces:
  br1:
    members:
      ether1-ether4: { mode: access }
`,
    },
  },
  check,
};
