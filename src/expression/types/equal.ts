import { Decimal } from "../../core/decimal.ts";
import { isList, isMap, type Value, type ValueList, type ValueMap } from "../../core/value.ts";
import type { Budget } from "../evaluate/budget.ts";
import { PRICES, priceOfMark, priceOfReading } from "../evaluate/prices.ts";
import { collectionTypeOf, sameType } from "./type.ts";

/** Terraform's `==`. It converts nothing: `1` is not `"1"`, and a list is not a tuple. */
export function equal(a: Value, b: Value | undefined, budget: Budget): boolean {
  if (typeof a === "object" && a === b) return true;
  // Paid as it goes, since most comparisons of large values end at once.
  budget.spend(PRICES.node + (typeof a === "string" ? priceOfReading(a) : priceOfMark(a)));
  if (typeof a !== "object" || a === null) return a === b;
  if (a instanceof Decimal) return b instanceof Decimal && a.text === b.text;

  if (isList(a)) {
    if (!isList(b) || a.length !== b.length || !sameKind(a, b)) return false;
    return a.every((item, index) => equal(item, b[index], budget));
  }
  if (!isMap(a) || !isMap(b) || a.size !== b.size || !sameKind(a, b)) return false;
  for (const [key, item] of a) {
    if (!equal(item, b.get(key), budget)) return false;
  }
  return true;
}

function sameKind(a: ValueList | ValueMap, b: ValueList | ValueMap): boolean {
  const [x, y] = [collectionTypeOf(a), collectionTypeOf(b)];
  return x && y ? sameType(x, y) : x === y;
}
