import type { Report } from "../../core/diagnostics/report.ts";
import { type Node, stringIn, toValue } from "../../core/node.ts";
import { textOf } from "../../core/source.ts";
import { isNumber, kindOf } from "../../core/value.ts";
import { type Runs, subtract, unite } from "./runs.ts";
import { badVlan, parseVlanList, type VlanNames } from "./vlan-list.ts";

/** Reads a number, a string or a list of them. Gives undefined once a fault has been reported. */
export function readVlans(node: Node, names: VlanNames, report: Report): Runs | undefined {
  if (node.kind === "fault") return undefined;
  if (node.kind === "list") {
    const parts = node.items.map((item) => readVlans(item, names, report));
    if (!parts.every((part) => part !== undefined)) return undefined;
    return checkExcept(node.items, parts, report) ? unite(parts.flat()) : undefined;
  }
  const value = toValue(node);
  return report.attempt(node, String(value), () => {
    if (typeof value === "string" || isNumber(value)) return parseVlanList(String(value), names);
    throw badVlan(
      `a VLAN is a number or text, not ${kindOf(value)}`,
      "Write VLANs as in [10, 20-29].",
    );
  });
}

/**
 * `except` reaches to the end of its own item. So in `[1-9, except 5]` and `[all except 1, 2]`,
 * which YAML splits at the commas, it would not do what it seems to.
 */
function checkExcept(items: readonly Node[], parts: readonly Runs[], report: Report): boolean {
  const unclear = items.find((item, i) => {
    const text = stringIn(item) ?? "";
    if (/^\s*except\s/i.test(text)) return items.length > 1;
    const next = parts[i + 1];
    const cutAtComma =
      /\sexcept\s/i.test(text) && textOf(item) === text && item.source.text[item.end] === ",";
    return cutAtComma && next !== undefined && subtract(next, parts[i] ?? []).length === 0;
  });
  if (!unclear) return true;
  const hint = 'Write the list as one string, such as "1-100 except 5,7".';
  report.add({
    code: "invalid-vlan",
    at: unclear,
    message: "except does not reach the other items of this list",
    hint,
  });
  return false;
}
