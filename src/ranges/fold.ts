import { Fault } from "../diagnostics/fault.ts";
import { LIMITS } from "../model/limits.ts";
import { compareNatural } from "../model/order.ts";
import { expandSelector, type Grammar } from "./selector.ts";

/**
 * The shortest plain way to write `names` as selector items: `ether1-ether12`, `ether14`. Each item
 * is read back with the grammar before it is used, so it always expands to just its own ports.
 */
export function foldItems(names: Iterable<string>, grammar: Grammar = expandSelector): string[] {
  const items: string[] = [];
  for (const run of consecutiveRuns(names)) {
    const [first = "", last = first] = [run[0], run.at(-1)];
    const [head, from, tail] = splitAtLastNumber(first);
    const to = splitAtLastNumber(last)[1];
    const ranges = [
      `${first}-${last}`,
      `${head}[${from}-${to}]${tail}`,
      `${first}-${to}`,
      `${first}..${last}`,
      `${first}..${to}`,
    ];
    const range = run.length > 1 ? ranges.find((item) => expandsTo(item, run, grammar)) : undefined;
    if (range) items.push(range);
    else for (const name of run) items.push(expandsTo(name, [name], grammar) ? name : `=${name}`);
  }
  return items;
}

/** `names` as one selector. */
export function fold(names: Iterable<string>, grammar: Grammar = expandSelector): string {
  // A numeric item would take the type of the one before it, so those go first, shortest first.
  const rank = (item: string): number =>
    /^[\d/:.-]+$/.test(item) ? (item.split("-")[0] ?? "").split(/\D/).length : Infinity;
  return foldItems(names, grammar)
    .sort((a, b) => Number(rank(a) > rank(b)) - Number(rank(a) < rank(b)))
    .join(",");
}

function splitAtLastNumber(name: string): [head: string, digits: string, tail: string] {
  const [, head = name, digits = "", tail = ""] = /^(.*?)(\d+)(\D*)$/.exec(name) ?? [];
  return [head, digits, tail];
}

function consecutiveRuns(names: Iterable<string>): string[][] {
  const open = new Map<string, string[]>();
  const runs: string[][] = [];
  for (const name of [...names].sort(compareNatural)) {
    const run = open.get(name) ?? [];
    open.delete(name);
    if (run.push(name) === 1) runs.push(run);
    const [head, digits, tail] = splitAtLastNumber(name);
    if (digits === "" || run.length === LIMITS.namesPerSelector) continue;
    open.set(head + String(BigInt(digits) + 1n).padStart(digits.length, "0") + tail, run);
  }
  return runs;
}

function expandsTo(item: string, wanted: readonly string[], grammar: Grammar): boolean {
  try {
    const { names } = grammar(item);
    return names.size === wanted.length && wanted.every((name) => names.has(name));
  } catch (error) {
    if (error instanceof Fault) return false;
    throw error;
  }
}
