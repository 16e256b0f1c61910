import type { Fault } from "../../core/diagnostics/fault.ts";
import {
  isList,
  isMap,
  isScalar,
  type Value,
  type ValueList,
  type ValueMap,
} from "../../core/value.ts";
import type { Budget } from "../evaluate/budget.ts";
import { describe, failure } from "../evaluate/failure.ts";
import { priceOfMaking, priceOfMark, priceOfType } from "../evaluate/prices.ts";
import { asBool, asNumber, asString } from "./primitives.ts";
import { makeSet, priceOfSet } from "./sets.ts";
import {
  type CollectionType,
  collectionTypeOf,
  DYNAMIC,
  hasDynamic,
  listOf,
  mark,
  sameType,
  type Type,
} from "./type.ts";
import { typeOf } from "./type-of.ts";
import { elementFor } from "./unify.ts";

/** Converts a value as Terraform does, or throws. A null stays null. */
export function convert(value: Value, type: Type, budget: Budget): Value {
  if (value === null) return null;
  if (type !== DYNAMIC && !isScalar(value)) {
    const isKept = isAlready(value, type);
    // Paid as it goes, since it stops at each part that has the right type already.
    budget.spend(
      isKept ? Math.min(priceOfMark(value), priceOfType(type)) : priceOfConverting(value, type),
    );
    if (isKept) return value;
  }
  switch (type.kind) {
    case "dynamic":
      return value;
    case "string":
      return asString(value, "an item");
    case "number":
      return asNumber(value, "an item");
    case "bool":
      return asBool(value, "an item");
    case "list":
    case "set":
      if (isList(value)) return asSequence(value, type, budget);
      break;
    case "map":
      if (isMap(value)) return asMap(value, type, budget);
      break;
    case "tuple":
      if (!isList(value) || value.length !== type.items.length) break;
      return value.map((item, index) => convert(item, type.items[index] ?? DYNAMIC, budget));
    case "object":
      if (isMap(value)) return toObject(value, type.attributes, budget);
  }
  throw failure(`cannot convert ${describe(value)} to the ${type.kind} type beside it`, SAME_SHAPE);
}

const SAME_SHAPE = "Terraform needs one type here. Give the values the same shape.";

/** A list whose items all have one type, which may take converting some of them. */
export function toList(items: ValueList, budget: Budget): ValueList {
  return toSequence(items, listOf(DYNAMIC), budget);
}

export function toSequence(value: ValueList, type: CollectionType, budget: Budget): ValueList {
  return convert(value, type, budget) as ValueList;
}

function priceOfConverting(value: Value, type: Type): number {
  const sorting = type.kind === "set" && isList(value) ? priceOfSet(value) : 0;
  return priceOfMaking(value) + priceOfMark(value) + priceOfType(type) + sorting;
}

function asSequence(value: ValueList, type: CollectionType, budget: Budget): ValueList {
  const { items, element } = convertItems(value, value, type.element, budget);
  return type.kind === "set" ? makeSet(items, element) : mark(items, listOf(element));
}

function asMap(value: ValueMap, type: CollectionType, budget: Budget): ValueMap {
  const { items, element } = convertItems(value, [...value.values()], type.element, budget);
  const entries = [...value.keys()].map((key, index) => [key, items[index] ?? null] as const);
  return mark(new Map(entries), { kind: "map", element });
}

function toObject(
  value: ValueMap,
  attributes: ReadonlyMap<string, Type>,
  budget: Budget,
): ValueMap {
  const object = new Map<string, Value>();
  for (const [name, type] of attributes) {
    const item = value.get(name);
    if (item === undefined) throw unlikeItems();
    object.set(name, convert(item, type, budget));
  }
  return object;
}

function isAlready(value: ValueList | ValueMap, type: Type): boolean {
  const own = collectionTypeOf(value);
  if (own?.kind !== type.kind || !("element" in type)) return false;
  return type.element === DYNAMIC || sameType(own.element, type.element);
}

function convertItems(
  from: ValueList | ValueMap,
  all: ValueList,
  wanted: Type,
  budget: Budget,
): { items: Value[]; element: Type } {
  const target = wanted === DYNAMIC ? elementFor(typeOf(from, budget), wanted, budget) : wanted;
  if (!target) throw unlikeItems();
  const items = all.map((item) => convert(item, target, budget));
  if (!hasDynamic(target)) return { items, element: target };

  // Where the target leaves a type open, the items have to agree on it by themselves.
  let element: Type | undefined;
  for (const item of items) {
    const type = typeOf(item, budget, target);
    if (type === DYNAMIC) continue;
    element ??= type;
    if (!sameType(element, type)) throw unlikeItems();
  }
  return { items, element: element ?? target };
}

function unlikeItems(): Fault {
  return failure("the items have no type in common", SAME_SHAPE);
}
