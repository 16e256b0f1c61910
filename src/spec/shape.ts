import type { ValidateFunction } from "ajv";
import type { Report } from "../core/diagnostics/report.ts";
import { type Entry, faultNode, listNode, type MapNode, mapNode, type Node } from "../core/node.ts";
import { ownViolations } from "./schema/own.ts";

/** Checks the `keys` of a layer against a schema, and puts a fault in the place of each wrong part. */
export function checkShape(
  layer: MapNode,
  keys: readonly string[],
  schema: ValidateFunction,
  report: Report,
): MapNode {
  const reserved = mapNode(
    layer,
    new Map([...layer.entries].filter(([key]) => keys.includes(key))),
  );
  const violations = ownViolations(schema, reserved, "the spec");
  if (violations.length === 0) return layer;

  // By place, since the scalars of a large file are made anew whenever they are read.
  const invalid = new Set<string>();
  const identity = (node: Node): string => `${node.kind} ${node.start} ${node.end}`;
  for (const { node, ...finding } of violations) {
    report.add(finding);
    invalid.add(identity(node));
  }
  const blankIn = ({ entries }: MapNode): [string, Entry][] =>
    [...entries].map(([key, entry]) => [key, { ...entry, value: blank(entry.value) }]);
  const blank = (node: Node): Node => {
    if (invalid.has(identity(node))) return faultNode(node);
    if (node.kind === "list") return listNode(node, node.items.map(blank));
    return node.kind === "map" ? mapNode(node, new Map(blankIn(node))) : node;
  };
  return mapNode(layer, new Map([...layer.entries, ...blankIn(reserved)]));
}
