import { normalize, trimEnd, trimStart } from "../types/strings.ts";
import { type Scanner, syntaxFault, unsupported } from "./scanner.ts";
import type { Expression } from "./tree.ts";

const PLAIN_BARE = /[^$%]+|[$%]/y;
const PLAIN_QUOTED = /[^$%"\\\r\n]+|[$%]/y;
const ESCAPE = /\\(?:u[\da-fA-F]{4}|U[\da-fA-F]{8}|.?)/suy;
const SHORT_ESCAPES = new Map([
  ["\\n", "\n"],
  ["\\r", "\r"],
  ["\\t", "\t"],
  ['\\"', '"'],
  ["\\\\", "\\"],
]);

/**
 * Reads a template: the whole text if it is bare, or from just after an opening quote to the
 * closing one. `readExpression` reads what is inside each `${ }`.
 */
export function readTemplate(
  scanner: Scanner,
  quoted: boolean,
  readExpression: () => Expression,
): Expression {
  const start = scanner.offset - Number(quoted);
  const parts: Expression[] = [];
  let hasText = false;

  for (let stripsAfter = false; ; ) {
    const textStart = scanner.offset;
    let text = readText(scanner, quoted);
    if (text !== "") {
      if (stripsAfter) text = trimStart(text);
      if (scanner.match(/\$\{~/y)) text = trimEnd(text);
      parts.push({
        kind: "literal",
        value: normalize(text),
        start: textStart,
        end: scanner.offset,
      });
      hasText = true;
    }
    const opening = scanner.match(/\$\{~?/y);
    if (opening === undefined) break;
    scanner.advance(opening.length);
    parts.push(readExpression());
    stripsAfter = scanner.take("~}");
    if (!stripsAfter) scanner.expect("}", "Close the ${ with }, or write $${ for a literal ${.");
  }

  if (quoted) {
    if (scanner.text[scanner.offset] !== '"') {
      const hint = 'End it with " on the same line. Write \\n for a line break.';
      throw syntaxFault("a string is not closed", hint, { start, end: scanner.offset });
    }
    scanner.advance(1);
  }
  const end = scanner.offset;
  const [only] = parts;
  if (only === undefined) return { kind: "literal", value: "", start, end };
  if (parts.length > 1) return { kind: "template", parts, start, end };
  return hasText ? { ...only, start, end } : only;
}

/** Reads up to the next `${`, or the end of the template. */
function readText(scanner: Scanner, quoted: boolean): string {
  const pieces: string[] = [];
  for (;;) {
    const marker = scanner.match(/\$\$\{|%%\{|[$%]\{/y);
    if (marker === "${") break;
    if (marker === "%{") {
      const hint =
        'Write ${test ? "a" : "b"} or ${join("", [for ...])} instead, or %%{ for a literal %{.';
      throw unsupported("template directives, %{ },", hint, scanner.ahead(2));
    }
    const escaped = quoted ? scanner.match(ESCAPE) : undefined;
    const source = marker ?? escaped ?? scanner.match(quoted ? PLAIN_QUOTED : PLAIN_BARE);
    if (source === undefined) break;
    pieces.push(marker ? marker.slice(1) : escaped ? decodeEscape(escaped, scanner) : source);
    scanner.advance(source.length);
  }
  return pieces.join("");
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
