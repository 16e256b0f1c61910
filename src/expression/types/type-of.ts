import { isList, isMap, type Value } from "../../core/value.ts";
import type { Budget } from "../evaluate/budget.ts";
import { priceOfMaking, priceOfType } from "../evaluate/prices.ts";
import {
  BOOL,
  collectionTypeOf,
  DYNAMIC,
  NUMBER,
  partOf,
  STRING,
  sameType,
  type Type,
} from "./type.ts";

/** The type of a value. A null has none of its own, so it takes its part of `expected`. */
export function typeOf(value: Value, budget: Budget, expected: Type = DYNAMIC): Type {
  if (typeof value === "string") return STRING;
  if (typeof value === "boolean") return BOOL;
  if (value !== null && !isList(value) && !isMap(value)) return NUMBER;
  const known = value === null ? expected : collectionTypeOf(value);
  // Paid as it goes, since it stops at a list, set or map of any size. This covers `sameType` too.
  budget.spend(known ? priceOfType(known) : priceOfMaking(value));
  if (known || value === null) return known ?? expected;

  if (isMap(value)) {
    const attributes = new Map<string, Type>();
    for (const [name, item] of value) {
      attributes.set(name, typeOf(item, budget, partOf(expected, name)));
    }
    return { kind: "object", attributes };
  }

  let previous = DYNAMIC;
  const items = value.map((item, index) => {
    // Like rows share one type, which spares most of the work of unifying them.
    const type = typeOf(item, budget, partOf(expected, index));
    if (!sameType(type, previous)) previous = type;
    return previous;
  });
  return { kind: "tuple", items };
}
