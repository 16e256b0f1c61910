import { normalize } from "../expression/text.ts";
import { entriesIn, type Node, scalarIn } from "../model/node.ts";
import type { Span } from "../model/source.ts";
import { isList, isMap, isScalar, type Value } from "../model/value.ts";
import type { Step } from "./turn.ts";

/** Makes values from the spec's data, and finds the way back when a message needs a place. */
export class Origins {
  readonly #roots = new Map<Node, Value>();
  #nodes: Map<Value, Node> | undefined;

  /** Strings are put in NFC, as Terraform holds them. */
  valueFor(root: Node): Value {
    const convert = (node: Node): Value => {
      if (node.kind === "list") return node.items.map(convert);
      if (node.kind === "map") {
        const map = new Map<string, Value>();
        for (const [key, entry] of node.entries) map.set(key, convert(entry.value));
        return map;
      }
      const value = scalarIn(node) ?? null;
      return typeof value === "string" ? normalize(value) : value;
    };
    if (!this.#roots.has(root)) {
      this.#roots.set(root, convert(root));
      this.#nodes = undefined;
    }
    return this.#roots.get(root) ?? null;
  }

  /** The node that a list or map was made from, unless an expression made it. */
  nodeOf(value: Value): Node | undefined {
    if (!this.#nodes) {
      const nodes = new Map<Value, Node>();
      const visit = (made: Value, node: Node | undefined): void => {
        if (!node || isScalar(made)) return;
        nodes.set(made, node);
        if (isMap(made))
          for (const [key, item] of made) visit(item, entriesIn(node).get(key)?.value);
        if (isList(made) && node.kind === "list")
          for (const [i, item] of made.entries()) visit(item, node.items[i]);
      };
      for (const [node, made] of this.#roots) visit(made, node);
      this.#nodes = nodes;
    }
    return this.#nodes.get(value);
  }

  /** Where the item of a step is written. */
  placeOf({ collection, key, item }: Omit<Step, "loop">): Span | undefined {
    const parent = this.nodeOf(collection);
    return (
      (parent?.kind === "list" ? parent.items[Number(key)] : entriesIn(parent).get(String(key))) ??
      this.nodeOf(item)
    );
  }
}
