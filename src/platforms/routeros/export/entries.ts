// The entries of /interface bridge vlan, which say which ports each VLAN leaves by.
import { getOrMake, groupBy } from "../../../core/collections.ts";
import { quote } from "../../../core/wording.ts";
import { countIn, idsIn, type Run, type Runs, unite } from "../../../network/vlans/runs.ts";
import { invalid } from "./commands.ts";
import { listOf, MENUS, type MenuItem, placeOf, propertyOf } from "./menus.ts";
import { type Reading, required, type Values, valuesOf } from "./properties.ts";
import { scriptValue } from "./words.ts";

export interface VlanEntry {
  readonly item: MenuItem;
  readonly ids: Runs;
  readonly values: Values;
}

/** Throws a `Fault`. */
export function readEntries(items: readonly MenuItem[], reading: Reading): VlanEntry[] {
  const seen = new Set<number>();
  return items.map((item) => {
    const ids = vlanIdsIn(item, "vlan-ids");
    for (const id of idsIn(ids)) {
      if (seen.has(id))
        throw invalid(placeOf(item, "vlan-ids"), `VLAN ${id} is in two entries of one bridge`);
      seen.add(id);
    }
    const values = valuesOf("entry", item, `VLAN ${propertyOf(item, "vlan-ids")}`, reading);
    if (countIn(ids) > 1 && !values.disabled) askToSplit(item, ids, reading);
    return { item, ids, values };
  });
}

/** Throws a `Fault`. */
export function vlanIdsIn(item: MenuItem, property: string): Runs {
  const runs = required(item, property)
    .split(",")
    .map((text): Run => {
      const [, first = 0, last = first] = /^(\d+)(?:-(\d+))?$/.exec(text) ?? [];
      if (+first >= 1 && +first <= +last && +last <= 4094) return [+first, +last];
      throw invalid(placeOf(item, property), `${quote(text)} is not a VLAN from 1 to 4094`);
    });
  return unite(runs);
}

/** The entry keeps its first id, and a loop adds the rest, so that none is ever in two entries. */
function askToSplit(item: MenuItem, ids: Runs, { blockers }: Reading): void {
  const [first = 0, ...rest] = idsIn(ids);
  const copied = ["bridge", "tagged", "untagged", "comment"]
    .flatMap((name) => {
      const value = propertyOf(item, name);
      return value ? `${name}=${scriptValue(value)}` : [];
    })
    .join(" ");
  const loop =
    ids.length === 1 && rest.length > 2
      ? `:for id from=${rest[0]} to=${rest.at(-1)}`
      : `:foreach id in={${rest.join(";")}}`;
  const bridge = scriptValue(required(item, "bridge"));
  blockers.push({
    at: placeOf(item, "vlan-ids"),
    message: `this entry has ${rest.length + 1} VLANs, and the module imports one entry for each VLAN`,
    hint: `Split it on the device, which interrupts these VLANs for a moment. Remove all but VLAN ${first} from the entry of ${bridge}, and then run: ${loop} do={${MENUS.entry} add ${copied} vlan-ids=$id}`,
  });
}

/** Each interface in a list of the entries, with the VLANs in which it is so. */
export function vlansByInterface(
  entries: readonly VlanEntry[],
  list: "tagged" | "untagged",
): Map<string, { runs: Runs; item: MenuItem }> {
  const found = new Map<string, { runs: Run[]; item: MenuItem }>();
  // Thousands of entries may have one long list, which is split only once.
  for (const alike of groupBy(entries, ({ item }) => propertyOf(item, list)).values()) {
    const [{ item }] = alike;
    const runs = unite(alike.flatMap(({ ids }) => ids));
    for (const name of listOf(item, list))
      getOrMake(found, name, () => ({ runs: [], item })).runs.push(...runs);
  }
  return new Map([...found].map(([name, { runs, item }]) => [name, { runs: unite(runs), item }]));
}
