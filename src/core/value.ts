import { Decimal } from "./decimal.ts";

/** A `number` is always a safe integer. Every other number is a `Decimal`. */
export type Scalar = string | number | Decimal | boolean | null;

/** Data without positions: what expressions compute and rows hold. Never changed once made. */
export type Value = Scalar | ValueList | ValueMap;
export type ValueList = readonly Value[];
export type ValueMap = ReadonlyMap<string, Value>;

export function isList(value: Value | undefined): value is ValueList {
  return Array.isArray(value);
}

export function isMap(value: Value | undefined): value is ValueMap {
  // Not always a `Map`: a row of a CSV file is a view of its cells.
  return value instanceof Map || (typeof value === "object" && value !== null && "get" in value);
}

export function isNumber(value: Value | undefined): value is number | Decimal {
  return typeof value === "number" || value instanceof Decimal;
}

export function isScalar(value: Value): value is Scalar {
  return !isList(value) && !isMap(value);
}

/** The kind of a value as a message names it: "a string", "a list", "null". */
export function kindOf(value: Value): string {
  if (value === null) return "null";
  if (isList(value)) return "a list";
  if (isMap(value)) return "a map";
  if (isNumber(value)) return "a number";
  return typeof value === "string" ? "a string" : "a bool";
}
