import { blockOf, modeOf } from "../../../network/resolve/mode.ts";
import { MODES } from "../../../network/settings/fields.ts";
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
      hint: `Add mode: ${mode}.`,
    }));
  }
  return tally.problems();
});

export const missingMode: Rule<"missing-mode"> = {
  code: "missing-mode",
  severity: "error",
  summary: "A member has no mode",
  why: "A real switch puts such a port in VLAN 1, whatever its `access` or `trunk` says.",
  fix: "Add `mode`. If the bridge ignores VLANs, give it `vlan_aware: false`.",
  example: {
    files: {
      "spec.yaml": `
tf-unfold: 2
bridge_interfaces:
  br1:
    members:
      ether1-ether4: { access: { vlan_id: 10 } }
`,
    },
  },
  check,
};
