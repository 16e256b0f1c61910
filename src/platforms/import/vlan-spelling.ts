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
import { ALL_VLANS } from "../../network/vlans/vlan-list.ts";
import { unusableName } from "../../network/vlans/vlan-names.ts";
import { foldEntries, type Plain, type PlainMap, plainOf } from "./entries.ts";
import type { ImportedSwitch, MemberSettings } from "./imported-switch.ts";

/** A longer list is easier to read as ids, which fold. */
const MOST_NAMES_IN_LIST = 8;

type Trunk = NonNullable<MemberSettings["trunk"]>;

export interface VlanSpelling {
  /** The VLAN's name, if it reads well in a list, or else its id. */
  one(id: number): string | number;
  list(trunk: Trunk): Plain;
  /** The spec's `vlans`, or else its `vlan_names`, with the names that have been used so far. */
  sections(): PlainMap;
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
  const used = new Map<string, number>();
  const one = (id: number): string | number => {
    const name = names.get(id);
    if (name) used.set(name, id);
    return name ?? id;
  };
  return {
    one,
    list(trunk) {
      const vlans = listedOn(trunk);
      if (vlans.length === 0) return "none";
      if (isNearlyAll(vlans)) {
        const missing = subtract(ALL_VLANS, vlans);
        return missing.length === 0 ? "all" : `all except ${formatRuns(missing, 3)}`;
      }
      const items = countIn(vlans) <= MOST_NAMES_IN_LIST ? idsIn(vlans).map(one) : [];
      if (items.some((item) => typeof item === "string")) return items;
      return items.length === 1 ? (items[0] as number) : formatRuns(vlans, 3);
    },
    sections() {
      if (declaresVlans(imported)) return new Map([["vlans", declarations(imported)]]);
      return new Map([["vlan_names", new Map([...used].sort(([, a], [, b]) => a - b))]]);
    },
  };
}

function declarations({ vlans }: ImportedSwitch): PlainMap {
  const items = vlans
    .toSorted((a, b) => Number(a.name) - Number(b.name))
    .map(({ name, settings }) => ({ name, settings: plainOf(settings) }));
  const fold = (ids: string[]): string =>
    ids.length === 1 ? ids.join() : formatRuns(runsOf(ids.map(Number)));
  return foldEntries(items, fold, { field: "name", number: "vlan.id" });
}

/** A list may name the native VLAN, so a range of VLANs need not be cut in two around it. */
function listedOn({ vlans, native_vlan_id: id, drop_untagged }: Trunk): Runs {
  if (!id || drop_untagged || countIn(vlans) <= MOST_NAMES_IN_LIST) return vlans;
  const whole = unite([...vlans, [id, id]]);
  return whole.length <= vlans.length ? whole : vlans;
}

/** What is left of `all` once VLANs have been removed from it. It needs none of them declared. */
export function isNearlyAll(vlans: Runs): boolean {
  return vlans.at(-1)?.[1] === 4094 && countIn(vlans) > countIn(ALL_VLANS) / 2;
}

function vlansOf({ access, trunk }: MemberSettings): Runs {
  const ids = [access?.vlan_id, access?.voice_vlan_id, trunk?.native_vlan_id];
  const listed = trunk && !isNearlyAll(listedOn(trunk)) ? trunk.vlans : [];
  return [...runsOf(ids.filter((id) => id !== undefined)), ...listed];
}
