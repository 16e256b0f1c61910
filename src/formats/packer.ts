import { getOrMake } from "../core/collections.ts";
import { MapView } from "../core/map-view.ts";
import { type Entries, type Entry, entryAt, type Node, scalarNode } from "../core/node.ts";
import type { Source } from "../core/source.ts";
import type { Scalar } from "../core/value.ts";
import { Spans } from "./spans.ts";

/** In a shorter file the memory does not matter, and plain maps are faster to read. */
export const LARGE_FILE = 4 * 1024 * 1024;
const MOST_SHARED_KEYS = 64;
/** Of each kind. The cache then starts again, so that what never recurs does not pile up. */
const MOST_CACHED = 4096;

/** The values of all the maps of one file, with the place of each key and value. */
interface Store {
  readonly values: (Scalar | Node)[];
  readonly keySpans: Spans;
  readonly valueSpans: Spans;
}

/** Makes each entry, and each scalar's node, whenever it is read. */
class PackedEntries extends MapView<Entry> {
  constructor(
    positions: ReadonlyMap<string, number>,
    private readonly store: Store,
    private readonly first: number,
  ) {
    super(positions);
  }

  protected at(position: number): Entry {
    const { values, keySpans, valueSpans } = this.store;
    const index = this.first + position;
    const value = values[index] ?? null;
    return entryAt(
      keySpans.at(index),
      isNode(value) ? value : scalarNode(valueSpans.at(index), value),
    );
  }
}

function isNode(value: Scalar | Node): value is Node {
  return typeof value === "object" && value !== null && "kind" in value;
}

/** Gives a function that stores the maps of a large file in about a fifth of the memory. */
export function packerFor(source: Source): (entries: Entries) => Entries {
  if (source.text.length < LARGE_FILE) return (entries) => entries;
  const store: Store = { values: [], keySpans: new Spans(source), valueSpans: new Spans(source) };
  const [shapes, words] = [
    new Map<string, ReadonlyMap<string, number>>(),
    new Map<string, string>(),
  ];

  return (entries) => {
    // A map with many keys is rare, and would be held twice while it is packed.
    if (entries.size > MOST_SHARED_KEYS) return entries;
    const first = store.values.length;
    for (const { start, end, value: node } of entries.values()) {
      store.keySpans.add(start, end);
      store.valueSpans.add(node.start, node.end);
      const value = node.kind === "scalar" ? node.value : node;
      const isWord = typeof value === "string" && value.length <= 32;
      store.values.push(isWord ? cached(words, value, () => value) : value);
    }
    const keys = [...entries.keys()];
    const positions = cached(
      shapes,
      JSON.stringify(keys),
      () => new Map(keys.map((key, i) => [key, i])),
    );
    return new PackedEntries(positions, store, first);
  };
}

function cached<T>(cache: Map<string, T>, key: string, make: () => T): T {
  if (cache.size >= MOST_CACHED) cache.clear();
  return getOrMake(cache, key, make);
}
