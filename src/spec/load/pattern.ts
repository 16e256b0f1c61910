// The patterns of Terraform's `fileset`. A malformed one is refused here, where `fileset` would
// fail on some trees and quietly find nothing on others.
import { Fault } from "../../core/diagnostics/fault.ts";
import { quote } from "../../core/wording.ts";

type CodeRange = readonly [low: number, high: number];

export type Token =
  | { readonly kind: "star" }
  | { readonly kind: "set"; readonly ranges: readonly CodeRange[]; readonly isNegated: boolean }
  | { readonly kind: "list"; readonly options: readonly (readonly Token[])[] };

/** The part of a pattern between two slashes. */
export interface Segment {
  readonly text: string;
  readonly tokens: readonly Token[];
}

const TOKEN = /\\.|\[(?:\\.|[^\\\]])*\]|\{(?:\\.|[^\\}])*\}|./gsu;
const SET_ITEM = /(\\.|[^-\\])(?:-(\\.|[^-\\]))?/gsu;

export function hasWildcard(text: string): boolean {
  return /[*?[{]/.test(text.replace(/\\./gs, ""));
}

export function parsePattern(pattern: string): Segment[] {
  if (/\\(?:\/|$)|\\\\[\]},]/.test(pattern))
    throw malformed("this backslash escapes nothing", "Write / between the names of folders.");
  return pattern.split("/").map((text) => ({ text, tokens: tokensOf(text) }));
}

function tokensOf(text: string): Token[] {
  return (text.match(TOKEN) ?? []).map((token): Token => {
    if (token === "*") return { kind: "star" };
    if (token === "?") return { kind: "set", ranges: [], isNegated: true };
    if (token === "[" || token === "{") {
      throw malformed(
        `a ${token} is not closed within the name ${quote(text)}`,
        `A set or a list cannot contain a slash or another list. For the character itself, write \\${token}.`,
      );
    }
    if (token.startsWith("[")) return setOf(token);
    if (token.startsWith("{")) {
      const options = token.slice(1, -1).split(/(?<!\\),/);
      return { kind: "list", options: options.map(tokensOf) };
    }
    return { kind: "set", ranges: [[codeOf(token), codeOf(token)]], isNegated: false };
  });
}

function setOf(token: string): Token {
  if (token.startsWith("[!")) {
    const rest = token.slice(2);
    throw malformed(
      `${quote(token)} does not exclude anything: to fileset, the ! is one more character`,
      `Write [^${rest} for any other character, or [\\!${rest} to match the ! too.`,
    );
  }
  const isNegated = token.startsWith("[^");
  const items = token.slice(isNegated ? 2 : 1, -1);
  if (token === "[]" || items.replace(SET_ITEM, "") !== "") {
    throw malformed(
      `${quote(token)} is not a set of characters`,
      "Write characters and ranges, as in [a-z_]. For a hyphen itself, write \\-.",
    );
  }
  const ranges = [...items.matchAll(SET_ITEM)]
    .map(([, low = "", high = low]): CodeRange => [codeOf(low), codeOf(high)])
    .filter(([low, high]) => low <= high);
  return { kind: "set", ranges, isNegated };
}

/** The code point of a character, which may be escaped. */
function codeOf(character: string): number {
  return character.codePointAt(character.startsWith("\\") ? 1 : 0) ?? 0;
}

function malformed(message: string, hint: string): Fault {
  return new Fault("invalid-path", message, hint);
}
