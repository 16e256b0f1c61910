import { isList, type Value, type ValueList, type ValueMap } from "../../core/value.ts";

/** Terraform's types. `dynamic` is that of a bare null, and as a target it means "any". */
export type Type =
  | { readonly kind: "string" | "number" | "bool" | "dynamic" }
  | CollectionType
  | { readonly kind: "tuple"; readonly items: readonly Type[] }
  | { readonly kind: "object"; readonly attributes: ReadonlyMap<string, Type> };

export interface CollectionType {
  readonly kind: "list" | "set" | "map";
  readonly element: Type;
}

export const STRING: Type = { kind: "string" };
export const NUMBER: Type = { kind: "number" };
export const BOOL: Type = { kind: "bool" };
export const DYNAMIC: Type = { kind: "dynamic" };
export const STRING_LIST: CollectionType = { kind: "list", element: STRING };

/** An array is a tuple and a `Map` an object, unless this hidden property says otherwise. */
const COLLECTION = Symbol("collection type");
type Marked = (ValueList | ValueMap) & { readonly [COLLECTION]?: CollectionType };

/** Makes a new array a list or set, or a new `Map` a map. Without a type, it does nothing. */
export function mark<T extends ValueList | ValueMap>(
  fresh: T,
  type: CollectionType | undefined,
): T {
  return type ? Object.defineProperty(fresh, COLLECTION, { value: type }) : fresh;
}

export function collectionTypeOf(value: Marked): CollectionType | undefined {
  return value[COLLECTION];
}

export function isSet(value: Value): boolean {
  return isList(value) && collectionTypeOf(value)?.kind === "set";
}

export function listOf(element: Type): CollectionType {
  return { kind: "list", element };
}

export function setOf(element: Type): CollectionType {
  return { kind: "set", element };
}

/** That of a list, set or map. A tuple or object leaves it open. */
export function elementTypeOf(value: Marked): Type {
  return collectionTypeOf(value)?.element ?? DYNAMIC;
}

/** Another kind of collection with the same element type. A tuple or object has none. */
export function retyped(value: Marked, kind: CollectionType["kind"]): CollectionType | undefined {
  const type = collectionTypeOf(value);
  return type && { kind, element: type.element };
}

/** The type at an index or key, if there is one. */
export function partOf(type: Type, key: number | string): Type | undefined {
  if (type.kind === "tuple") return type.items[Number(key)];
  if (type.kind === "object") return type.attributes.get(String(key));
  return "element" in type ? type.element : undefined;
}

export function partsOf(type: Type): readonly Type[] {
  if (type.kind === "tuple") return type.items;
  if (type.kind === "object") return [...type.attributes.values()];
  return "element" in type ? [type.element] : [];
}

/** Whether the parts of `b` all have a counterpart in `a`, and each such pair passes the test. */
export function everyPart(a: Type, b: Type, test: (a: Type, b: Type) => boolean): boolean {
  const passes = (part: Type, key: number | string) => {
    const other = partOf(a, key);
    return other !== undefined && test(other, part);
  };
  if (b.kind !== "object") return partsOf(b).every(passes);
  for (const [name, part] of b.attributes) if (!passes(part, name)) return false;
  return true;
}

export function sizeOf(type: Type): number {
  if (type.kind === "tuple") return type.items.length;
  return type.kind === "object" ? type.attributes.size : 0;
}

export function sameType(a: Type, b: Type): boolean {
  if (a === b) return true;
  if (a.kind !== b.kind || sizeOf(a) !== sizeOf(b)) return false;
  return everyPart(a, b, sameType);
}

export function hasDynamic(type: Type): boolean {
  return type === DYNAMIC || partsOf(type).some(hasDynamic);
}
