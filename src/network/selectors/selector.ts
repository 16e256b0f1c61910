import { Fault, type Range } from "../../core/diagnostics/fault.ts";
import { quote } from "../../core/diagnostics/suggest.ts";
import { expandBrackets } from "./brackets.ts";
import {
  checkForKeyword,
  checkLength,
  checkName,
  isMikroTikName,
  looksLikeRange,
  NUMBER_PATH,
} from "./port-name.ts";
import { badSelector, checkCount, type Sequence, single } from "./sequence.ts";
import { expandSpan, notASpan } from "./span.ts";

export interface Selection {
  /** In the order written. */
  readonly names: ReadonlySet<string>;
  /** The items that name a port again, each with the first such port. */
  readonly repeats: readonly { readonly name: string; readonly range: Range }[];
}

/** Expands a selector, or throws a `Fault`. */
export type Grammar = (selector: string) => Selection;

interface Item extends Range {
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
    const expanded = at(item, () => {
      const sequence = expandItem(item.text);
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

/** Splits at the commas that are outside brackets. In a literal item, brackets mean nothing. */
function* itemsOf(selector: string): Generator<Item> {
  for (let from = 0; from <= selector.length; ) {
    const lead = /\s*(!\s*)?/y;
    lead.lastIndex = from;
    const bang = lead.exec(selector)?.[1] ?? "";
    const start = lead.lastIndex;
    let end = start;
    for (let open = false; end < selector.length && (open || selector[end] !== ","); end++) {
      if (selector[start] !== "=" && (selector[end] === "[" || selector[end] === "]"))
        open = selector[end] === "[";
    }
    const text = selector.slice(start, end).trimEnd();
    yield { text, excludes: bang !== "", start: start - bang.length, end: start + text.length };
    from = end + 1;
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
    return single(text.slice(1).trimStart());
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
    const guess =
      path && given <= inPath
        ? `, such as ${quote(previous.replace(/\d+$/, "") + first.replace(/^.*\D/, ""))}`
        : "";
    throw badSelector(
      `it is not clear which port ${quote(first)} means after ${quote(previous)}`,
      `Write its full name${guess}, or ${quote(`=${first}`)} for a port named just that.`,
    );
  }
  return names.map((name) => previous.slice(0, path.index) + name);
}

/** Narrows a fault to the item that caused it. */
function at<T>(range: Range, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof Fault ? new Fault(error.code, error.message, error.hint, range) : error;
  }
}
