import { Fault, type Range } from "../../core/diagnostics/fault.ts";
import { quote } from "../../core/wording.ts";
import { expandBrackets } from "./brackets.ts";
import {
  checkForKeyword,
  checkLength,
  checkName,
  isMikroTikName,
  looksLikeRange,
  NUMBER_PATH,
} from "./port-name.ts";
import { asLiteral, fromLiteral, respell } from "./respell.ts";
import { badSelector, checkCount, type Sequence, single } from "./sequence.ts";
import { expandSpan, notASpan } from "./span.ts";

const LONGEST_RESPELT = 120;

export interface Selection {
  /** In the order written. */
  readonly names: ReadonlySet<string>;
  /** The items that name a port again, each with the first such port. */
  readonly repeats: readonly { readonly name: string; readonly range: Range }[];
}

/** Expands a selector, or throws a `Fault`. */
export type Grammar = (selector: string) => Selection;

export interface Item extends Range {
  readonly text: string;
  readonly excludes: boolean;
}

/** The port grammar: comma-separated names and ranges, less the items marked `!`. */
export function expandSelector(selector: string): Selection {
  const names = new Set<string>();
  const repeats: { name: string; range: Range }[] = [];
  const exclusions: [Item, string[]][] = [];
  const counts = { included: 0n, excluded: 0n };
  let previous: string | undefined;

  for (const item of itemsOf(selector)) {
    const expanded = narrowing(item, () => {
      const sequence = expandOrRespell(item);
      const kind = item.excludes ? "excluded" : "included";
      counts[kind] += sequence.count;
      checkCount(counts[kind]);
      return item.text.startsWith("=") ? sequence.names() : withTypeOf(previous, sequence.names());
    });
    previous = expanded.at(-1);
    if (item.excludes) {
      exclusions.push([item, expanded]);
      continue;
    }
    let repeat: string | undefined;
    for (const name of expanded) {
      if (names.has(name)) repeat ??= name;
      names.add(name);
    }
    if (repeat !== undefined) repeats.push({ name: repeat, range: item });
  }

  for (const [item, excluded] of exclusions) {
    if (excluded.some((name) => names.has(name))) continue;
    const hint = "An exclusion must name a port that the other items include, spelt the same way.";
    throw new Fault("invalid-selector", `${quote(`!${item.text}`)} removes nothing`, hint, item);
  }
  for (const [, excluded] of exclusions) for (const name of excluded) names.delete(name);
  if (names.size === 0)
    throw badSelector("the exclusions leave no port", "Remove the entry, or an exclusion.");
  return { names, repeats };
}

/** Splits at the commas outside brackets. In a literal item brackets are text, and so is `\,`. */
export function* itemsOf(selector: string): Generator<Item> {
  for (let from = 0; from <= selector.length; ) {
    const lead = /\s*(!\s*)?/y;
    lead.lastIndex = from;
    const bang = lead.exec(selector)?.[1] ?? "";
    const start = lead.lastIndex;
    let end = start;
    const isLiteral = selector[start] === "=";
    for (let open = false; end < selector.length; end++) {
      const character = selector.charAt(end);
      if (character === "," && !(isLiteral ? selector[end - 1] === "\\" : open)) break;
      if ("[]{}()".includes(character)) open = "[{(".includes(character);
    }
    const text = selector.slice(start, end).trimEnd();
    yield { text, excludes: bang !== "", start: start - bang.length, end: start + text.length };
    from = end + 1;
  }
}

/** Adds to the fault of an item the spellings that it may have meant. */
function expandOrRespell({ text, excludes }: Item): Sequence {
  try {
    return expandItem(text);
  } catch (error) {
    if (!(error instanceof Fault) || error.code !== "invalid-selector") throw error;
    if (text.replace(/^=/, "") === "" || text.length > LONGEST_RESPELT) throw error;
    const offer = (spelling: string): string => `"${excludes ? "!" : ""}${spelling}"`;
    const range = respell(text);
    const meant = range && isValid(range) ? `Did you mean ${offer(range)}?` : error.hint;
    throw badSelector(
      error.message,
      `${meant} For one port of just this name, write ${offer(asLiteral(text))}.`,
    );
  }
}

function isValid(item: string): boolean {
  try {
    return expandItem(item).count > 0n;
  } catch (error) {
    if (error instanceof Fault) return false;
    throw error;
  }
}

function expandItem(text: string): Sequence {
  if (text === "" || text === "=")
    throw badSelector(
      "an item of this selector is empty",
      "Remove the extra comma, or name a port.",
    );
  if (text.startsWith("=")) {
    checkLength(text.length - 1);
    return single(fromLiteral(text));
  }
  if (/[[\]]/.test(text)) return expandBrackets(text);
  checkLength(text.length, 2);
  checkForKeyword(text);
  if (isMikroTikName(text)) return single(text);
  const span = expandSpan(text);
  if (span) return span;
  if (looksLikeRange(text) || /\d +(-|to ).*\d/.test(text)) throw notASpan(text);
  checkLength(text.length);
  checkName(text);
  return single(text);
}

/** `swp1-4,6` and `Et1/1,1/3`: numbers alone take the type of the port before them. */
function withTypeOf(previous: string | undefined, names: string[]): string[] {
  const [first = ""] = names;
  if (previous === undefined || NUMBER_PATH.exec(first)?.index !== 0) return names;
  const path = NUMBER_PATH.exec(previous);
  const countNumbers = (text: string): number => text.match(/\d+/g)?.length ?? 0;
  const [given, inPath] = [countNumbers(first), countNumbers(path?.[0] ?? "")];
  // In `swp1s0`, nothing says where the type ends. In `10GE1/0/1`, the path does.
  const isUnclear = inPath === 1 && countNumbers(previous) > 1;
  // A breakout has one number more than its neighbours. After `lag1`, `1/1/1` is another type.
  if (!path || isUnclear || given < inPath || given > inPath + 1) {
    const full = previous.replace(/\d+$/, "") + first;
    const guess = path && given === 1 && names.length === 1 ? `, such as ${quote(full)}` : "";
    const literal =
      names.length === 1 ? `, or ${quote(`=${first}`)} for a port named just that` : "";
    throw badSelector(
      `it is not clear which port ${quote(first)} means after ${quote(previous)}`,
      `Write its full name${guess}${literal}.`,
    );
  }
  return names.map((name) => previous.slice(0, path.index) + name);
}

/** Narrows a fault to the item that caused it. */
function narrowing<T>(range: Range, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof Fault ? new Fault(error.code, error.message, error.hint, range) : error;
  }
}
