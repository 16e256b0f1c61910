// The one merge rule: maps merge deeply, lists and scalars replace, and null never overrides.
import { getOrMake } from "./collections.ts";
import { type Entries, type Entry, entriesIn, isNull, mapNode, NO_ENTRIES } from "./node.ts";
import { isMap, type Value, type ValueMap } from "./value.ts";

/** What the rule needs to know of the things that it merges. */
interface Mergeable<T> {
  isNull(item: T): boolean;
  isMap(item: T): boolean;
  /** `top`, which has taken the place of `old`. */
  replace(old: T, top: T): T;
  /** Two or more maps as one, lowest first. */
  combine(maps: readonly T[]): T;
}

/** Merges all the layers at once, so that a map is copied once however many of them add to it. */
function merge<T>(layers: readonly ReadonlyMap<string, T>[], kind: Mergeable<T>): Map<string, T> {
  const merged = new Map<string, T>();
  const stacks = new Map<string, T[]>();
  for (const layer of layers) {
    layer.forEach((top, key) => {
      const old = merged.get(key);
      if (old === undefined || kind.isNull(old)) merged.set(key, top);
      else if (kind.isMap(old) && kind.isMap(top)) getOrMake(stacks, key, () => [old]).push(top);
      else if (!kind.isNull(top)) {
        const stack = stacks.get(key);
        merged.set(key, kind.replace(stack ? kind.combine(stack) : old, top));
        stacks.delete(key);
      }
    });
  }
  for (const [key, stack] of stacks) merged.set(key, kind.combine(stack));
  return merged;
}

const ENTRIES: Mergeable<Entry> = {
  isNull: ({ value }) => isNull(value),
  isMap: ({ value }) => value.kind === "map",
  replace: (old, top) => ({ ...top, overrode: old }),
  combine(maps) {
    const top = maps.at(-1) as Entry;
    const entries = mergeEntries(maps.map(({ value }) => entriesIn(value)));
    return { ...top, overrode: maps[0]?.overrode, value: mapNode(top.value, entries) };
  },
};

/** Merges `layers`, lowest first. Each entry remembers the one that it replaced. */
export function mergeEntries(layers: readonly Entries[]): Entries {
  const filled = layers.filter((entries) => entries.size > 0);
  return filled.length < 2 ? (filled[0] ?? NO_ENTRIES) : merge(filled, ENTRIES);
}

/** The same for values without positions. `onCopy` hears of the size of each map that is copied. */
export function mergeValues(layers: readonly ValueMap[], onCopy: (size: number) => void): ValueMap {
  onCopy(layers.reduce((size, layer) => size + layer.size, 0));
  return merge<Value>(layers, {
    isNull: (value) => value === null,
    isMap,
    replace: (_, top) => top,
    combine: (maps) => mergeValues(maps as ValueMap[], onCopy),
  });
}
