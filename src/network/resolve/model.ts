import { getOrMake } from "../../core/collections.ts";
import type { Entries, Entry } from "../../core/node.ts";
import type { Span } from "../../core/source.ts";
import type { Claim, Conflict, PortGroup } from "../selectors/overlap.ts";
import type { Grammar, Selection } from "../selectors/selector.ts";
import type { VlanNames } from "../vlans/vlan-list.ts";

export type PortKind = "interface" | "bridge" | "member";

/** A selector, a bridge or a block of defaults as it is written, with known fields normalised. */
export interface Written extends Claim {
  readonly kind: PortKind;
  readonly at: Entry;
  readonly repeats: Selection["repeats"];
}

/** Ports with the same claims, and what those add up to. The defaults come first in `claims`. */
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
  readonly written: readonly Written[];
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
  return (group.claims.at(-1) as Claim).at;
}

/** The first selector to name a group's ports. The claims before it are defaults. */
export function ownClaimOf(group: Group): Claim {
  return group.claims.find(({ layer }) => layer >= 0) as Claim;
}

/** Each selector of a section, with the groups that its ports fall into. */
export function groupsByClaim({ groups }: Section): Map<Claim, Group[]> {
  const byClaim = new Map<Claim, Group[]>();
  for (const group of groups) {
    for (const claim of group.claims)
      if (claim.layer >= 0) getOrMake(byClaim, claim, () => []).push(group);
  }
  return byClaim;
}
