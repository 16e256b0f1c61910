import { type Span, textOf } from "./source.ts";
import { isList, isMap, type Scalar, type Value } from "./value.ts";

/**
 * A value with its place in a source. Nodes never change, so merging may share them freely. A large
 * file makes its entries and scalars anew whenever they are read, so tell those apart by place.
 */
export type Node = ScalarNode | ListNode | MapNode | FaultNode;

export interface ScalarNode extends Span {
  readonly kind: "scalar";
  readonly value: Scalar;
}

export interface ListNode extends Span {
  readonly kind: "list";
  readonly items: readonly Node[];
}

export interface MapNode extends Span {
  readonly kind: "map";
  readonly entries: Entries;
}

/** Stands in for a value that has been reported. Later stages pass over it in silence. */
export interface FaultNode extends Span {
  readonly kind: "fault";
}

export type Entries = ReadonlyMap<string, Entry>;

/** A key's value. The span is that of the key. */
export interface Entry extends Span {
  readonly value: Node;
  /** What this entry replaced when it was merged on top. */
  readonly overrode?: Entry;
}

export const NO_ENTRIES: Entries = new Map();

export function scalarNode({ source, start, end }: Span, value: Scalar): ScalarNode {
  return { kind: "scalar", source, start, end, value };
}

export function listNode({ source, start, end }: Span, items: readonly Node[]): ListNode {
  return { kind: "list", source, start, end, items };
}

export function mapNode({ source, start, end }: Span, entries: Entries): MapNode {
  return { kind: "map", source, start, end, entries };
}

export function faultNode({ source, start, end }: Span): FaultNode {
  return { kind: "fault", source, start, end };
}

export function entryAt({ source, start, end }: Span, value: Node): Entry {
  return { source, start, end, value };
}

export function isNull(node: Node): boolean {
  return node.kind === "scalar" && node.value === null;
}

/** Whether a key has nothing after it, not even `null`. */
export function isBlank({ value }: Entry): boolean {
  return isNull(value) && !/^(?:null|~)$/i.test(textOf(value));
}

/** The entries of a map. Anything else has none. */
export function entriesIn(node: Node | undefined): Entries {
  return node?.kind === "map" ? node.entries : NO_ENTRIES;
}

/** The items of a list, or a lone value as a list of one. */
export function oneOrMany(node: Node | undefined): readonly Node[] {
  if (!node || isNull(node)) return [];
  return node.kind === "list" ? node.items : [node];
}

/** The entry for `key`, unless it is missing or null: Terraform sends null for "not set". */
export function given(entries: Entries, key: string): Entry | undefined {
  const entry = entries.get(key);
  return entry && !isNull(entry.value) ? entry : undefined;
}

export function scalarIn(node: Node | undefined): Scalar | undefined {
  return node?.kind === "scalar" ? node.value : undefined;
}

export function stringIn(node: Node | undefined): string | undefined {
  const value = scalarIn(node);
  return typeof value === "string" ? value : undefined;
}

export function hasFault(node: Node): boolean {
  if (node.kind === "list") return node.items.some(hasFault);
  if (node.kind !== "map") return node.kind === "fault";
  for (const entry of node.entries.values()) if (hasFault(entry.value)) return true;
  return false;
}

export function toValue(node: Node): Value {
  if (node.kind === "list") return node.items.map(toValue);
  return node.kind === "map" ? toValueMap(node.entries) : (scalarIn(node) ?? null);
}

export function toValueMap(entries: Entries): Map<string, Value> {
  const map = new Map<string, Value>();
  for (const [key, entry] of entries) map.set(key, toValue(entry.value));
  return map;
}

/** A computed value as a node, all of it placed at `span`. */
export function fromValue(value: Value, span: Span): Node {
  if (isList(value))
    return listNode(
      span,
      value.map((item) => fromValue(item, span)),
    );
  if (!isMap(value)) return scalarNode(span, value);
  const entries = new Map<string, Entry>();
  for (const [key, item] of value) entries.set(key, entryAt(span, fromValue(item, span)));
  return mapNode(span, entries);
}
