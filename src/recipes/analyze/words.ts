import { childrenOf, type Expression } from "../../expression/syntax/tree.ts";

/** Whatever in an expression could be a key of the data. */
export function wordsIn(node: Expression): string[] {
  if (node.kind === "literal") return typeof node.value === "string" ? [node.value] : [];
  const inside = childrenOf(node).flatMap(wordsIn);
  return node.kind === "name" || node.kind === "attribute" ? [node.name, ...inside] : inside;
}

/** The fields that an expression reads, as `.field`, `["field"]` or with `lookup`. */
export function fieldsIn(node: Expression): string[] {
  const inside = childrenOf(node).flatMap(fieldsIn);
  if (node.kind === "attribute") return [node.name, ...inside];
  const isKeyed = node.kind === "index" || (node.kind === "call" && node.name === "lookup");
  const key = isKeyed ? childrenOf(node)[1] : undefined;
  return key?.kind === "literal" ? [String(key.value), ...inside] : inside;
}
