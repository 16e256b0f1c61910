import { Fault } from "../../../core/diagnostics/fault.ts";
import type { Span } from "../../../core/source.ts";
import { type Run, type Runs, unite } from "../../../network/vlans/runs.ts";
import type { ConfigLine } from "../../import/clean-config.ts";

/** One line of a config. */
export interface Command {
  /** Without its indent. */
  readonly at: Span;
  readonly text: string;
  readonly indent: number;
  /** It starts with `no` or `default`, which is not among its `words`. */
  readonly isUndo: boolean;
  readonly words: readonly string[];
}

export function commandOf({ source, start, end, text: line }: ConfigLine): Command {
  const text = line.trimStart();
  const indent = line.length - text.length;
  const words = text.split(/\s+/);
  const isUndo = /^(?:no|default)\s/i.test(text);
  const at = { source, start: start + indent, end };
  return { at, text, indent, isUndo, words: isUndo ? words.slice(1) : words };
}

/** The words that follow `keywords`, which may be abbreviated. Undefined for another command. */
export function after({ words }: Command, keywords: string): string[] | undefined {
  // Each line is tried against dozens of commands, and most differ in their first letter.
  if (words[0]?.[0]?.toLowerCase() !== keywords[0]) return undefined;
  const wanted = keywords.split(" ");
  return wanted.every((keyword, i) => abbreviates(words[i], keyword))
    ? words.slice(wanted.length)
    : undefined;
}

export function abbreviates(word: string | undefined, keyword: string): boolean {
  if (word === undefined) return false;
  // `speed 100` is not short for `speed 1000`.
  return word === keyword || (/^[a-z][a-z-]/i.test(word) && keyword.startsWith(word.toLowerCase()));
}

/** The text that follows the first word, with its spaces as they are. */
export function freeText({ text }: Command): string {
  return text.replace(/^\S+\s*/, "").normalize();
}

export function numberIn(words: readonly string[], min: number, max: number, at: Span): number {
  const number = /^\d+$/.test(words.join(" ")) ? Number(words[0]) : Number.NaN;
  if (number >= min && number <= max) return number;
  throw refused(`this line needs one number from ${min} to ${max}`, at);
}

/** Reads `10,20-29`. */
export function vlansIn(words: readonly string[], at: Span): Runs {
  const items = words.join(" ").split(/ ?, ?/);
  return unite(
    items.map((item): Run => {
      const [, from, to = from] = /^(\d+)(?: ?- ?(\d+))?$/.exec(item) ?? [];
      const [first, last] = [Number(from), Number(to)];
      if (first >= 1 && first <= last && last <= 4094) return [first, last];
      throw refused("this is not a list of VLANs from 1 to 4094", at);
    }),
  );
}

export function refused(message: string, at: Span): Fault {
  const hint = "The device would refuse it. Import the output of show running-config.";
  return new Fault("invalid-config", message, hint, at);
}
