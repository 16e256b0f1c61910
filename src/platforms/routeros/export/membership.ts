// RouterOS sets what a port admits apart from what leaves by it. A spec has one mode for both.
import { includes, type Runs } from "../../../network/vlans/runs.ts";
import type { MemberSettings } from "../../import/imported-switch.ts";
import { ADMIT } from "../arguments.ts";

/** A bridge port or a CPU port, as the device has it. */
export interface Membership {
  readonly pvid: number;
  readonly frameTypes: string;
  /** The VLANs whose entries list it as tagged. */
  readonly tagged: Runs;
}

/** A pvid makes a port an untagged member, unless it admits no such frames or is listed as tagged. */
export function untaggedVlanOf({ pvid, frameTypes, tagged }: Membership): number | undefined {
  return frameTypes === ADMIT.tagged || includes(tagged, pvid) ? undefined : pvid;
}

/** The mode that gives these memberships, and the `frame_types` that it implies on a bridge port. */
export function modeOf(membership: Membership): { vlans: MemberSettings; frameTypes: string } {
  const { pvid, tagged } = membership;
  if (untaggedVlanOf(membership) === undefined) {
    const native = pvid === 1 ? {} : { native_vlan_id: pvid, drop_untagged: true };
    const trunk = { vlans: tagged, ...native };
    return { vlans: { mode: "trunk", trunk }, frameTypes: ADMIT.tagged };
  }
  if (tagged.length === 0)
    return { vlans: { mode: "access", access: { vlan_id: pvid } }, frameTypes: ADMIT.untagged };
  const trunk = { vlans: tagged, native_vlan_id: pvid };
  return { vlans: { mode: "trunk", trunk }, frameTypes: ADMIT.all };
}
