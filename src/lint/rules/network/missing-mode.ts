import { MODES } from "../../../network/resolve/fields.ts";
import { blockOf, modeOf } from "../../../network/resolve/mode.ts";
import { soundMembers } from "../../follow-on-errors.ts";
import { portCheck, type Rule } from "../../rule.ts";
import { Tally } from "../../tally.ts";

const check = portCheck((ports, subject) => {
  const tally = new Tally();
  for (const { names, settings } of soundMembers(ports, subject)) {
    const mode = modeOf(settings) ? undefined : MODES.find((block) => blockOf(settings, block));
    const at = mode && blockOf(settings, mode);
    if (!at) continue;
    tally.add([at], names, (folded) => ({
      at,
      message: `${mode} has no effect, since no mode is set for ${folded}`,
      hint: `Add mode: ${mode}. A member with no mode has no VLANs.`,
    }));
  }
  return tally.problems();
});

export const missingMode: Rule<"missing-mode"> = {
  code: "missing-mode",
  severity: "error",
  summary: "A member has VLANs but no mode",
  why: "A member with no mode has no VLANs, whatever its block says.",
  fix: "Add `mode`.",
  example: {
    files: {
      "spec.yaml": `
bridge_interfaces:
  br1:
    members:
      ether1-ether4: { access: { vlan_id: 10 } }
`,
    },
  },
  check,
};
