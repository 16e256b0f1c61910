import { entriesIn, given } from "../../model/node.ts";
import { blockOf, modeOf, otherMode, vlansOf } from "../../ports/mode.ts";
import { ownClaimOf } from "../../ports/model.ts";
import { soundMembers } from "../hold-back.ts";
import { portRule } from "../rule.ts";
import { Tally } from "../tally.ts";

const HINTS = {
  access: "Add access: {vlan_id: ...}.",
  trunk:
    "Add trunk: {vlans: ...} or a native_vlan_id. For a trunk that carries nothing yet, write vlans: none.",
};

export const missingVlan = portRule((ports, subject) => {
  const tally = new Tally();
  for (const group of soundMembers(ports, subject)) {
    const { settings, claims, names } = group;
    const mode = modeOf(settings);
    // The block of the other mode is the likelier fault, and has a rule of its own.
    if (!mode || blockOf(settings, otherMode(mode))) continue;
    if (vlansOf(settings).untagged || given(entriesIn(settings.get(mode)?.value), "vlans"))
      continue;

    const setter = claims.findLast((claim) => claim.layer >= 0 && modeOf(claim.settings));
    const at = setter?.settings.get("mode") ?? ownClaimOf(group).at;
    tally.add([at], names, (folded) => ({
      code: "missing-vlan",
      at,
      message: `the mode is ${mode}, but no VLAN is given for ${folded}`,
      hint: HINTS[mode],
    }));
  }
  return tally.findings();
});
