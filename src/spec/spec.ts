import { mergeEntries } from "../core/merge.ts";
import { type Entries, entriesIn, type MapNode } from "../core/node.ts";
import { PORT_KEYS } from "./keys.ts";

/** A spec that has been read. Whatever its format, it has the keys of format 2. */
export interface Spec {
  /** Lowest first, and at least one. */
  readonly layers: readonly MapNode[];
  /** The layers merged, without the port sections, whose ranges must be expanded first. */
  readonly merged: Entries;
  /** The user's own data, written and loaded. */
  readonly data: Entries;
}

export function specOf(layers: readonly MapNode[]): Spec {
  const merged = mergeEntries(layers.map(withoutPorts));
  return { layers, merged, data: dataIn(merged) };
}

export function dataIn(entries: Entries): Entries {
  return entriesIn(entries.get("data")?.value);
}

function withoutPorts({ entries }: MapNode): Entries {
  const rest = new Map(entries);
  for (const key of PORT_KEYS) rest.delete(key);
  return rest;
}
