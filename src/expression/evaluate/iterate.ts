import { compareText } from "../../core/order.ts";
import { isList, type Value, type ValueList, type ValueMap } from "../../core/value.ts";
import { isSet } from "../types/type.ts";
import type { Budget } from "./budget.ts";

/** A large map may be visited once a row, so its order is kept. */
const LARGE = 32;
const orders = new WeakMap<ValueMap, readonly string[]>();

/** The keys of a map in Terraform's order. */
export function sortedKeys(map: ValueMap, budget?: Budget): readonly string[] {
  const known = map.size > LARGE ? orders.get(map) : undefined;
  if (known) return known;
  const keys = sortedText([...map.keys()], budget);
  if (map.size > LARGE) orders.set(map, keys);
  return keys;
}

/** Sorts a new array of strings in place, in Terraform's order. */
export function sortedText(fresh: string[], budget?: Budget): string[] {
  const length = fresh.reduce((sum, text) => sum + text.length, 0);
  budget?.spendOnSorting(fresh.length, length);
  return fresh.sort(compareText);
}

/** What a loop visits. The key is the index in a list, the item in a set, the key in a map. */
export function forEachEntry(
  collection: ValueList | ValueMap,
  visit: (key: Value, item: Value) => void,
  budget?: Budget,
): void {
  if (isList(collection)) {
    const keyedByItem = isSet(collection);
    collection.forEach((item, index) => {
      visit(keyedByItem ? item : index, item);
    });
  } else {
    for (const key of sortedKeys(collection, budget)) visit(key, collection.get(key) ?? null);
  }
}
