// What format 2 asks of a member's mode, beyond the rules of both formats.
import { entriesIn, given, scalarIn } from "../../../core/node.ts";
import { blockOf, modeOf, vlansOf } from "../../../network/resolve/mode.ts";
import { ownStanzaOf } from "../../../network/resolve/model.ts";
import { MODES, VLAN_FIELDS } from "../../../network/settings/fields.ts";
import { soundMembers } from "../../follow-on-errors.ts";
import { portCheck, type Rule } from "../../rule.ts";
import { Tally } from "../../tally.ts";
import { missingMode } from "./missing-mode.ts";
import { modeMismatch } from "./mode-mismatch.ts";

/** A real switch puts such a member in VLAN 1. */
export const memberWithoutMode: Rule<"missing-mode"> = {
  ...missingMode,
  check: portCheck((ports, subject) => {
    const tally = new Tally();
    for (const group of soundMembers(ports, subject)) {
      if (modeOf(group.settings) || MODES.some((mode) => blockOf(group.settings, mode))) continue;
      const { at } = ownStanzaOf(group);
      tally.add([at], group.names, (folded) => ({
        at,
        message: `no mode is set for ${folded}, so the switch would use VLAN 1`,
        hint: "Add mode: access or mode: trunk, with its VLANs. If the bridge ignores VLANs, give it vlan_aware: false.",
      }));
    }
    return tally.problems();
  }),
};

export const modeInPlainBridge: Rule<"mode-mismatch"> = {
  ...modeMismatch,
  check: portCheck(({ bridges }) => {
    const tally = new Tally();
    for (const { group, members } of bridges.filter(({ isVlanAware }) => !isVlanAware)) {
      const cause = group.settings.get("vlan_aware");
      for (const { absent, names, settings } of members.vlanGroups) {
        const field = VLAN_FIELDS.find((name) => given(settings, name));
        const at = field && settings.get(field);
        if (!at || !cause || absent) continue;
        tally.add([at, cause], names, (folded) => ({
          at,
          message: `${field} is set for ${folded}, but the bridge ignores VLANs`,
          hint: "Remove it, or remove vlan_aware: false from the bridge.",
          related: [{ at: cause, message: "the bridge's setting" }],
        }));
      }
    }
    return tally.problems();
  }),
};

export const voiceOnDataVlan: Rule<"mode-mismatch"> = {
  ...modeMismatch,
  check: portCheck((ports, subject) => {
    const tally = new Tally();
    for (const { names, settings } of soundMembers(ports, subject)) {
      const block = entriesIn(settings.get("access")?.value);
      const [at, data] = [block.get("voice_vlan_id"), block.get("vlan_id")];
      if (!at || !data || scalarIn(at.value) !== vlansOf(settings).pvid) continue;
      tally.add([at, data], names, (folded) => ({
        at,
        message: `the voice VLAN of ${folded} is also the access VLAN`,
        hint: "A port cannot have one VLAN both tagged and untagged. Write voice_vlan_id: none to clear an inherited one.",
        related: [{ at: data, message: "the access VLAN" }],
      }));
    }
    return tally.problems();
  }),
};
