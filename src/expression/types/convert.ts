import { isList, isMap, type Value, type ValueList, type ValueMap } from "../../core/value.ts";
import type { Budget } from "../evaluate/budget.ts";
import { describe, failure } from "../evaluate/failure.ts";
import { asBool, asNumber, asString } from "./primitives.ts";
import { makeSet } from "./sets.ts";
import {
  type CollectionType,
  collectionTypeOf,
  DYNAMIC,
  hasDynamic,
  listOf,
  mark,
  sameType,
  type Type,
  typeOf,
} from "./type.ts";
import { elementFor } from "./unify.ts";

/** Converts a value as Terraform does, or throws. A null stays null. */
export function convert(value: Value, type: Type, budget: Budget): Value {
  if (value === null) return null;
  switch (type.kind) {
    case "dynamic":
      return value;
    case "string":
      return typeof value === "string" ? value : budget.spendOn(asString(value, "an item"));
    case "number":
      return asNumber(value, "an item");
    case "bool":
      return asBool(value, "an item");
    case "list":
    case "set":
      if (isList(value)) return toSequence(value, type, budget);
      break;
    case "map":
      if (isMap(value)) return toMap(value, type, budget);
      break;
    case "tuple":
      if (!isList(value) || value.length !== type.items.length) break;
      return budget.spendOn(
        value.map((item, index) => convert(item, type.items[index] ?? DYNAMIC, budget)),
      );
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
  if (isAlready(value, type, budget)) return value;
  const { items, element } = convertItems(value, value, type.element, budget);
  return type.kind === "set" ? makeSet(items, element, budget) : mark(items, listOf(element));
}

export function toMap(value: ValueMap, type: CollectionType, budget: Budget): ValueMap {
  if (isAlready(value, type, budget)) return value;
  const { items, element } = convertItems(value, [...value.values()], type.element, budget);
  const entries = [...value.keys()].map((key, index) => [key, items[index] ?? null] as const);
  return mark(new Map(entries), { kind: "map", element });
}

function toObject(value: ValueMap, attributes: ReadonlyMap<string, Type>, budget: Budget) {
  const object = new Map<string, Value>();
  for (const [name, type] of attributes) {
    const item = value.get(name);
    if (item === undefined) throw unlikeItems();
    object.set(name, convert(item, type, budget));
  }
  return budget.spendOn(object);
}

function isAlready(value: ValueList | ValueMap, type: CollectionType, budget: Budget): boolean {
  const own = collectionTypeOf(value);
  if (own?.kind !== type.kind) return false;
  return type.element === DYNAMIC || sameType(own.element, type.element, budget);
}

function convertItems(from: ValueList | ValueMap, all: ValueList, wanted: Type, budget: Budget) {
  const target = wanted === DYNAMIC ? elementFor(typeOf(from, budget), wanted, budget) : wanted;
  if (!target) throw unlikeItems();
  budget.spendOn(from);
  const items = all.map((item) => convert(item, target, budget));
  if (!hasDynamic(target, budget)) return { items, element: target };

  // Where the target leaves a type open, the items have to agree on it by themselves.
  let element: Type | undefined;
  for (const item of items) {
    const type = typeOf(item, budget, target);
    if (type === DYNAMIC) continue;
    element ??= type;
    if (!sameType(element, type, budget)) throw unlikeItems();
  }
  return { items, element: element ?? target };
}

function unlikeItems() {
  return failure("the items have no type in common", SAME_SHAPE);
}
