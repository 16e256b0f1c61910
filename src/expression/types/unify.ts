import type { Budget } from "../evaluate/budget.ts";
import { priceOfType } from "../evaluate/prices.ts";
import {
  DYNAMIC,
  everyPart,
  partOf,
  partsOf,
  STRING,
  sameType,
  sizeOf,
  type Type,
} from "./type.ts";

/** The one type that Terraform would convert all of these to, if there is any. */
export function unify(all: readonly Type[], budget: Budget): Type | undefined {
  const types = [...new Set(all)];
  const [first] = types;
  if (first === undefined || types.length === 1) return first;
  // Paid at each level, since a failed attempt is tried again in another way.
  budget.spend(types.reduce((price, type) => price + 1 + 2 * priceOfType(type), 5));

  const kinds = new Set(types.map((type) => type.kind));
  const hasNull = kinds.delete("dynamic");
  if (kinds.size === 1 && !types.some(isPrimitive)) {
    return hasNull ? DYNAMIC : unifyAlike(first, types, budget);
  }
  if (kinds.has("object") && kinds.has("tuple")) return undefined;
  if (kinds.size === 2) {
    const mixed =
      (kinds.has("list") && kinds.has("tuple") && unifyMixed(types, "tuple", "list", budget)) ||
      (kinds.has("map") && kinds.has("object") && unifyMixed(types, "object", "map", budget));
    if (mixed) return mixed;
  }
  return mostGeneral(types, budget).find((wanted) => takesAll(wanted, types, budget));
}

function isPrimitive({ kind }: Type): boolean {
  return kind === "string" || kind === "number" || kind === "bool";
}

function takesAll(wanted: Type, types: readonly Type[], budget: Budget): boolean {
  return types.every((type) => canConvert(type, wanted, budget));
}

/** Types of one kind. Tuples or objects of unlike shapes become a list or map. */
function unifyAlike(first: Type, types: readonly Type[], budget: Budget): Type | undefined {
  if ("element" in first) return asCollection(first.kind, types, budget);
  const sameShape = (type: Type) =>
    sizeOf(type) === sizeOf(first) && everyPart(type, first, () => true);

  if (types.every(sameShape)) {
    const keys = first.kind === "object" ? first.attributes.keys() : partsOf(first).keys();
    const parts = new Map<string, Type>();
    for (const key of keys) {
      const across = types.map((type) => partOf(type, key) ?? DYNAMIC);
      const part = unify(across, budget);
      if (!part) return undefined;
      parts.set(String(key), part);
    }
    const unified: Type =
      first.kind === "object"
        ? { kind: "object", attributes: parts }
        : { kind: "tuple", items: [...parts.values()] };
    if (takesAll(unified, types, budget)) return unified;
  }
  return asCollection(first.kind === "object" ? "map" : "list", types, budget);
}

function asCollection(
  kind: "list" | "set" | "map",
  types: readonly Type[],
  budget: Budget,
): Type | undefined {
  const element = unify(types.flatMap(partsOf), budget);
  const unified: Type | undefined = element && { kind, element };
  return unified && takesAll(unified, types, budget) ? unified : undefined;
}

/** Tuples among lists, or objects among maps. */
function unifyMixed(
  types: readonly Type[],
  loose: string,
  kind: "list" | "map",
  budget: Budget,
): Type | undefined {
  const structures = types.filter((type) => type.kind === loose);
  const collection = asCollection(kind, structures, budget);
  if (!collection) return undefined;
  const collections = types.map((type) => (type.kind === loose ? collection : type));
  const unified = unify(collections, budget);
  return unified?.kind === kind ? unified : undefined;
}

/** The different types among these, those that can hold more kinds of value first. */
function mostGeneral(types: readonly Type[], budget: Budget): Type[] {
  const different: Type[] = [];
  for (const type of types) {
    if (different.some((other) => sameType(type, other))) continue;
    // Each of these is compared with all the types.
    budget.spend(types.length * (0.5 + priceOfType(type)));
    different.push(type);
  }
  const above = (type: Type) => different.filter((other) => generality(other, type) > 0);
  const ranks = new Map(different.map((type) => [type, above(type).length]));
  return different.sort((a, b) => (ranks.get(a) ?? 0) - (ranks.get(b) ?? 0));
}

const GENERAL_FIRST = [
  ["list", "tuple", "set"],
  ["map", "object"],
];

/** Positive if `a` is the more general, negative if `b` is, and zero if neither. */
function generality(a: Type, b: Type): number {
  if (a === DYNAMIC || b === DYNAMIC) return Number(b === DYNAMIC) - Number(a === DYNAMIC);
  if (isPrimitive(a) && isPrimitive(b)) return Number(a === STRING) - Number(b === STRING);
  if (a.kind !== b.kind) {
    const order = GENERAL_FIRST.find((kinds) => kinds.includes(a.kind) && kinds.includes(b.kind));
    return order ? Math.sign(order.indexOf(b.kind) - order.indexOf(a.kind)) : 0;
  }
  const verdicts = new Set<number>();
  const comparable =
    sizeOf(a) === sizeOf(b) && everyPart(a, b, (x, y) => !!verdicts.add(generality(x, y)));
  return comparable ? Number(verdicts.has(1)) - Number(verdicts.has(-1)) : 0;
}

/** Whether some values of one type convert to the other: a string may hold a number. */
export function canConvert(from: Type, to: Type, budget: Budget): boolean {
  if (from === to || from === DYNAMIC || to === DYNAMIC) return true;
  if (isPrimitive(from) || isPrimitive(to)) {
    return isPrimitive(from) && isPrimitive(to) && (from === STRING || to === STRING);
  }
  const keyed = ({ kind }: Type) => kind === "map" || kind === "object";
  if (keyed(from) !== keyed(to)) return false;
  if ("element" in to) {
    const element = elementFor(from, to.element, budget);
    return element !== undefined && takesAll(element, partsOf(from), budget);
  }
  if (to.kind === "tuple" && (from.kind !== "tuple" || sizeOf(from) !== sizeOf(to))) return false;
  return everyPart(from, to, (x, y) => canConvert(x, y, budget));
}

/** The element type of a collection made from `from`. Where any will do, its items decide. */
export function elementFor(from: Type, wanted: Type, budget: Budget): Type | undefined {
  if (wanted !== DYNAMIC) return wanted;
  const parts = partsOf(from);
  const element = parts.length === 0 ? DYNAMIC : unify(parts, budget);
  const onlyFitsNulls = element === DYNAMIC && parts.some((part) => part !== DYNAMIC);
  return onlyFitsNulls && from.kind === "tuple" ? undefined : element;
}
