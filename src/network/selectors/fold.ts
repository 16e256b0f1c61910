// Names back into selectors. Each item is read back with the grammar before it is used, so it
// always expands to just its own ports.

import { getOrMake, groupBy } from "../../core/collections.ts";
import { Fault } from "../../core/diagnostics/fault.ts";
import { LIMITS } from "../../core/limits.ts";
import { compareNatural } from "../../core/order.ts";
import { NUMBER_PATH, splitAtLastNumber } from "./port-name.ts";
import { asLiteral } from "./respell.ts";
import { expandSelector, type Grammar } from "./selector.ts";

/** Fewer names than this are easier to read written out than as `ether[1-5/2]`. */
const SHORTEST_SERIES = 4;

interface Item {
  readonly text: string;
  /** What it expands to, in natural order. */
  readonly names: readonly string[];
}

/** `names` as selector items, in natural order: `ether1-ether12`, `ether14`, `Ethernet[0-124/4]`. */
export function foldItems(names: Iterable<string>): string[] {
  return itemsOf(names).map(({ text }) => text);
}

/** `names` as one selector. */
export function fold(names: Iterable<string>): string {
  // A numeric item would take the type of the one before it, so those go first, shortest first.
  const rank = ({ names: [first = ""] }: Item): number =>
    NUMBER_PATH.exec(first)?.index === 0 ? first.split(/\D/).length : Number.MAX_SAFE_INTEGER;
  return itemsOf(names)
    .sort((a, b) => rank(a) - rank(b))
    .map(({ text }) => text)
    .join(",");
}

/**
 * Folds for a user's own grammar, which has no lists, so each range is a selector of its own. A
 * pattern cannot be run backwards: a range is spelt like one of the `written` selectors instead.
 */
export function foldLike(
  written: Iterable<{ readonly selector: string; readonly names: ReadonlySet<string> }>,
  grammar: Grammar,
): (names: Iterable<string>) => string[] {
  const models = new Map<string, string[]>();
  for (const { selector, names } of written) {
    if (names.has(selector)) continue;
    for (const name of names) getOrMake(models, name, () => []).push(selector);
  }
  const spell = (run: readonly string[]): string | undefined => {
    const [from, to] = endsOf(run);
    for (const model of models.get(run[0] ?? "") ?? []) {
      const range = withEnds(model, from, to).find((text) => expandsTo(text, run, grammar));
      if (range) return range;
    }
    return undefined;
  };
  const alone = (name: string): string =>
    expandsTo(name, [name], grammar) ? name : (spell([name]) ?? name);
  return (names) =>
    consecutiveRuns(names).flatMap((run) => (run.length > 1 && spell(run)) || run.map(alone));
}

/** The names that a selector expands to. A faulty one has none. */
export function namesIn(selector: string, grammar: Grammar): ReadonlySet<string> {
  try {
    return grammar(selector).names;
  } catch (error) {
    if (error instanceof Fault) return new Set();
    throw error;
  }
}

function itemsOf(names: Iterable<string>): Item[] {
  // By their spelling in brackets, since that can take a further pair of brackets.
  const spans = new Map<string, Item>();
  const loose = new Map<string, Item>();
  for (const run of consecutiveRuns(names)) {
    const text = run.length > 1 && spansOf(run).find((span) => expandsTo(span, run));
    if (text) spans.set(inBrackets(run), { text, names: run });
    else for (const name of run) loose.set(name, { text: literally(name), names: [name] });
  }
  // The last free number first, then those before it: Ethernet[1-32]/1, Gi[1-8]/0/[1-48].
  return [...withSeries(loose, [1, 2, 3]), ...withSeries(spans, [3, 4])].sort((a, b) =>
    compareNatural(a.names[0] ?? "", b.names[0] ?? ""),
  );
}

function literally(name: string): string {
  return expandsTo(name, [name]) ? name : asLiteral(name);
}

/** Joins the items whose keys form a series in one of the numbers at `places` from the end. */
function withSeries(items: ReadonlyMap<string, Item>, places: readonly number[]): Item[] {
  const left = new Map(items);
  const joined: Item[] = [];
  for (const fromEnd of places) {
    for (const { text, series } of seriesIn(left.keys(), fromEnd)) {
      const names = series.flatMap((key) => left.get(key)?.names ?? []);
      if (!expandsTo(text, names)) continue;
      joined.push({ text, names });
      for (const key of series) left.delete(key);
    }
  }
  return [...joined, ...left.values()];
}

/** The ways to write a run, the most usual first: `ether1-ether4`, `Gi1/0/1-4`, `ge-0/0/[1-4]`. */
function spansOf(run: readonly string[]): string[] {
  const [first = "", last] = [run[0], run.at(-1)];
  const [head] = splitAtLastNumber(first);
  if (!/\d/.test(head)) return [`${first}-${last}`, inBrackets(run)];
  return head.includes("-") ? [inBrackets(run)] : [`${first}-${endsOf(run)[1]}`, inBrackets(run)];
}

function inBrackets(run: readonly string[]): string {
  const [head, , tail] = splitAtLastNumber(run[0] ?? "");
  return `${head}[${endsOf(run).join("-")}]${tail}`;
}

function endsOf(run: readonly string[]): [from: string, to: string] {
  return [splitAtLastNumber(run[0] ?? "")[1], splitAtLastNumber(run.at(-1) ?? "")[1]];
}

/** Each way to put `from` and `to` in the place of two of the numbers in `model`. */
function withEnds(model: string, from: string, to: string): string[] {
  const parts = model.split(/(\d+)/);
  const texts: string[] = [];
  for (let j = parts.length - 2; j > 1; j -= 2)
    for (let i = j - 2; i > 0; i -= 2) texts.push(parts.with(i, from).with(j, to).join(""));
  return texts;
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

/** Names that differ in one number only, which rises by equal steps. They are in natural order. */
function seriesIn(names: Iterable<string>, fromEnd: number): { text: string; series: string[] }[] {
  const split = [...names].flatMap((name) => {
    const parts = name.split(/(\d+)/);
    const at = parts.length - 2 * fromEnd;
    const [head, tail] = [parts.slice(0, at).join(""), parts.slice(at + 1).join("")];
    return at > 0 ? [{ name, head, digits: parts[at] ?? "", tail }] : [];
  });
  const found: { text: string; series: string[] }[] = [];
  for (const kin of groupBy(split, ({ head, tail }) => `${head.length} ${head}${tail}`).values()) {
    const stepAt = (i: number): number => Number(kin[i + 1]?.digits) - Number(kin[i]?.digits);
    for (let start = 0, end = 1; end < kin.length; end = start + 1) {
      const step = stepAt(start);
      while (stepAt(end) === step) end++;
      if (end - start + 1 < SHORTEST_SERIES) {
        start++;
        continue;
      }
      const range = `${kin[start]?.digits}-${kin[end]?.digits}${step === 1 ? "" : `/${step}`}`;
      const series = kin.slice(start, end + 1).map(({ name }) => name);
      found.push({ text: `${kin[0].head}[${range}]${kin[0].tail}`, series });
      start = end + 1;
    }
  }
  return found;
}

/** Whether `item` names just the `wanted` ports. */
export function expandsTo(
  item: string,
  wanted: readonly string[],
  grammar: Grammar = expandSelector,
): boolean {
  const names = namesIn(item, grammar);
  return names.size === wanted.length && wanted.every((name) => names.has(name));
}
