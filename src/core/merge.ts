// The one merge rule: maps merge deeply, lists and scalars replace, and null never overrides.
import { type Entries, type Entry, entriesIn, isNull, mapNode, NO_ENTRIES } from "./node.ts";
import { isMap, type Value, type ValueMap } from "./value.ts";

/** Merges `layers`, lowest first. Each entry remembers the one that it replaced. */
export function mergeEntries(layers: readonly Entries[]): Entries {
  const filled = layers.filter((entries) => entries.size > 0);
  if (filled.length < 2) return filled[0] ?? NO_ENTRIES;

  const stacks = new Map<string, [Entry, ...Entry[]]>();
  for (const entries of filled) {
    for (const [key, entry] of entries) {
      const stack = stacks.get(key);
      if (!stack || isNull(stack[0].value)) stacks.set(key, [entry]);
      else if (!isNull(entry.value)) stack.push(entry);
    }
  }
  const merged = new Map<string, Entry>();
  for (const [key, stack] of stacks) merged.set(key, mergeStack(stack));
  return merged;
}

/** Merges a whole stack at once, so that a map is copied once however many layers add to it. */
function mergeStack([first, ...rest]: readonly [Entry, ...Entry[]]): Entry {
  let top = first;
  let maps = [entriesIn(first.value)];
  for (const entry of rest) {
    const deep = entry.value.kind === "map" && top.value.kind === "map";
    if (deep) maps.push(entriesIn(entry.value));
    else maps = [entriesIn(entry.value)];
    top = { ...entry, overrode: deep ? top.overrode : top };
  }
  return maps.length > 1 ? { ...top, value: mapNode(top.value, mergeEntries(maps)) } : top;
}

/** The same rule for values without positions. `visit` hears of each map that is copied. */
export function mergeValues(
  base: ValueMap,
  top: ValueMap,
  visit: (size: number) => void,
): ValueMap {
  visit(base.size + top.size);
  const merged = new Map<string, Value>(base);
  for (const [key, value] of top) {
    const old = merged.get(key);
    if (isMap(old) && isMap(value)) merged.set(key, mergeValues(old, value, visit));
    else if (value !== null || old === undefined) merged.set(key, value);
  }
  return merged;
}
