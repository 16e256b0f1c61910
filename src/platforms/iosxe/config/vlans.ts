import { groupBy } from "../../../core/collections.ts";
import { idsIn, intersect } from "../../../network/vlans/runs.ts";
import type { ImportedVlan } from "../../import/imported-switch.ts";
import { isNearlyAll, isVlanName } from "../../import/vlan-spelling.ts";
import { LEGACY_VLANS } from "../allowed-vlans.ts";
import type { Vlan } from "./device.ts";
import type { Interface } from "./interfaces.ts";
import { unlessEmpty } from "./settings.ts";

/** The VLANs that the config creates, and the built-in ones that a spec must declare to list them. */
export function describeVlans(
  created: readonly Vlan[],
  members: Iterable<Interface>,
): ImportedVlan[] {
  if (created.length === 0) return [];
  const builtIn = new Map<number, ImportedVlan>();
  for (const { at, switchport } of members) {
    if (switchport.mode !== "trunk" || isNearlyAll(switchport.allowed)) continue;
    for (const id of idsIn(intersect(switchport.allowed, LEGACY_VLANS)))
      builtIn.set(id, { name: String(id), at, settings: {} });
  }
  const byName = groupBy(created, ({ name }) => name);
  const own = created.map(({ id, at, name, shutdown }) => {
    // A name that the spec cannot use for a VLAN is still the VLAN's name on the device.
    const isUsable = !!name && isVlanName(name) && byName.get(name)?.length === 1;
    const extra = { ...(name && !isUsable && { name }), ...(shutdown && { shutdown }) };
    const settings = { name: isUsable ? name : undefined, extra: unlessEmpty(extra) };
    return { name: String(id), at, settings };
  });
  return [...own, ...builtIn.values()];
}
