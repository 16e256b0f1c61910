// Compares a bridge's VLAN entries with those that the module will make from its ports.
import { getOrMake } from "../../../core/collections.ts";
import { quote } from "../../../core/diagnostics/suggest.ts";
import type { Span } from "../../../core/source.ts";
import { countIn, formatRuns, idsIn, subtract, unite } from "../../../network/vlans/runs.ts";
import { type VlanEntry, vlansByInterface } from "./entries.ts";
import { type Membership, untaggedVlanOf } from "./membership.ts";
import { listOf, type MenuItem, placeOf, propertyOf } from "./menus.ts";
import { adopt, type Reading, required } from "./properties.ts";

export interface VlanTable {
  readonly bridge: MenuItem;
  readonly entries: readonly VlanEntry[];
  /** The ports and the CPU port, by their names on the device. */
  readonly memberships: ReadonlyMap<string, Membership>;
  /** The VLAN interfaces in whose VLAN no entry lists the CPU port. */
  readonly unlisted: ReadonlyMap<number, MenuItem>;
}

/** A VLAN that the spec of one bridge mentions. */
export interface BridgeVlan {
  readonly id: number;
  readonly at: Span;
  readonly comment: string | undefined;
  /** Whether an entry lists its untagged ports, or only their pvid says so. Undefined with none. */
  readonly listsUntagged: boolean | undefined;
}

export function readVlanTable(table: VlanTable, reading: Reading): BridgeVlan[] {
  const { bridge, entries, memberships, unlisted } = table;
  const enabled = entries.filter(({ values }) => !values.disabled);
  checkLists(enabled, table, reading);
  for (const [id, item] of unlisted) checkUnlisted(id, item, reading);

  const untaggedPorts = new Map<number, string[]>();
  for (const [name, membership] of memberships) {
    const id = untaggedVlanOf(membership);
    if (id) getOrMake(untaggedPorts, id, () => []).push(name);
  }
  const tagged = unite([...memberships.values()].flatMap((port) => port.tagged));
  const carried = new Set([...idsIn(tagged), ...untaggedPorts.keys(), ...unlisted.keys()]);
  const entryOf = new Map(enabled.flatMap((entry) => idsIn(entry.ids).map((id) => [id, entry])));

  for (const entry of entries) {
    const { item, ids, values } = entry;
    const id = idsIn(ids).find((one) => carried.has(one));
    if (id === undefined) {
      const reason = "no port of the bridge is in this entry's VLANs";
      reading.unheld.push({ at: placeOf(item, "vlan-ids"), reason });
    } else if (values.disabled) {
      reading.blockers.push({
        at: placeOf(item, "disabled"),
        message: `this entry is disabled, but the module needs one for VLAN ${id}`,
        hint: "Remove the entry on the device.",
      });
    } else if (countIn(ids) === 1) {
      adopt("entry", item, `${required(bridge, "name")}/${id}`, values, reading);
      noteUnlistedPorts(item, untaggedPorts.get(id) ?? [], reading);
    }
  }

  const pvids = [...memberships.values()].flatMap(({ pvid }) => (pvid === 1 ? [] : pvid));
  return [...new Set([...carried, ...pvids])].map((id) => {
    const item = entryOf.get(id)?.item;
    const listsUntagged = item !== undefined && listOf(item, "untagged").length > 0;
    return {
      id,
      at: (item ?? bridge).at,
      comment: (item && propertyOf(item, "comment")) || undefined,
      listsUntagged: untaggedPorts.has(id) ? listsUntagged : undefined,
    };
  });
}

/** The first apply takes out of the lists whatever the ports' modes do not explain. */
function checkLists(entries: VlanEntry[], { memberships }: VlanTable, reading: Reading): void {
  for (const list of ["tagged", "untagged"] as const) {
    for (const [name, { runs, item }] of vlansByInterface(entries, list)) {
      const membership = memberships.get(name);
      const own = membership && untaggedVlanOf(membership);
      const lost = subtract(runs, own ? [[own, own]] : []);
      if (membership && (list === "tagged" || lost.length === 0)) continue;

      const [first = 0] = idsIn(lost);
      const entry = entries.find(({ ids }) => idsIn(ids).includes(first));
      const at = placeOf(entry?.item ?? item, list);
      const where = `${quote(name)} is ${list} in VLAN ${formatRuns(lost)}`;
      if (name.startsWith("*")) {
        const reason = `${name} is an interface that no longer exists, so the first apply takes it out of the list`;
        reading.unheld.push({ at, reason });
      } else if (!membership) {
        reading.unheld.push({ at, reason: `${quote(name)} is not a port of the bridge` });
        reading.blockers.push({
          at,
          message: `${where}, but it is not among the ports of the bridge`,
          hint: "The first apply would take it out of the VLAN. On the device, add it to /interface bridge port, or take it out of the list.",
        });
      } else {
        const why = own ? `its pvid is ${own}` : "it takes in only tagged frames of it";
        reading.unheld.push({ at, reason: `${where}, but ${why}` });
        reading.blockers.push({
          at,
          message: `${where}, but ${why}`,
          hint: "A spec gives a port one untagged VLAN, the same in both directions. On the device, take the port out of the list, or change its pvid and frame-types.",
        });
      }
    }
  }
}

/** From 7.16, RouterOS puts the CPU port into the VLAN of a VLAN interface by itself. */
function checkUnlisted(id: number, { at }: MenuItem, { version, unheld, blockers }: Reading): void {
  const [major = 0, minor = 0] = version ?? [];
  if (major > 7 || (major === 7 && minor >= 16)) {
    const reason = `the bridge is in VLAN ${id} by a dynamic entry, so the first apply lists it as tagged, which changes no forwarding`;
    unheld.push({ at, reason });
    return;
  }
  blockers.push({
    at,
    message: `the bridge is not a member of VLAN ${id}, so the first apply would connect this interface`,
    hint: "On the device, list the bridge as tagged in that VLAN's entry, or remove the interface.",
  });
}

/** A list that is empty can stay so. One that has some of the ports gets them all. */
function noteUnlistedPorts(item: MenuItem, ports: string[], { unheld }: Reading): void {
  const listed = listOf(item, "untagged");
  const missing = ports.filter((name) => !listed.includes(name));
  if (listed.length === 0 || missing.length === 0) return;
  const reason = `the first apply adds ${missing.map(quote).join(", ")} to this list, as the pvid implies, which changes no forwarding`;
  unheld.push({ at: placeOf(item, "untagged"), reason });
}
