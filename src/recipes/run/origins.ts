import type { Fault } from "../../core/diagnostics/fault.ts";
import { MapView } from "../../core/map-view.ts";
import { entriesIn, type Node } from "../../core/node.ts";
import type { Span } from "../../core/source.ts";
import { isList, isMap, isScalar, type Value, type ValueMap } from "../../core/value.ts";
import type { Budget } from "../../expression/evaluate/budget.ts";
import type { LoopItem } from "../../expression/evaluate/scope.ts";
import { normalize } from "../../expression/types/strings.ts";
import { isCsvTable } from "../../formats/csv/table.ts";
import { csvRowOf, csvValues } from "./csv-values.ts";
import type { Iteration } from "./iteration.ts";

/** Makes values from the spec's data, and finds the way back when a message needs a place. */
export class Origins {
  readonly #roots = new Map<Node, Value | undefined>();
  /** Most runs need no place, so a root is indexed only when one does. */
  readonly #unindexed: Node[] = [];
  readonly #nodes = new Map<Value, Node>();
  /** The places of rows and other made values. */
  readonly #made = new Map<Value, Span>();
  /** The item that a local has made each map for. Its place is worked out only on request. */
  readonly #madeFor = new WeakMap<ValueMap, LoopItem>();
  /** The near misses of CSV columns that the code which is running has read. */
  readonly misspeltColumns: Fault[] = [];

  constructor(private readonly budget: Budget) {}

  /** Undefined if any of it is at fault. Strings are put in NFC, as Terraform holds them. */
  valueFor(root: Node): Value | undefined {
    let isSound = true;
    const convert = (node: Node): Value => {
      switch (node.kind) {
        case "scalar":
          return typeof node.value === "string" ? normalize(node.value) : node.value;
        case "list":
          if (isCsvTable(node)) return csvValues(node, this.budget, this.misspeltColumns);
          return node.items.map(convert);
        case "map": {
          const { entries } = node;
          if (entries instanceof MapView) return entries.mapValues(({ value }) => convert(value));
          const map = new Map<string, Value>();
          for (const [key, entry] of entries) map.set(key, convert(entry.value));
          return map;
        }
        case "fault":
          isSound = false;
          return null;
      }
    };
    if (!this.#roots.has(root)) {
      const value = convert(root);
      this.#roots.set(root, isSound ? value : undefined);
      this.#unindexed.push(root);
    }
    return this.#roots.get(root);
  }

  /** The node that a list or map was made from, unless an expression made it. */
  nodeOf(value: Value): Node | undefined {
    for (const root of this.#unindexed.splice(0)) this.#index(this.#roots.get(root) ?? null, root);
    return this.#nodes.get(value) ?? csvRowOf(value);
  }

  /** Notes where a row comes from, for messages about the code that reads its table. */
  addRow(row: Value, iteration: Iteration): void {
    const at = this.placesOf(iteration).at(-1);
    if (at && !isScalar(row)) this.#made.set(row, at);
  }

  addMade(map: ValueMap, from: LoopItem): void {
    this.#madeFor.set(map, from);
  }

  /** Where a list or map is written, or else the innermost item of the data that it was made for. */
  placeOfValue(value: Value): Span | undefined {
    if (isMap(value)) {
      let from = this.#madeFor.get(value);
      this.#madeFor.delete(value);
      for (; from && !this.#made.has(value); from = from.outer) {
        const at = this.placeOf(from);
        if (at) this.#made.set(value, at);
      }
    }
    return this.nodeOf(value) ?? this.#made.get(value);
  }

  /** Where the item of a loop is written. */
  placeOf({ collection, key, item }: LoopItem): Span | undefined {
    const parent = this.nodeOf(collection);
    return (
      csvRowOf(item) ??
      (parent?.kind === "list" ? parent.items[Number(key)] : entriesIn(parent).get(String(key))) ??
      this.placeOfValue(item)
    );
  }

  /** Where the items of an iteration's loops are written, outermost first. */
  placesOf(iteration: Iteration): Span[] {
    return iteration.bindings().flatMap((binding) => this.placeOf(binding) ?? []);
  }

  #index(value: Value, node: Node | undefined): void {
    if (!node || isScalar(value)) return;
    this.#nodes.set(value, node);
    if (isCsvTable(node)) return;
    if (isMap(value)) {
      for (const [key, item] of value)
        if (!isScalar(item)) this.#index(item, entriesIn(node).get(key)?.value);
    }
    if (isList(value) && node.kind === "list")
      for (const [i, item] of value.entries()) this.#index(item, node.items[i]);
  }
}
