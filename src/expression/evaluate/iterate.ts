import { compareText } from "../../core/order.ts";
import { isList, type Value, type ValueList, type ValueMap } from "../../core/value.ts";
import { isSet } from "../types/type.ts";

/** A map may be visited once a row, so its order is kept if it has many keys, or long ones. */
export const MANY_KEYS = 32;
const LONG_KEY = 256;
const orders = new WeakMap<ValueMap, readonly string[]>();

/** The keys of a map in Terraform's order. */
export function sortedKeys(map: ValueMap): readonly string[] {
  const known = orders.get(map);
  if (known) return known;
  const keys = [...map.keys()].sort(compareText);
  if (keys.length > MANY_KEYS || keys.some((key) => key.length > LONG_KEY)) orders.set(map, keys);
  return keys;
}

/** What a loop visits. The key is the index in a list, the item in a set, the key in a map. */
export function forEachEntry(
  collection: ValueList | ValueMap,
  visit: (key: Value, item: Value) => void,
): void {
  if (isList(collection)) {
    const keyedByItem = isSet(collection);
    collection.forEach((item, index) => {
      visit(keyedByItem ? item : index, item);
    });
  } else {
    for (const key of sortedKeys(collection)) visit(key, collection.get(key) ?? null);
  }
}
