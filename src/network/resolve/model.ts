import { getOrMake } from "../../core/collections.ts";
import type { Entries, Entry } from "../../core/node.ts";
import type { Span } from "../../core/source.ts";
import type { Conflict, PortGroup, Stanza } from "../selectors/overlap.ts";
import type { Grammar, Selection } from "../selectors/selector.ts";
import type { VlanNames } from "../vlans/vlan-list.ts";

export type PortKind = "interface" | "bridge" | "member";

/** A selector, a bridge or a block of defaults as it is written, with known fields normalised. */
export interface PortStanza extends Stanza {
  readonly kind: PortKind;
  readonly at: Entry;
  readonly repeats: Selection["repeats"];
}

/** Ports with the same stanzas, and what those add up to. The defaults come first in `stanzas`. */
export interface Group extends PortGroup {
  /** Merged. `absent` and a bridge's `members` are still among them. */
  readonly settings: Entries;
  readonly absent: boolean;
  readonly conflicts: readonly Conflict[];
}

/** The interfaces, the bridges, or the members of one bridge. */
export interface Section {
  /** The absent ones too. */
  readonly groups: readonly Group[];
  /** The ports that are present, in natural order. */
  readonly ports: ReadonlyMap<string, Group>;
  /** Selectors that could not be read. Rules hold back on the ports that those may have meant. */
  readonly unread: readonly string[];
}

export interface Bridge {
  readonly name: string;
  readonly group: Group;
  readonly members: Section;
}

/** The port spec, with its layers merged and its ranges expanded. */
export interface Ports {
  readonly at: Span;
  readonly grammar: Grammar;
  readonly vlanNames: VlanNames;
  readonly stanzas: readonly PortStanza[];
  readonly interfaces: Section;
  readonly bridgeSection: Section;
  /** The bridges that are present, in natural order. */
  readonly bridges: readonly Bridge[];
}

export function sectionsOf(ports: Ports): Section[] {
  return [ports.interfaces, ports.bridgeSection, ...ports.bridges.map(({ members }) => members)];
}

/** The narrowest selector that names a group's ports: the place to point at for them. */
export function placeOf(group: Group): Span {
  return (group.stanzas.at(-1) as Stanza).at;
}

/** The first selector to name a group's ports. The stanzas before it are defaults. */
export function ownStanzaOf(group: Group): Stanza {
  return group.stanzas.find(({ layer }) => layer >= 0) as Stanza;
}

/** Each selector of a section, with the groups that its ports fall into. */
export function groupsByStanza({ groups }: Section): Map<Stanza, Group[]> {
  const byStanza = new Map<Stanza, Group[]>();
  for (const group of groups) {
    for (const stanza of group.stanzas)
      if (stanza.layer >= 0) getOrMake(byStanza, stanza, () => []).push(group);
  }
  return byStanza;
}
