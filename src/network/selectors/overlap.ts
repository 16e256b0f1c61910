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

/** What one selector says about its ports. */
export interface Claim {
  readonly selector: string;
  /** Where the selector is written. */
  readonly at: Span;
  readonly names: ReadonlySet<string>;
  /** A higher layer wins, whatever its ports. */
  readonly layer: number;
  readonly settings: Entries;
}

/** Ports that the same claims name, so that their settings need working out only once. */
export interface PortGroup {
  readonly names: readonly string[];
  /** Lowest first, in an order that does not depend on the order of the keys. */
  readonly claims: readonly Claim[];
}

interface Stack {
  readonly claim: Claim;
  readonly below: Stack | undefined;
}

export function portGroupsOf(claims: readonly Claim[]): PortGroup[] {
  const ordered = claims.toSorted(
    (a, b) =>
      a.layer - b.layer || b.names.size - a.names.size || compareText(a.selector, b.selector),
  );
  const stacks = new Map<string, Stack>();
  for (const claim of ordered) {
    const grown = new Map<Stack | undefined, Stack>();
    for (const name of claim.names) {
      const below = stacks.get(name);
      stacks.set(
        name,
        getOrMake(grown, below, () => ({ claim, below })),
      );
    }
  }
  return [...groupBy(stacks.keys(), (name) => stacks.get(name))].map(([top, names]) => {
    const stacked: Claim[] = [];
    for (let stack = top; stack; stack = stack.below) stacked.push(stack.claim);
    return { names, claims: stacked.reverse() };
  });
}

const subsets = new WeakMap<Claim["names"], Map<Claim["names"], boolean>>();

/** Whether `upper` wins over `lower`: it is in a later layer, or names a strict subset. */
export function isAbove(upper: Claim, lower: Claim): boolean {
  if (upper.layer !== lower.layer) return upper.layer > lower.layer;
  if (upper.names.size >= lower.names.size) return false;
  const known = getOrMake(subsets, upper.names, () => new Map());
  return getOrMake(known, lower.names, () => {
    for (const name of upper.names) if (!lower.names.has(name)) return false;
    return true;
  });
}

export interface Setter {
  readonly claim: Claim;
  readonly entry: Entry;
}

/** Two claims, neither above the other, that give one setting different values. */
export interface Conflict {
  readonly path: readonly string[];
  readonly setters: readonly [Setter, Setter];
}

export type Agree = (a: Node, b: Node) => boolean;

export function sameValue(a: Node, b: Node): boolean {
  return toJson(toValue(a)) === toJson(toValue(b));
}

/** The conflicts among a group's claims that no narrower selector of their layer settles. */
export function conflictsAmong(claims: readonly Claim[], agree: Agree): Conflict[] {
  if (claims.length < 2) return [];
  return [...groupBy(claims, (claim) => claim.layer).values()].flatMap((layer) =>
    conflictsIn(
      layer.map((claim) => [claim, claim.settings]),
      [],
      agree,
    ),
  );
}

function conflictsIn(
  maps: readonly [Claim, Entries][],
  path: readonly string[],
  agree: Agree,
): Conflict[] {
  if (maps.length < 2) return [];
  const byKey = new Map<string, Setter[]>();
  for (const [claim, entries] of maps) {
    for (const [key, entry] of entries) {
      if (!isNull(entry.value)) getOrMake(byKey, key, () => []).push({ claim, entry });
    }
  }

  return [...byKey].flatMap(([key, setters]): Conflict[] => {
    if (setters.every(({ entry }) => entry.value.kind === "map")) {
      return conflictsIn(
        setters.map(({ claim, entry }) => [claim, entriesIn(entry.value)]),
        [...path, key],
        agree,
      );
    }
    const last = setters.at(-1) as Setter;
    const rival = setters.findLast(
      ({ claim, entry }) =>
        claim !== last.claim &&
        !setters.findLast((other) => isAbove(other.claim, claim)) &&
        !hasFault(entry.value) &&
        !agree(entry.value, last.entry.value),
    );
    return rival && !hasFault(last.entry.value)
      ? [{ path: [...path, key], setters: [rival, last] }]
      : [];
  });
}
