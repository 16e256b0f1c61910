import { type Span, textOf } from "../source.ts";
import type { Range } from "./fault.ts";

const ESCAPE = /\\(?:x[\da-f]{2}|u[\da-f]{4}|U[\da-f]{8}|[^\r\n])/iy;

/**
 * Finds a range of a string in the source that the string was read from. The two differ by quotes,
 * escapes and folded lines, so they are walked side by side.
 */
export function spanWithin(span: Span, text: string, range: Range): Span {
  const raw = textOf(span);
  const quote = /^["']/.test(raw) ? raw.charAt(0) : "";
  let at = quote.length;
  let start = at;
  for (let index = 0; index < Math.min(range.end, text.length); index++) {
    const wanted = text.charAt(index);
    if (!/\s/.test(wanted)) {
      while (/\s/.test(raw.charAt(at))) at++;
    }
    if (index === range.start) start = at;
    ESCAPE.lastIndex = at;
    if (quote === '"' && ESCAPE.test(raw)) at = ESCAPE.lastIndex;
    else if (raw[at] === wanted) at += quote === "'" && wanted === "'" ? 2 : 1;
    else if (!/\s/.test(wanted)) return span;
    else if (/\s/.test(raw.charAt(at))) at++;
  }
  if (range.start >= Math.min(range.end, text.length)) start = at;
  return { source: span.source, start: span.start + start, end: span.start + at };
}
