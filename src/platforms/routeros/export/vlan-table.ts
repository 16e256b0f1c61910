// Compares a bridge's VLAN entries with those that the module will make from its ports.
import { getOrMake } from "../../../core/collections.ts";
import type { Problem } from "../../../core/diagnostics/finding.ts";
import type { Span } from "../../../core/source.ts";
import { quote } from "../../../core/wording.ts";
import { countIn, formatRuns, idsIn, subtract, unite } from "../../../network/vlans/runs.ts";
import { adopt } from "./adopt.ts";
import { type VlanEntry, vlansByInterface } from "./entries.ts";
import { type Membership, untaggedVlanOf } from "./membership.ts";
import { isDangling, listOf, type MenuItem, placeOf, propertyOf } from "./menus.ts";
import { type Reading, required } from "./properties.ts";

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
  if (!hasDynamicEntries(reading))
    reading.blockers.push(...[...unlisted].map(([id, item]) => wouldConnect(id, item)));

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
      const name = required(bridge, "name");
      const listed = listOf(item, "untagged");
      const hasImplied = untaggedPorts.get(id)?.some((port) => !listed.includes(port));
      const hasTwin = hasDynamicEntries(reading) && (hasImplied || unlisted.has(id));
      // The dynamic entry of a VLAN interface has the bridge alone as tagged.
      const shared = ["vlan-ids", ...(propertyOf(item, "tagged") === name ? ["tagged"] : [])];
      adopt("entry", item, `${name}/${id}`, values, reading, hasTwin ? shared : []);
    }
  }

  const pvids = [...memberships.values()].flatMap(({ pvid }) => (pvid === 1 ? [] : pvid));
  return [...new Set([...carried, ...pvids])].map((id) => {
    const item = entryOf.get(id)?.item;
    const has = (property: string): boolean => !!item && !!propertyOf(item, property);
    // An entry that stays empty would have no row, and the module could not add the VLAN later.
    const listsUntagged = has("untagged") || (!!item && !has("tagged") && !has("comment"));
    const list = listsUntagged && untaggedPorts.get(id)?.find((name) => reading.lists.has(name));
    if (item && list && !isAtLeast(7, 17, reading)) reading.blockers.push(wouldList(list, item));
    return {
      id,
      at: (item ?? bridge).at,
      comment: (item && propertyOf(item, "comment")) || undefined,
      listsUntagged: untaggedPorts.has(id) ? listsUntagged : undefined,
    };
  });
}

/** The first apply would take out of the lists whatever the ports' modes do not explain. */
function checkLists(entries: VlanEntry[], { memberships }: VlanTable, reading: Reading): void {
  for (const list of ["tagged", "untagged"] as const) {
    for (const [name, { runs, item }] of vlansByInterface(entries, list)) {
      const membership = memberships.get(name);
      const own = membership && untaggedVlanOf(membership);
      const lost = subtract(runs, own ? [[own, own]] : []);
      if (isDangling(name) || (membership && (list === "tagged" || lost.length === 0))) continue;

      const [first = 0] = idsIn(lost);
      const entry = entries.find(({ ids }) => idsIn(ids).includes(first));
      const at = placeOf(entry?.item ?? item, list);
      const where = `${quote(name)} is ${list} in VLAN ${formatRuns(lost)}`;
      if (!membership) {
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

/**
 * From 7.16, RouterOS keeps what a pvid or a VLAN interface implies in dynamic entries, beside the
 * entry of the same VLAN that the export lists.
 */
function hasDynamicEntries(reading: Reading): boolean {
  return isAtLeast(7, 16, reading);
}

function isAtLeast(major: number, minor: number, { version = [0, 0] }: Reading): boolean {
  return version[0] > major || (version[0] === major && version[1] >= minor);
}

function wouldList(list: string, { at }: MenuItem): Problem {
  return {
    at,
    message: `the first apply would add the interface list ${quote(list)} to this entry, which RouterOS refuses before 7.17`,
    hint: "On the device, put the list's interfaces into the bridge one by one, and take the list out of it.",
  };
}

function wouldConnect(id: number, { at }: MenuItem): Problem {
  return {
    at,
    message: `the bridge is not a member of VLAN ${id}, so the first apply would connect this interface`,
    hint: "On the device, list the bridge as tagged in that VLAN's entry, or remove the interface.",
  };
}
