// The sections of the spec for one imported switch.

import { groupBy } from "../../core/collections.ts";
import { compareNatural } from "../../core/order.ts";
import {
  foldEntries,
  identityOf,
  literal,
  type Named,
  type Plain,
  type PlainMap,
  plainOf,
} from "./entries.ts";
import type { ImportedSwitch, Item, MemberSettings } from "./imported-switch.ts";
import { keyFor, selectorFor } from "./selector.ts";
import type { VlanSpelling } from "./vlan-spelling.ts";

/** A member's settings, with its VLANs by their names. */
export function memberData(settings: MemberSettings, vlans: VlanSpelling): PlainMap {
  const { access, trunk, mode, extra, ...others } = settings;
  const one = (id: number | undefined): Plain | undefined => id && vlans.one(id);
  return plainOf({
    ...others,
    mode,
    access: access && { vlan_id: one(access.vlan_id), voice_vlan_id: one(access.voice_vlan_id) },
    trunk: trunk && {
      native_vlan_id: one(trunk.native_vlan_id),
      drop_untagged: trunk.drop_untagged,
      vlans: vlans.list(trunk),
    },
    extra,
  });
}

/** `withProfile` puts a profile in the place of the settings that a member shares. */
export function sectionsOf(
  imported: ImportedSwitch,
  vlans: VlanSpelling,
  withProfile: (settings: PlainMap) => PlainMap,
): PlainMap {
  const { bonds, bridges, vlanInterfaces } = imported;
  const bridgeEntries = bridges.map(({ name, settings, members }): [string, Plain] => {
    const own = named(members, (member) => withProfile(memberData(member, vlans)));
    const data = new Map(plainOf(settings));
    return [
      keyFor(name),
      own.length > 0 ? data.set("members", foldEntries(own, selectorFor)) : data,
    ];
  });
  const bondEntries = named(
    bonds,
    ({ members, ...settings }) =>
      new Map([["members", literal(selectorFor(members))], ...plainOf(settings)]),
  ).map(({ name, settings }): [string, Plain] => [selectorFor([name]), settings]);
  const vlanInterfaceEntries = named(vlanInterfaces, ({ vlan_id, bridge, ...settings }) =>
    plainOf({
      vlan_id: vlans.one(vlan_id),
      bridge: bridges.length > 1 ? bridge : undefined,
      ...settings,
    }),
  ).map(({ name, settings }): [string, Plain] => [keyFor(name), settings]);

  const sections: [string, Plain][] = [
    ...vlans.sections(),
    ...portSections(imported),
    ["bond_interfaces", new Map(bondEntries)],
    ["bridge_interfaces", new Map(bridgeEntries)],
    ["vlan_interfaces", new Map(vlanInterfaceEntries)],
  ];
  return new Map(sections.filter(([, value]) => !(value instanceof Map) || value.size > 0));
}

/** Where all ports are listed, those with no settings need no entry, and the unused ones share one. */
function portSections({ physicalPorts, ports, bonds, bridges }: ImportedSwitch): [string, Plain][] {
  const all = named(ports, plainOf);
  if (!physicalPorts?.length) return [["ethernet_interfaces", foldEntries(all, selectorFor)]];

  const used = new Set([
    ...bonds.flatMap(({ settings }) => settings.members),
    ...bridges.flatMap(({ members }) => members.map(({ name }) => name)),
  ]);
  const physical = new Set(physicalPorts);
  const isUnused = ({ name }: Named): boolean => physical.has(name) && !used.has(name);
  const shut = all.filter((port) => isUnused(port) && port.settings.get("enabled") === false);
  const [alike = []] = [...groupBy(shut, ({ settings }) => identityOf(settings)).values()].sort(
    (a, b) => b.length - a.length,
  );
  const shared = new Set(alike.length > 1 ? alike : []);
  // An entry, even an empty one, keeps a port that is in no bridge from being shut down with those.
  const entries = all.filter((port) =>
    isUnused(port) && shared.size > 0
      ? !shared.has(port)
      : port.settings.size > 0 || !physical.has(port.name),
  );
  return [
    ["physical_ports", selectorFor(physicalPorts)],
    ["unused_ports", [...shared][0]?.settings ?? new Map()],
    ["ethernet_interfaces", foldEntries(entries, selectorFor)],
  ];
}

function named<S>(items: readonly Item<S>[], toData: (settings: S) => PlainMap): Named[] {
  return items
    .map(({ name, settings }) => ({ name, settings: toData(settings) }))
    .sort((a, b) => compareNatural(a.name, b.name));
}
