import { Decimal } from "../../core/decimal.ts";
import type { Node } from "../../core/node.ts";

/** A node as the plain JSON data that ajv takes. A fault becomes null. */
export function toPlain(node: Node): unknown {
  if (node.kind === "fault") return null;
  if (node.kind === "list") return node.items.map(toPlain);
  if (node.kind === "scalar")
    return node.value instanceof Decimal ? Number(node.value.text) : node.value;
  return Object.fromEntries(Array.from(node.entries, ([key, { value }]) => [key, toPlain(value)]));
}
