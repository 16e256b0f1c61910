import { Fault } from "../../core/diagnostics/fault.ts";
import type { Report } from "../../core/diagnostics/report.ts";
import { quote } from "../../core/diagnostics/suggest.ts";
import { LIMITS } from "../../core/limits.ts";
import { type Entries, isNull, type Node, stringIn, toValue } from "../../core/node.ts";
import { textOf } from "../../core/source.ts";
import { isNumber, kindOf } from "../../core/value.ts";
import { type Runs, subtract, unite } from "./runs.ts";
import { badVlan, parseVlanList, type VlanNames } from "./vlan-list.ts";

/** Thrown through a list that uses a name whose own definition has been reported. */
export const BROKEN_NAME = Symbol("broken VLAN name");

/** Reads a number, a string or a list of them. Gives undefined once a fault has been reported. */
export function readVlans(node: Node, names: VlanNames, report: Report): Runs | undefined {
  if (node.kind === "fault") return undefined;
  if (node.kind === "list") {
    const parts = node.items.map((item) => readVlans(item, names, report));
    if (!parts.every((part) => part !== undefined)) return undefined;
    return checkExcept(node.items, parts, report) ? unite(parts.flat()) : undefined;
  }
  const value = toValue(node);
  try {
    return report.attempt(node, String(value), () => {
      if (typeof value === "string" || isNumber(value)) return parseVlanList(String(value), names);
      throw badVlan(
        `a VLAN is a number or text, not ${kindOf(value)}`,
        "Write VLANs as in [10, 20-29].",
      );
    });
  } catch (error) {
    if (error === BROKEN_NAME) return undefined;
    throw error;
  }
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

/** Reads and checks `vlan_names`. A name may use others. */
export function readVlanNames(entries: Entries, report: Report): VlanNames {
  const known = new Map(
    [...entries].filter(([name, entry]) => {
      if (isNull(entry.value)) return false;
      if (!/^(?:all|none|except|to|[\d\s-]*|\d+\s+to\s+\d+)$|,|^\s|\s$/i.test(name)) return true;
      const hint = "A VLAN name has a letter and no comma, and is not all, none, except or to.";
      report.add({
        code: "invalid-vlan",
        at: entry,
        message: `${quote(name)} cannot be a VLAN name`,
        hint,
      });
      return false;
    }),
  );
  const resolved = new Map<string, Runs | undefined>();
  const open = new Set<string>();

  const resolve = (name: string): Runs | undefined => {
    const entry = known.get(name);
    if (!entry || resolved.has(name)) return resolved.get(name);
    if (open.has(name))
      throw badVlan(`the VLAN name ${quote(name)} is defined by itself`, "Give it ids instead.");
    if (open.size >= LIMITS.depth) {
      throw new Fault(
        "limit-depth",
        `VLAN names lead to each other more than ${LIMITS.depth} deep`,
        "Give ids instead.",
      );
    }
    open.add(name);
    resolved.set(name, readVlans(entry.value, names, report));
    open.delete(name);
    return resolved.get(name);
  };
  const names: VlanNames = {
    known,
    get(name) {
      const runs = resolve(name);
      if (runs) return runs;
      throw BROKEN_NAME;
    },
  };
  for (const name of known.keys()) resolve(name);
  return names;
}
