import { Fault, type Range } from "../../core/diagnostics/fault.ts";
import { didYouMean } from "../../core/diagnostics/suggest.ts";
import { isList, isMap, type Value, type ValueMap } from "../../core/value.ts";
import { quote } from "../../core/wording.ts";
import { type Expression, type ExpressionOf, rangeOf } from "../syntax/tree.ts";
import { asNumber, asString } from "../types/primitives.ts";
import { DYNAMIC, isSet, partOf, type Type } from "../types/type.ts";
import { describe, failure } from "./failure.ts";

// These return their fault: `try(row.optional, ...)` may meet one a row, and throwing is slow.

export function attributeOf(target: Value, node: ExpressionOf<"attribute">): Value | Fault {
  const { name, end } = node;
  const value = isMap(target) ? target.get(name) : undefined;
  if (value !== undefined) return value;

  const range = { start: end - name.length, end };
  if (isMap(target)) return missingKey(target, name, range);
  const hint = isList(target)
    ? `Pick one item, as in list[0].${name}, or take it from each with list[*].${name}.`
    : NOTHING_INSIDE;
  return failure(`cannot read ${quote(name)} from ${describe(target)}`, hint, range);
}

export function itemOf(target: Value, key: Value, where: Range): Value | Fault {
  if (isMap(target)) {
    const name = asString(key, "a key", where);
    const value = target.get(name);
    return value === undefined ? missingKey(target, name, rangeOf(where)) : value;
  }
  if (!isList(target)) return failure(`cannot index ${describe(target)}`, NOTHING_INSIDE, where);
  if (isSet(target)) {
    const hint = "Loop over it, or make it a list first: [for item in set : item].";
    return failure("cannot index a set, since its items have no positions", hint, where);
  }
  const index = asNumber(key, "the index of a list", where);
  const value = typeof index === "number" ? target[index] : undefined;
  if (value !== undefined) return value;
  return failure(
    `a list of ${target.length} has no item at ${describe(index).replace("the number", "index")}`,
    "Indexes are whole numbers from 0. Use element(list, index) to wrap around, or try(...).",
    where,
  );
}

/** The type that a splat's steps lead to, which Terraform checks even if there are no items. */
export function typeAfter(steps: Expression, item: Type): Type {
  if (steps.kind === "name") return item;
  if (steps.kind !== "attribute" && steps.kind !== "index") return DYNAMIC;
  const target = typeAfter(steps.target, item);
  const key =
    steps.kind === "attribute" ? steps.name : steps.key.kind === "literal" && steps.key.value;
  if (target === DYNAMIC || key === false) return DYNAMIC;
  const part = target.kind === "set" ? undefined : partOf(target, String(key));
  if (part) return part;
  const hint = "Check the steps after the splat against the shape of the items.";
  throw failure(`the items of this list have no ${quote(String(key))}`, hint, steps);
}

const NOTHING_INSIDE = "If it is not always a map or list, give a fallback with try(..., null).";

/** A map that can tell a misspelt key from one that is only absent, as a row of a CSV file can. */
export interface ClosedMap extends ValueMap {
  /** Gives the fault for a key that the map lacks, or throws one that nothing may catch. */
  readonly absence: (key: string, range?: Range) => Fault;
}

export function isClosed(value: Value | undefined): value is ClosedMap {
  return isMap(value) && "absence" in value;
}

/** Ask even if there is a fallback: it throws if the key is a typo. */
export function missingKey(map: ValueMap, key: string, range?: Range): Fault {
  if (isClosed(map)) return map.absence(key, range);
  const hint = () =>
    `${map.size > 0 ? didYouMean(key, map.keys()) : "The map is empty."} If it is optional, give a fallback with try(..., null).`;
  return new Fault("missing-attribute", `the map has no key ${quote(key)}`, hint, range);
}
