import { entriesIn, type Node } from "../../core/node.ts";
import type { Span } from "../../core/source.ts";
import { isList, isMap, isScalar, type Value } from "../../core/value.ts";
import type { Budget } from "../../expression/evaluate/budget.ts";
import { normalize } from "../../expression/text/text.ts";
import type { CsvTable } from "../../formats/csv/read-csv.ts";
import { csvValues } from "./csv-values.ts";
import type { Step, Turn } from "./turn.ts";

/** Makes values from the spec's data, and finds the way back when a message needs a place. */
export class Origins {
  readonly #roots = new Map<Node, Value | undefined>();
  #nodes: Map<Value, Node> | undefined;

  constructor(private readonly budget: Budget) {}

  /** Undefined if any of it is at fault. Strings are put in NFC, as Terraform holds them. */
  valueFor(root: Node): Value | undefined {
    let isSound = true;
    const convert = (node: Node): Value => {
      switch (node.kind) {
        case "scalar":
          return typeof node.value === "string" ? normalize(node.value) : node.value;
        case "list":
          return isCsvTable(node) ? csvValues(node, this.budget) : node.items.map(convert);
        case "map": {
          const map = new Map<string, Value>();
          for (const [key, entry] of node.entries) map.set(key, convert(entry.value));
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
      this.#nodes = undefined;
    }
    return this.#roots.get(root);
  }

  /** The node that a list or map was made from, unless an expression made it. */
  nodeOf(value: Value): Node | undefined {
    if (!this.#nodes) {
      const nodes = new Map<Value, Node>();
      const visit = (made: Value, node: Node | undefined): void => {
        if (!node || isScalar(made)) return;
        nodes.set(made, node);
        if (isMap(made)) {
          for (const [key, item] of made)
            if (!isScalar(item)) visit(item, entriesIn(node).get(key)?.value);
        }
        if (isList(made) && node.kind === "list")
          for (const [i, item] of made.entries()) visit(item, node.items[i]);
      };
      for (const [node, made = null] of this.#roots) visit(made, node);
      this.#nodes = nodes;
    }
    return this.#nodes.get(value);
  }

  /** Where the item of a step is written. */
  placeOf({ collection, key, item }: Step): Span | undefined {
    const parent = this.nodeOf(collection);
    return (
      (parent?.kind === "list" ? parent.items[Number(key)] : entriesIn(parent).get(String(key))) ??
      this.nodeOf(item)
    );
  }

  /** Where the items of a turn's loops are written, outermost first. */
  placesOf(turn: Turn): Span[] {
    return turn.steps().flatMap((step) => this.placeOf(step) ?? []);
  }
}

function isCsvTable(node: Node): node is CsvTable {
  return "columns" in node;
}
