import { countIn, formatRuns, includes, type Runs } from "../../network/vlans/runs.ts";
import { ALL_VLANS } from "../../network/vlans/vlan-list.ts";

/** The provider's limits on `trunk_allowed_vlans`, and on an item of `trunk_allowed_vlans_add`. */
export const LONGEST_LIST = 224;
const LONGEST_ADDITION = 219;

/** For FDDI and Token Ring. Old configs still list them on their trunks. */
export const LEGACY_VLANS: Runs = [[1002, 1005]];

/** The device makes these itself, and lets nobody create, rename or delete them. */
export function isBuiltIn(vlanId: number): boolean {
  return vlanId === 1 || includes(LEGACY_VLANS, vlanId);
}

/**
 * A trunk's list as the device writes it back, where only runs of three or more are folded. It is
 * cut into as many pieces as the provider needs. A trunk with all VLANs, or none, has no list.
 */
export function allowedLists(allowed: Runs): string[] {
  if (allowed.length === 0 || countIn(allowed) === countIn(ALL_VLANS)) return [];
  const lists: string[] = [];
  for (const item of formatRuns(allowed, 3).split(",")) {
    const longer = `${lists.at(-1)},${item}`;
    const limit = lists.length === 1 ? LONGEST_LIST : LONGEST_ADDITION;
    if (lists.length > 0 && longer.length <= limit) lists[lists.length - 1] = longer;
    else lists.push(item);
  }
  return lists;
}
