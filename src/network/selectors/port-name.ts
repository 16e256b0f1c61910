import { quote } from "../../core/wording.ts";
import { badSelector } from "./sequence.ts";

const MAX_LENGTH = 255;
const MIKROTIK = /^(?:sfp(?:28|56)-\d+|qsfp(?:28|56|56-dd)-\d+-\d+|qsfpplus\d+-\d+)$/i;

/** The numbers at the end of a name: `1/0/3`, `0/0/0:1`, `10.100`. */
export const NUMBER_PATH = /\d+(?:[/:.]\d+)*$/;

/** `Gi1/0/24` is `Gi1/0/`, `24` and nothing. A name with no number is all head. */
export function splitAtLastNumber(name: string): [head: string, digits: string, tail: string] {
  const [, head = name, digits = "", tail = ""] = /^(.*?)(\d+)(\D*)$/.exec(name) ?? [];
  return [head, digits, tail];
}

/** MikroTik's own names, which look like ranges but are one port each. */
export function isMikroTikName(text: string): boolean {
  return MIKROTIK.test(text);
}

/** A digit, a hyphen and a later digit: that is a range or a mistake, but never a plain name. */
export function looksLikeRange(text: string): boolean {
  return /\d-.*\d/.test(text);
}

const MALFORMED: readonly [pattern: RegExp, problem: string, hint: string][] = [
  [
    /[\u2010-\u2015\u2212\uff0d]/,
    "contains a typographic dash, such as an en dash",
    "Type a plain hyphen (-).",
  ],
  [
    /[*?]/,
    "contains a wildcard",
    "The device's ports are not known here, so give a range, such as ether1-ether24.",
  ],
  [/[[\]]/, "has a stray bracket", "Brackets come in pairs and do not nest: ge-0/0/[0-23]."],
  [
    /\.\.|--|[~\u2026]/,
    "is not a known way to write a range",
    "Write a range as ether1-ether4 or ether[1-4].",
  ],
  [/[-/:]$|^-/, "is unfinished", "Give both ends of the range, as in ether1-ether4."],
  [/[;|&\uff0c]/, "has a separator other than a comma", "Put a comma between ports."],
  [
    // biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it looks for
    /[\0-\x1f\x7f-\xa0\xad\u2000-\u206f\ufeff]/,
    "contains an invisible or control character",
    "Retype the name.",
  ],
  [
    /[(){}!="'<>$\\^]/,
    "contains a symbol that port names do not have",
    "Ranges use [ ]; ! and = go at the start of an item.",
  ],
  [
    /^(?!\S*[a-z] \d\S*$).*\s/i,
    "seems to be two names with no comma",
    "Put a comma between ports, or both ends of a range around a hyphen.",
  ],
];

export function isName(text: string): boolean {
  return (
    isMikroTikName(text) ||
    (!looksLikeRange(text) && !MALFORMED.some(([pattern]) => pattern.test(text)))
  );
}

/** Throws unless `name`, which the user wrote as `typed`, is well formed. */
export function checkName(name: string, typed = name): void {
  const [, problem, hint] = MALFORMED.find(([pattern]) => pattern.test(name)) ?? [];
  if (problem && hint) throw badSelector(`${quote(typed)} ${problem}`, hint);
}

/** An item without the words that come along when it is pasted from a switch's command line. */
export function withoutKeyword(item: string): string {
  return item.replace(/^(?:(?:interface|int|range) +)+(?=[a-z])/i, "");
}

export function checkForKeyword(item: string): void {
  const keywords = item.slice(0, -withoutKeyword(item).length).trim();
  if (keywords) throw badSelector(`${quote(keywords)} is not part of a selector`, "Leave it out.");
}

export function checkLength(length: number, names = 1): void {
  if (length <= names * MAX_LENGTH) return;
  throw badSelector(
    `a port name is longer than ${MAX_LENGTH} characters`,
    "Put a comma between ports.",
  );
}
