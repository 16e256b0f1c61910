// The lowest level of a RouterOS script: lines of words, with quotes, brackets and wrapping.
import { Fault } from "../../../core/diagnostics/fault.ts";
import { lastAtOrBefore, type Source, type Span } from "../../../core/source.ts";

/** The text is as written, with its quotes and escapes, but on one line. */
export interface Word extends Span {
  readonly text: string;
}

const CLOSING: Readonly<Record<string, string>> = { '"': '"', "[": "]", "{": "}", "(": ")" };

/** Each command of a script as its words, without comments. Throws a `Fault` if it is cut short. */
export function splitCommands(source: Source): Word[][] {
  const { text, offsetOf } = unwrap(source.text);
  const spanOf = (start: number, end: number): Span => ({
    source,
    start: offsetOf(start),
    end: end > start ? offsetOf(end - 1) + 1 : offsetOf(start),
  });
  const commands: Word[][] = [];
  let words: Word[] = [];
  for (let at = 0; at < text.length; ) {
    const character = text.charAt(at);
    if (character === "\n" || character === ";") words = [];
    if (/[\s;]/.test(character)) at++;
    else if (character === "#" && words.length === 0) at = endOfLine(text, at);
    else {
      const end = endOfWord(text, at);
      if (end === undefined) throw cutShort(spanOf(at, at), "in the middle of this command");
      if (words.length === 0) commands.push(words);
      words.push({ ...spanOf(at, end), text: text.slice(at, end) });
      at = end;
    }
  }
  return commands;
}

export function cutShort(at: Span, where: string): Fault {
  return new Fault(
    "incomplete-config",
    `the export ends ${where}`,
    "Run /export again, and copy all of its output, with the line break at its end.",
    at,
  );
}

/** A backslash at the end of a line vanishes with the next line's indent, even inside a word. */
function unwrap(wrapped: string): { text: string; offsetOf(offset: number): number } {
  const [starts, shifts] = [[0], [0]];
  let removed = 0;
  const text = wrapped.replace(/^[ \t]*#.*|\\(\n\s*(?=\S)|.)/gm, (match, escaped, at: number) => {
    if (!escaped?.startsWith("\n")) return match;
    starts.push(at - removed);
    removed += match.length;
    shifts.push(removed);
    return "";
  });
  return { text, offsetOf: (offset) => offset + (shifts[lastAtOrBefore(starts, offset)] ?? 0) };
}

function endOfLine(text: string, from: number): number {
  const end = text.indexOf("\n", from);
  return end < 0 ? text.length : end;
}

/** Undefined if the text ends inside quotes or brackets, or after a backslash. */
function endOfWord(text: string, start: number): number | undefined {
  const special = /[\s;\\"[\]{}()#]/g;
  const open: string[] = [];
  special.lastIndex = start;
  for (let match = special.exec(text); match; match = special.exec(text)) {
    const { 0: character, index } = match;
    const closing = CLOSING[character];
    if (character === "\\") {
      if (!/\S/.test(text.slice(index + 1))) return undefined;
      special.lastIndex++;
    } else if (character === open.at(-1)) open.pop();
    else if (open.at(-1) === '"') continue;
    else if (closing) open.push(closing);
    else if (character === "#") {
      // A comment inside a block of script may hold a lone quote or bracket.
      if (open.at(-1) === "}") special.lastIndex = endOfLine(text, index);
    } else if (open.length === 0 && /[\s;]/.test(character)) return index;
  }
  return open.length === 0 ? text.length : undefined;
}

const ESCAPES: Readonly<Record<string, string>> = {
  _: " ",
  a: "\x07",
  b: "\b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  v: "\v",
};

/**
 * The text that a value stands for. Undefined if only running the script would tell. Bytes that
 * are not UTF-8 become U+FFFD.
 */
export function literalValue(written: string): string | undefined {
  if (!/["\\$[({]/.test(written)) return written;
  const unescaped = written.replace(/\\./gs, "");
  if (unescaped.includes("$") || /[[({]/.test(unescaped.replace(/"[^"]*"/g, ""))) return undefined;
  return written.replace(/((?:\\[\dA-F]{2})+)|\\(.)|"/gs, (_, hex?: string, escaped = "") =>
    hex ? Buffer.from(hex.replaceAll("\\", ""), "hex").toString() : (ESCAPES[escaped] ?? escaped),
  );
}

/** A value as it would be typed at the device, for the commands in hints. */
export function scriptValue(text: string): string {
  if (/^[\w.,*-]+$/.test(text)) return text;
  const bytes = Buffer.from(text.replace(/["\\$?]/g, "\\$&")).toString("latin1");
  const hex = (byte: string): string => Buffer.from(byte, "latin1").toString("hex").toUpperCase();
  return `"${bytes.replace(/[^ -~]/g, (byte) => `\\${hex(byte)}`)}"`;
}
