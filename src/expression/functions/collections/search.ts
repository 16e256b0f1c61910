import { getOrMake } from "../../../core/collections.ts";
import type { Value, ValueList } from "../../../core/value.ts";
import { type Budget, MAX_KEY_LENGTH } from "../../evaluate/budget.ts";
import { equal } from "../../types/equal.ts";
import { identityOf } from "../../types/sets.ts";

/** A long list may be searched once a row, so from the second search on it has an index. */
const LONG = 32;
const searched = new WeakSet<ValueList>();
const indexes = new WeakMap<ValueList, ReadonlyMap<Value, number>>();

/** The position of the first item that equals the value, or -1. */
export function positionOf(list: ValueList, value: Value, budget: Budget): number {
  if (list.length > LONG && isIndexed(value)) {
    if (searched.has(list)) return indexOf(list).get(value) ?? -1;
    searched.add(list);
  }
  return list.findIndex((item) => equal(value, item, budget));
}

function isIndexed(value: Value): boolean {
  return typeof value === "string" ? value.length <= MAX_KEY_LENGTH : typeof value !== "object";
}

function indexOf(list: ValueList): ReadonlyMap<Value, number> {
  return getOrMake(indexes, list, () => {
    const index = new Map<Value, number>();
    list.forEach((item, position) => {
      if (isIndexed(item) && !index.has(item)) index.set(item, position);
    });
    return index;
  });
}

/** A test for being among the items, which must have the same type as what is tested. */
export function membershipOf(items: ValueList): (value: Value) => boolean {
  const identities = new Set(items.map((item) => identityOf(item)));
  return (value) => identities.has(identityOf(value));
}
