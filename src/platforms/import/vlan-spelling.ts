// How a spec declares a switch's VLANs, and what it calls them.

import { wholeFile } from "../../core/source.ts";
import {
  countIn,
  formatRuns,
  idsIn,
  type Runs,
  runsOf,
  subtract,
  unite,
} from "../../network/vlans/runs.ts";
import { unusableName } from "../../network/vlans/vlan-names.ts";
import { foldEntries, type Plain, type PlainMap, plainOf } from "./entries.ts";
import type { ImportedSwitch, MemberSettings } from "./imported-switch.ts";

/** A longer list is easier to read as ids, which fold. */
const MOST_NAMES_IN_LIST = 8;
const ALL: Runs = [[1, 4094]];

export interface VlanSpelling {
  /** The spec's `vlans` or `vlan_names`, or neither. */
  readonly sections: PlainMap;
  /** The VLAN's name, if it reads well in a list, or else its id. */
  one(id: number): string | number;
  list(vlans: Runs): Plain;
}

export function isVlanName(name: string): boolean {
  return !unusableName(name, wholeFile("")) && name.toLowerCase() !== "declared";
}

/** The VLANs that ports and VLAN interfaces use, though the config does not create them. */
export function undeclaredVlans({ vlans, bridges, vlanInterfaces }: ImportedSwitch): Runs {
  const used = unite([
    ...bridges.flatMap(({ members }) => members.flatMap(({ settings }) => vlansOf(settings))),
    ...runsOf(vlanInterfaces.map(({ settings }) => settings.vlan_id)),
  ]);
  return subtract(used, runsOf([1, ...vlans.map(({ name }) => Number(name))]));
}

/**
 * A spec with `vlans` must declare every VLAN in use, and Terraform would then create those that the
 * device lacks, which changes forwarding. For such a switch the spec only names the VLANs.
 */
export function declaresVlans(imported: ImportedSwitch): boolean {
  return imported.vlans.length > 0 && undeclaredVlans(imported).length === 0;
}

export function vlanSpellingOf(imported: ImportedSwitch): VlanSpelling {
  const names = new Map(
    imported.vlans.flatMap(({ name: id, settings: { name } }) =>
      name && /^\p{L}[\p{L}\d_.-]*$/u.test(name) && isVlanName(name) ? [[Number(id), name]] : [],
    ),
  );
  const one = (id: number): string | number => names.get(id) ?? id;
  return {
    sections: sectionsOf(imported, names),
    one,
    list(vlans) {
      const missing = subtract(ALL, vlans);
      if (vlans.length === 0) return "none";
      if (missing.length === 0) return "all";
      // Only the word "all" by itself is exempt from the declared VLANs.
      if (countIn(missing) <= MOST_NAMES_IN_LIST && !declaresVlans(imported))
        return `all except ${formatRuns(missing, 3)}`;
      const items = countIn(vlans) <= MOST_NAMES_IN_LIST ? idsIn(vlans).map(one) : [];
      if (items.some((item) => typeof item === "string")) return items;
      return items.length === 1 ? (items[0] as number) : formatRuns(vlans, 3);
    },
  };
}

function sectionsOf(imported: ImportedSwitch, names: ReadonlyMap<number, string>): PlainMap {
  if (!declaresVlans(imported)) {
    const aliases = new Map([...names].map(([id, name]) => [name, id]));
    return new Map(aliases.size > 0 ? [["vlan_names", aliases]] : []);
  }
  const items = imported.vlans
    .toSorted((a, b) => Number(a.name) - Number(b.name))
    .map(({ name, settings }) => ({ name, settings: plainOf(settings) }));
  const fold = (ids: string[]): string => formatRuns(runsOf(ids.map(Number)));
  return new Map([["vlans", foldEntries(items, fold, { field: "name", number: "vlan.id" })]]);
}

function vlansOf({ access, trunk }: MemberSettings): Runs {
  const ids = [access?.vlan_id, access?.voice_vlan_id, trunk?.native_vlan_id];
  const listed = trunk && countIn(trunk.vlans) < countIn(ALL) ? trunk.vlans : [];
  return [...runsOf(ids.filter((id) => id !== undefined)), ...listed];
}
