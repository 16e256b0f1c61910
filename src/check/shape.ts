import type { Report } from "../diagnostics/report.ts";
import {
  type Entry,
  faultNode,
  listNode,
  type MapNode,
  mapNode,
  type Node,
} from "../model/node.ts";
import { ownViolations } from "./schema/own.ts";
import { RESERVED_KEYS } from "./spec-keys.ts";

/** Checks a layer against the spec's schema, and puts a fault in the place of each wrong part. */
export async function checkShape(layer: MapNode, report: Report): Promise<MapNode> {
  const reserved = mapNode(
    layer,
    new Map([...layer.entries].filter(([key]) => RESERVED_KEYS.includes(key))),
  );
  const violations = await ownViolations("spec", reserved);
  if (violations.length === 0) return layer;

  const spoilt = new Set<Node>();
  for (const { node, ...finding } of violations) {
    report.add(finding);
    spoilt.add(node);
  }
  const blankIn = ({ entries }: MapNode): [string, Entry][] =>
    [...entries].map(([key, entry]) => [key, { ...entry, value: blank(entry.value) }]);
  const blank = (node: Node): Node => {
    if (spoilt.has(node)) return faultNode(node);
    if (node.kind === "list") return listNode(node, node.items.map(blank));
    return node.kind === "map" ? mapNode(node, new Map(blankIn(node))) : node;
  };
  return mapNode(layer, new Map([...layer.entries, ...blankIn(reserved)]));
}
