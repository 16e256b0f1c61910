import type { Range } from "../../core/diagnostics/fault.ts";
import { trimEnd, trimStart } from "../types/strings.ts";
import { type Scanner, syntaxFault } from "./scanner.ts";
import type { Expression, Loop } from "./tree.ts";

export type TemplateToken = Text | Tag;

export interface Text extends Range {
  readonly kind: "text";
  readonly text: string;
}

/** A `${ }` or a `%{ }`. */
export type Tag = Range & TagContent;

type TagContent =
  | { readonly kind: "interpolation"; readonly expression: Expression }
  | { readonly kind: "if"; readonly condition: Expression }
  | { readonly kind: "for"; readonly loop: Loop }
  | { readonly kind: "else" | "endif" | "endfor" };

/** What a template needs of the parser. */
export interface TagParser extends Scanner {
  inner(): Expression;
  loop(): Loop;
}

/** What differs between a quoted string, a heredoc and a template that is a whole text. */
export interface TemplateForm {
  /** Takes the next piece of text that starts with no marker. Gives undefined where the text ends. */
  takeText(scanner: Scanner): string | undefined;
  /** Whether a `~` in this tag strips across line breaks, rather than within one line. */
  stripsAll(opening: string): boolean;
}

const MARKER = /\$\$\{|%%\{|[$%]\{~?/y;
const BARE_TEXT = /[^$%]+|[$%]/y;
const QUOTED_TEXT = /[^$%"\\\r\n]+|[$%]/y;
const ESCAPE = /\\(?:u[\da-fA-F]{4}|U[\da-fA-F]{8}|.?)/suy;
const SHORT_ESCAPES = new Map([
  ["\\n", "\n"],
  ["\\r", "\r"],
  ["\\t", "\t"],
  ['\\"', '"'],
  ["\\\\", "\\"],
]);

export const QUOTED: TemplateForm = {
  takeText(scanner) {
    const escaped = scanner.match(ESCAPE);
    if (escaped === undefined) return scanner.takeHere(QUOTED_TEXT);
    const character = decodeEscape(escaped, scanner);
    scanner.advance(escaped.length);
    return character;
  },
  stripsAll: () => true,
};

/** The text of a template file, which is what `templatestring` takes. */
export const TEMPLATE_FILE: TemplateForm = {
  takeText: (scanner) => scanner.takeHere(BARE_TEXT),
  stripsAll: () => false,
};

/** A string of the spec. Its `${~` is that of a quoted string, and its directives a heredoc's. */
export const SPEC_STRING: TemplateForm = {
  ...TEMPLATE_FILE,
  stripsAll: (opening) => opening.startsWith("$"),
};

/** Reads a template up to where its form ends, with the strip markers applied. */
export function readTokens(parser: TagParser, form: TemplateForm): TemplateToken[] {
  const tokens: TemplateToken[] = [];
  for (let stripStart: ((text: string) => string) | undefined; ; ) {
    const start = parser.offset;
    let text = readText(parser, form);
    const end = parser.offset;
    const opening = parser.takeHere(MARKER);
    const stripsAll = opening !== undefined && form.stripsAll(opening);
    if (end > start) {
      if (stripStart) text = stripStart(text);
      if (opening?.endsWith("~")) text = stripsAll ? trimEnd(text) : trimLastLine(text);
      tokens.push({ kind: "text", text, start, end });
    }
    if (opening === undefined) return tokens;

    const content: TagContent = opening.startsWith("$")
      ? { kind: "interpolation", expression: parser.inner() }
      : readDirective(parser);
    stripStart = parser.take("~}") ? (stripsAll ? trimStart : trimFirstLine) : undefined;
    if (!stripStart) {
      const sign = opening.charAt(0);
      parser.expect(
        "}",
        `Close the ${sign}{ with }, or write ${sign}${sign}{ for a literal ${sign}{.`,
      );
    }
    tokens.push({ ...content, start: end, end: parser.end });
  }
}

/** Reads up to the next tag, or the end of the template. */
function readText(scanner: Scanner, form: TemplateForm): string {
  for (let text = ""; ; ) {
    const marker = scanner.match(MARKER);
    if (marker?.charAt(1) === "{") return text;
    const piece = marker ? scanner.takeHere(MARKER)?.slice(1) : form.takeText(scanner);
    if (piece === undefined) return text;
    text += piece;
  }
}

function readDirective(parser: TagParser): TagContent {
  if (parser.takeWord("if")) return { kind: "if", condition: parser.inner() };
  if (parser.takeWord("for")) return { kind: "for", loop: parser.loop() };
  const kind = (["else", "endif", "endfor"] as const).find((word) => parser.takeWord(word));
  if (kind) return { kind };
  throw parser.unexpected("if, else, endif, for or endfor", "Write %%{ for a literal %{.");
}

// Outside quotes, Terraform strips only the one line beside the marker, with its line break.

function trimFirstLine(text: string): string {
  const end = text.indexOf("\n") + 1 || text.length;
  return trimStart(text.slice(0, end)) + text.slice(end);
}

function trimLastLine(text: string): string {
  const start = text.slice(0, -1).lastIndexOf("\n") + 1;
  return text.slice(0, start) + trimEnd(text.slice(start));
}

function decodeEscape(source: string, scanner: Scanner): string {
  const short = SHORT_ESCAPES.get(source);
  if (short !== undefined) return short;
  const code = source.length >= 6 ? Number.parseInt(source.slice(2), 16) : Infinity;
  if (code < 0xd800 || (code > 0xdfff && code <= 0x10ffff)) return String.fromCodePoint(code);
  throw syntaxFault(
    `${source.trim()} is not a valid escape`,
    'Write \\\\ for a backslash. The other escapes are \\n, \\r, \\t, \\", \\uNNNN and \\UNNNNNNNN.',
    scanner.ahead(source.length),
  );
}
