// What happens where selectors overlap: the narrower wins, and equals must agree.
import { getOrMake, groupBy } from "../../core/collections.ts";
import { toJson } from "../../core/json.ts";
import {
  type Entries,
  type Entry,
  entriesIn,
  hasFault,
  isNull,
  type Node,
  toValue,
} from "../../core/node.ts";
import { compareText } from "../../core/order.ts";
import type { Span } from "../../core/source.ts";

/** A selector and the settings under it, like an interface stanza in a switch's config. */
export interface Stanza {
  readonly selector: string;
  /** Where the selector is written. */
  readonly at: Span;
  readonly names: ReadonlySet<string>;
  /** A higher layer wins, whatever its ports. */
  readonly layer: number;
  /** Orders the stanzas of one entry: its profiles are below zero. */
  readonly rank?: number;
  readonly settings: Entries;
}

/** Ports that the same stanzas name, so that their settings need working out only once. */
export interface PortGroup<S extends Stanza> {
  readonly names: readonly string[];
  /** Lowest first, in an order that does not depend on the order of the keys. */
  readonly stanzas: readonly S[];
}

interface Stack<S> {
  readonly stanza: S;
  readonly below: Stack<S> | undefined;
}

export function portGroupsOf<S extends Stanza>(stanzas: readonly S[]): PortGroup<S>[] {
  const [only] = stanzas;
  if (stanzas.length === 1 && only?.names.size) return [{ names: [...only.names], stanzas }];
  const ordered = stanzas.toSorted(
    (a, b) =>
      a.layer - b.layer || b.names.size - a.names.size || compareText(a.selector, b.selector),
  );
  const stacks = new Map<string, Stack<S>>();
  for (const stanza of ordered) {
    const grown = new Map<Stack<S> | undefined, Stack<S>>();
    for (const name of stanza.names) {
      const below = stacks.get(name);
      stacks.set(
        name,
        getOrMake(grown, below, () => ({ stanza, below })),
      );
    }
  }
  return [...groupBy(stacks.keys(), (name) => stacks.get(name))].map(([top, names]) => {
    const stacked: S[] = [];
    for (let stack = top; stack; stack = stack.below) stacked.push(stack.stanza);
    return { names, stanzas: stacked.reverse() };
  });
}

const subsets = new WeakMap<Stanza["names"], Map<Stanza["names"], boolean>>();

/** Whether `upper` wins over `lower`: it is in a later layer, or names a strict subset. */
export function isAbove(upper: Stanza, lower: Stanza): boolean {
  if (upper.layer !== lower.layer) return upper.layer > lower.layer;
  if (upper.at === lower.at) return (upper.rank ?? 0) > (lower.rank ?? 0);
  if (upper.names.size >= lower.names.size) return false;
  const known = getOrMake(subsets, upper.names, () => new Map());
  return getOrMake(known, lower.names, () => {
    for (const name of upper.names) if (!lower.names.has(name)) return false;
    return true;
  });
}

export interface Assignment {
  readonly stanza: Stanza;
  readonly entry: Entry;
}

/** Two stanzas, neither above the other, that give one setting different values. */
export interface Conflict {
  readonly path: readonly string[];
  readonly assignments: readonly [Assignment, Assignment];
}

export type Agree = (a: Node, b: Node) => boolean;

export function sameValue(a: Node, b: Node): boolean {
  return toJson(toValue(a)) === toJson(toValue(b));
}

/** The conflicts among a group's stanzas that no narrower selector of their layer settles. */
export function conflictsAmong(stanzas: readonly Stanza[], agree: Agree): Conflict[] {
  const isNested = stanzas.every(
    (stanza, i) => i === 0 || isAbove(stanza, stanzas[i - 1] as Stanza),
  );
  if (isNested) return [];
  return [...groupBy(stanzas, (stanza) => stanza.layer).values()].flatMap((layer) =>
    conflictsIn(
      layer.map((stanza) => [stanza, stanza.settings]),
      [],
      agree,
    ),
  );
}

function conflictsIn(
  maps: readonly [Stanza, Entries][],
  path: readonly string[],
  agree: Agree,
): Conflict[] {
  if (maps.length < 2) return [];
  const byKey = new Map<string, Assignment[]>();
  for (const [stanza, entries] of maps) {
    for (const [key, entry] of entries) {
      if (!isNull(entry.value)) getOrMake(byKey, key, () => []).push({ stanza, entry });
    }
  }

  return [...byKey].flatMap(([key, assignments]): Conflict[] => {
    if (assignments.every(({ entry }) => entry.value.kind === "map")) {
      return conflictsIn(
        assignments.map(({ stanza, entry }) => [stanza, entriesIn(entry.value)]),
        [...path, key],
        agree,
      );
    }
    const last = assignments.at(-1) as Assignment;
    const rival = assignments.findLast(
      ({ stanza, entry }) =>
        stanza !== last.stanza &&
        !assignments.findLast((other) => isAbove(other.stanza, stanza)) &&
        !hasFault(entry.value) &&
        !agree(entry.value, last.entry.value),
    );
    return rival && !hasFault(last.entry.value)
      ? [{ path: [...path, key], assignments: [rival, last] }]
      : [];
  });
}
