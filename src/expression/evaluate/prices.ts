// What work costs, in steps. A step stands for about 200 ns or 20 bytes, whichever is more, so the
// count of steps bounds memory as well as time.
//
// - Each node of an expression and each turn of a loop has a fixed price.
// - Each new value costs its own size. The values inside it have been paid for, and may be shared.
// - A call costs the size of its arguments and result, times the `weight` of its function.
// - A function that walks all through a value says so in its `cost`, which is paid before it runs.
//
// Other code pays only for work that no size can foretell, and says why.
import { isList, isMap, type Value, type ValueList, type ValueMap } from "../../core/value.ts";
import { collectionTypeOf, partsOf, type Type } from "../types/type.ts";

export const PRICES = {
  node: 0.2,
  turn: 1,
  call: 1,
  /** One that is thrown and caught. */
  fault: 30,
  /** A map or list that is copied, as in a merge. Each entry of it is one more step. */
  copy: 4,
  /** A character of text that is parsed. */
  parse: 4,
  /** An operation with 512 bits, which any number but a safe integer needs. */
  decimal: 20,
} as const;

/** The price of a new value, without the values inside it. */
export function priceOfMaking(value: Value): number {
  if (typeof value === "string") return 1 + value.length / 8;
  if (typeof value !== "object" || value === null) return 0;
  if (isList(value)) return 3 + value.length / 2;
  if (!isMap(value)) return PRICES.decimal + value.text.length / 4;
  // Long keys are slow to sort.
  let price = 6;
  for (const key of value.keys()) price += Math.max(2, key.length / 16);
  return price;
}

/** The price of one pass over a value, without the values inside it. */
export function priceOfReading(value: Value): number {
  if (typeof value === "string") return value.length / 32;
  if (typeof value !== "object" || value === null) return 0;
  return (isList(value) ? value.length : isMap(value) ? value.size : value.text.length) / 8;
}

/** The price of a walk through all of a value, to compare, sort or encode it. */
export function priceOfWalking(value: Value): number {
  if (typeof value !== "object" || value === null)
    return typeof value === "string" ? 1 + value.length / 32 : 0.5;
  return isList(value) || isMap(value) ? priceOfNested(value) : 2 + priceOfReading(value);
}

const priceOfNested = remembered((value: ValueList | ValueMap) => {
  let price = priceOfMaking(value) / 2 + priceOfMark(value);
  for (const item of value.values()) price += priceOfWalking(item);
  return price;
});

/** The price of a walk through a type. */
export const priceOfType: (type: Type) => number = remembered((type: Type) =>
  partsOf(type).reduce((price, part) => price + priceOfType(part), PRICES.node as number),
);

/** The same for the type of a list, set or map, which can be large even if it has no items. */
export function priceOfMark(value: Value | undefined): number {
  const type = (isList(value) || isMap(value)) && collectionTypeOf(value);
  return type ? priceOfType(type) : 0;
}

/** Remembers high prices, so that a part which is shared many times over is measured once. */
export function remembered<T extends object>(measure: (whole: T) => number): (whole: T) => number {
  const prices = new WeakMap<T, number>();
  return (whole) => {
    const known = prices.get(whole);
    if (known !== undefined) return known;
    const price = measure(whole);
    if (price > 100) prices.set(whole, price);
    return price;
  };
}
