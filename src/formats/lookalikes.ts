// Word processors, wikis and chat windows swap in characters that look like syntax.

import type { Finding } from "../core/diagnostics/finding.ts";
import type { Source, Span } from "../core/source.ts";
import { textOf } from "../core/source.ts";

const ODD_SPACE = "\\u00a0\\u2000-\\u200b\\u202f\\u2060\\u3000\\ufeff";
const CURLY = "‘’‚“”„";
const ANY = new RegExp(`[${ODD_SPACE}${CURLY}]`);
const SPACE_IN_KEY = new RegExp(`[${ODD_SPACE}]`);
const SPACE_AS_SYNTAX = new RegExp(`(?<=^-?|^\\S+:|\\n *)[${ODD_SPACE}]|[${ODD_SPACE}](?=$|#)`);
const CURLY_AS_QUOTES = new RegExp(`^[${CURLY}](?:[^]*[${CURLY}]|[^${CURLY}]*)$`);

/** A lookalike in unquoted YAML text that would change what is read. Inside prose it is fine. */
export function lookalikeInPlain(text: string, span: Span, isKey: boolean): Finding | undefined {
  if (!ANY.test(text)) return undefined;
  const raw = textOf(span);
  const found = (isKey ? SPACE_IN_KEY : SPACE_AS_SYNTAX).exec(raw) ?? CURLY_AS_QUOTES.exec(raw);
  return found ? describe(span.source, span.start + found.index) : undefined;
}

/** The first lookalike in a span that failed to parse. */
export function lookalikeIn({ source, start, end }: Span): Finding | undefined {
  const index = source.text.slice(start, end).search(ANY);
  return index < 0 ? undefined : describe(source, start + index);
}

function describe(source: Source, start: number): Finding {
  const character = source.text.charAt(start);
  const at = { source, start, end: start + 1 };
  if (CURLY.includes(character)) {
    const hint = `Type straight quotes ("). If the curly ones are meant, put straight ones around them.`;
    return { code: "lookalike-character", at, message: "curly quotes do not quote text", hint };
  }
  const code = character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0");
  const name = /00A0|202F/.test(code) ? "a non-breaking space" : "an invisible or unusual space";
  const message = `this is ${name} (U+${code}), not an ordinary space`;
  return { code: "lookalike-character", at, message, hint: "Delete it, or type a space instead." };
}
