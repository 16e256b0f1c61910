// One switch, with its layers merged and its ranges expanded.
import { getOrMake } from "../../core/collections.ts";
import { type Entries, type Entry, hasFault, scalarIn } from "../../core/node.ts";
import type { Span } from "../../core/source.ts";
import type { Scalar } from "../../core/value.ts";
import type { Conflict, PortGroup, Stanza } from "../selectors/overlap.ts";
import type { Grammar, Selection } from "../selectors/selector.ts";
import type { PortKind } from "../settings/fields.ts";
import type { Settings } from "../settings/read-settings.ts";
import type { VlanNames } from "../vlans/vlan-list.ts";

export type Platform = "routeros" | "iosxe";

/** The keys of a switch that one file, or one entry of `devices`, gives. */
export interface Layer {
  readonly entries: Entries;
  /** The key of `devices` that it is written under or extended from. The spec's own have none. */
  readonly device?: { readonly key: string; readonly at: Span };
}

/** A selector, a bridge, a block of defaults or a profile in use, with its fields normalised. */
export interface PortStanza extends Stanza, Settings {
  readonly kind: PortKind;
  readonly at: Entry;
  readonly repeats: Selection["repeats"];
  readonly device?: Layer["device"];
  /** The profile that these settings come from. `at` is then the entry that names it. */
  readonly profile?: { readonly name: string; readonly at: Entry };
  /** Where `settings` has the values of templates, the stanza that has their text. */
  readonly written?: PortStanza;
}

/** Ports with the same settings, and the stanzas that those come from, lowest first. */
export interface Group extends PortGroup<PortStanza> {
  /** Merged, and without `profile`. `absent` and a bridge's `members` are still among them. */
  readonly settings: Entries;
  readonly absent: boolean;
  readonly conflicts: readonly Conflict[];
}

/** The interfaces, the bridges, the members of one bridge, the bonds, and so on. */
export interface Section {
  /** The absent ones too. */
  readonly groups: readonly Group[];
  /**
   * The same ports in fewer groups, for reading `mode`, `access` and `trunk` alone. A template in
   * another field, such as a description, does not split these.
   */
  readonly vlanGroups: readonly Group[];
  /** The ports that are present, in natural order. */
  readonly ports: ReadonlyMap<string, Group>;
  /** Selectors that could not be read. Rules keep quiet about the ports that those may have meant. */
  readonly unread: readonly string[];
}

export interface Bridge {
  readonly name: string;
  readonly group: Group;
  readonly members: Section;
  readonly isVlanAware: boolean;
}

export interface Bond {
  readonly name: string;
  readonly group: Group;
  /** In natural order. */
  readonly members: readonly string[];
  readonly lacp: "active" | "passive" | "static";
}

export interface VlanInterface {
  readonly name: string;
  readonly group: Group;
  readonly vlan: number;
  readonly bridge: Bridge;
  /** With its prefix length. */
  readonly address: string | undefined;
  readonly isManagement: boolean;
}

/** Everything that a spec says about one switch. The lists hold what is present, in natural order. */
export interface Ports {
  readonly at: Span;
  /** Lowest first. */
  readonly layers: readonly Layer[];
  readonly platform: { readonly name: Platform; readonly at: Span } | undefined;
  readonly grammar: Grammar;
  readonly vlanNames: VlanNames;
  /** As written, without the profiles and the VLANs. */
  readonly stanzas: readonly PortStanza[];
  /** The section `vlans` by id, if the spec has it. */
  readonly vlans: Section | undefined;
  readonly physicalPorts: { readonly names: ReadonlySet<string>; readonly at: Span } | undefined;
  /** The physical ports that are in no bridge, bond or link, and have no entry. */
  readonly unusedPorts: ReadonlySet<string>;
  readonly interfaces: Section;
  readonly bridgeSection: Section;
  readonly bridges: readonly Bridge[];
  readonly bondSection: Section;
  readonly bonds: readonly Bond[];
  readonly vlanInterfaceSection: Section;
  readonly vlanInterfaces: readonly VlanInterface[];
}

/** Every section whose keys name ports. */
export function sectionsOf(ports: Ports): Section[] {
  return [
    ports.interfaces,
    ports.bridgeSection,
    ...ports.bridges.map(({ members }) => members),
    ports.bondSection,
    ports.vlanInterfaceSection,
  ];
}

/** The sections, `vlans` too, from which something is absent. */
export function sectionsWithAbsent(ports: Ports): Section[] {
  return [...sectionsOf(ports), ...(ports.vlans ? [ports.vlans] : [])].filter(({ groups }) =>
    groups.some(({ absent }) => absent),
  );
}

/** The value of one of a group's settings, if it is a scalar. */
export function settingOf(group: Group | undefined, name: string): Scalar | undefined {
  return scalarIn(group?.settings.get(name)?.value) ?? undefined;
}

/** Where a group has `enabled: false`, if it does. */
export function disabledAt(group: Group | undefined): Span | undefined {
  return settingOf(group, "enabled") === false ? group?.settings.get("enabled") : undefined;
}

/** Whether one of a group's settings has been reported, or the profile that would give them. */
export function isAtFault({ settings, stanzas }: Group): boolean {
  for (const { value } of settings.values()) if (hasFault(value)) return true;
  return stanzas.some((stanza) => stanza.settings.get("profile")?.value.kind === "fault");
}

/** The narrowest selector that names a group's ports: the place to point at for them. */
export function placeOf(group: Group): Span {
  return lastOf(group).at;
}

/** The first selector to name a group's ports. The stanzas before it are defaults. */
export function ownStanzaOf(group: Group): PortStanza {
  return group.stanzas.find(({ layer, profile }) => layer >= 0 && !profile) ?? lastOf(group);
}

function lastOf({ stanzas }: Group): PortStanza {
  return stanzas.at(-1) as PortStanza;
}

/** Each selector of a section as it is written, with the groups that its ports fall into. */
export function groupsByStanza({ groups }: Section): Map<PortStanza, Group[]> {
  const byStanza = new Map<PortStanza, Group[]>();
  for (const group of groups) {
    for (const stanza of group.stanzas) {
      if (stanza.layer < 0 || stanza.profile) continue;
      getOrMake(byStanza, stanza.written ?? stanza, () => []).push(group);
    }
  }
  return byStanza;
}
