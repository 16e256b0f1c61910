// Nested settings as a flat list of fields, which is how people compare them.
import { formatPath } from "../core/diagnostics/data-path.ts";
import { toJson } from "../core/json.ts";
import { sortedEntries } from "../core/order.ts";
import { isMap, type Value, type ValueMap } from "../core/value.ts";

export interface Leaf {
  readonly path: readonly string[];
  readonly value: Value;
}

/** Dotted name -> value. */
export type Fields = ValueMap;

/** Everything in `map` that is not itself a map with keys, in the order of the names. */
export function leavesOf(map: ValueMap, above: readonly string[] = []): Leaf[] {
  return sortedEntries(map).flatMap(([key, value]) => {
    const path = [...above, key];
    return isMap(value) && value.size > 0 ? leavesOf(value, path) : [{ path, value }];
  });
}

export function fieldsOf(leaves: readonly Leaf[]): Fields {
  return new Map(leaves.map(({ path, value }) => [formatPath(path), value]));
}

/** JSON, but a word needs no quotes unless it could be taken for a value of another type. */
export function literal(value: Value): string {
  const isWord =
    typeof value === "string" &&
    /^[\p{L}\p{N}_/][\p{L}\p{N}_.,/:@+-]*$/u.test(value) &&
    !/^(?:true|false|null|unset|\d+(?:\.\d+)?(?:e[+-]?\d+)?)$/.test(value);
  return isWord ? value : toJson(value);
}

/** `comment="rack 4" mtu=9216` */
export function formatFields(fields: Fields): string {
  return [...fields].map(([name, value]) => `${name}=${literal(value)}`).join(" ");
}

/** A row's key, in quotes if it has a space that nobody would see, or the braces of folded keys. */
export function visibleKey(key: string): string {
  return key !== "" && key === key.trim() && !/[{}]/.test(key) ? key : toJson(key);
}
