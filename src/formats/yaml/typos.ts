// Valid YAML that probably means something other than what was meant. Each of these is a guess.
import type { Problem } from "../../core/diagnostics/finding.ts";
import { type Entry, entriesIn, type Node, scalarIn, stringIn } from "../../core/node.ts";
import { type Span, textOf } from "../../core/source.ts";
import { quote } from "../../core/wording.ts";
import { startOfLine } from "./parse-yaml.ts";
import { ENTRY } from "./syntax-errors.ts";

/** An item that is indented too far goes on the text above it: `- 10` and `- 20` become `10 - 20`. */
export function joinedItem(text: string, span: Span): Problem | undefined {
  const raw = text.includes("- ") ? textOf(span) : "";
  const dash = /[\r\n][ \t]*-(?=[ \t])/.exec(raw);
  if (!dash || isInsideBrackets(raw.slice(0, dash.index))) return undefined;
  const end = span.start + dash.index + dash[0].length;
  return {
    at: { source: span.source, start: end - 1, end },
    message: `YAML joins this line to the one above it, as ${quote(text)}`,
    hint: "Line the items of a list up with each other. If it is one text, put it in quotes.",
  };
}

/** A quote that is not closed can end at a later one, as in `rack: 19"`, and take in the entries between. */
export function entryInQuotes({ source, start, end }: Span): Problem | undefined {
  const [, ...lines] = source.text.slice(start, end).split(/\r\n?|\n/);
  if (lines.length === 0) return undefined;
  const indentOf = (line: string): number => line.search(/[^ ]|$/);
  const before = source.text.slice(startOfLine(source.text, start), start);
  const isSibling = (line: string): boolean =>
    indentOf(line) <= indentOf(before) && ENTRY.test(line);
  const entry = before.trim() && lines.find(isSibling);
  if (!entry) return undefined;
  return {
    at: { source, start, end: start + 1 },
    message: `this quote takes in the line ${quote(entry.trim())}`,
    hint: "Close it on its own line. If the text does go on, indent the lines below.",
  };
}

/** There a dash is the minus sign of an expression. */
function isInsideBrackets(before: string): boolean {
  return before.replace(/[^([{]+/g, "").length > before.replace(/[^)\]}]+/g, "").length;
}

/**
 * In `{...}` a key needs no value. So `{mtu:9216}` is one key,
 * and the comma in `{vlans: 10,20}` or `{e1,e2: x}` starts a new entry.
 */
export function keyWithoutValue(entries: readonly Entry[]): Problem | undefined {
  const hasColon = (entry: Entry): boolean =>
    /^\s*:/.test(entry.source.text.slice(entry.end, entry.end + 80));
  const mixed = entries.some(hasColon);
  for (const [i, entry] of entries.entries()) {
    if (hasColon(entry)) continue;
    const key = textOf(entry);
    if (UNSPACED.test(key)) return unspaced(entry, "one key");
    const { text } = entry.source;
    const isTight =
      text[entry.start - 1] === "," || /^,\S/.test(text.slice(entry.end, entry.end + 2));
    const followsText = (scalarIn(entries[i - 1]?.value) ?? null) !== null;
    if (followsText || (mixed && isTight)) {
      return {
        at: entry,
        message: `inside {...} the comma makes ${quote(key)} an entry of its own`,
        hint: 'Put text that contains commas in quotes, as in {vlans: "10,20"}.',
      };
    }
  }
  return undefined;
}

/** A key, a colon and no space. An address such as `https://host` or `fe80::1` is not meant. */
const UNSPACED = /^([A-Za-z_][\w-]*):(?![\s:]|\/\/|$)/;

/** Among the items of a list, `size:2` is taken for a typo if a map beside it has the key `size`. */
export function textAmongItems(items: readonly Node[]): Problem[] {
  const suspects = items.filter(unspacedKey);
  if (suspects.length === 0) return [];
  const keys = new Set<string | undefined>();
  for (const item of items) for (const key of entriesIn(item).keys()) keys.add(key);
  return suspects.filter((item) => keys.has(unspacedKey(item))).map((at) => unspaced(at, "text"));
}

/** Among the values of a map, it is taken for one if it stands below its key, as maps beside it do. */
export function textAmongValues(entries: readonly Entry[]): Problem[] {
  if (!entries.some(({ value }) => value.kind === "map")) return [];
  const isBelowKey = ({ source, end, value }: Entry): boolean =>
    /^[^*]*[\r\n]/.test(source.text.slice(end, value.start));
  return entries
    .filter((entry) => unspacedKey(entry.value) && isBelowKey(entry))
    .map(({ value }) => unspaced(value, "text"));
}

function unspacedKey(node: Node): string | undefined {
  const key = UNSPACED.exec(stringIn(node) ?? "")?.[1];
  // Quotes, a tag and a block scalar all say that it is text.
  return key && node.source.text.startsWith(key, node.start) ? key : undefined;
}

function unspaced(at: Span, reading: string): Problem {
  const [line = ""] = textOf(at).split(/[\r\n]/, 1);
  const colon = line.indexOf(":") + 1;
  const [key, value] = [line.slice(0, colon), line.slice(colon)];
  // After a space, `#fff` would be a comment.
  const spelt = /^[#%@`|>!,]|^[-?]$/.test(value) ? JSON.stringify(value) : value;
  const spaced = line.length > 80 ? "the key" : `${key} ${spelt}`;
  return {
    at,
    message: `YAML reads ${quote(line)} as ${reading}`,
    hint: `Write ${spaced}, with a space after the colon. If it is text, put it in quotes.`,
  };
}
