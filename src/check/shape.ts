import { validateSpec } from "#generated/validators";
import type { Report } from "../diagnostics/report.ts";
import {
  type Entry,
  faultNode,
  listNode,
  type MapNode,
  mapNode,
  type Node,
} from "../model/node.ts";
import { toPlain } from "./schema/plain.ts";
import { violationsOf } from "./schema/violations.ts";
import { RESERVED_KEYS } from "./spec-keys.ts";

/** Checks a layer against the spec's schema, and puts a fault in the place of each wrong part. */
export function checkShape(layer: MapNode, report: Report): MapNode {
  const reserved = mapNode(
    layer,
    new Map([...layer.entries].filter(([key]) => RESERVED_KEYS.includes(key))),
  );
  if (validateSpec(toPlain(reserved))) return layer;

  const spoilt = new Set<Node>();
  for (const { node, ...finding } of violationsOf(
    validateSpec.errors ?? [],
    reserved,
    "the spec",
  )) {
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
