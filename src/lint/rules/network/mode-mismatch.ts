import { blockOf, modeOf, otherMode } from "../../../network/resolve/mode.ts";
import { soundMembers } from "../../follow-on-errors.ts";
import { portCheck, type Rule } from "../../rule.ts";

const check = portCheck(function* (ports, subject) {
  for (const { settings, stanzas } of soundMembers(ports, subject)) {
    const mode = modeOf(settings);
    const block = mode && blockOf(settings, otherMode(mode));
    const modeEntry = settings.get("mode");
    if (!block || !modeEntry) continue;
    const other = otherMode(mode);
    const message = `${other} has no effect, since the mode is ${mode}`;
    // An anchor's block has other users, so the place to edit is the map that merges it.
    const isMergedIn = stanzas.some(
      ({ at, settings }) =>
        at.source === block.source &&
        settings.get(other)?.start === block.start &&
        block.start < at.start &&
        at.start < modeEntry.start,
    );
    yield isMergedIn
      ? {
          message,
          at: modeEntry,
          hint: `Write ${other}: null beside it.`,
          related: [{ at: block, message: "<< brings the block in from here" }],
        }
      : {
          message,
          at: block,
          hint: `Remove this block, or set mode: ${other} beside it.`,
          related: [{ at: modeEntry.value, message: "the mode is set here" }],
        };
  }
});

export const modeMismatch: Rule<"mode-mismatch"> = {
  code: "mode-mismatch",
  severity: "error",
  summary: "A member has VLAN settings that its mode or its bridge cannot use",
  why: "Only the block of the member's mode counts, and none counts in a bridge with `vlan_aware: false`. A voice VLAN is tagged, so it cannot be the access VLAN too.",
  fix: "Remove the block, or change the mode beside it.",
  example: {
    files: {
      "spec.yaml": `
tf-unfold: 2
bridge_interfaces:
  br1:
    members:
      ether1-ether4: { mode: access, access: { vlan_id: 10 } }
      ether4: { trunk: { vlans: 10-19 } }
`,
    },
  },
  check,
};
