// Slips that are valid YAML, but mean something else.
import type { Finding } from "../../core/diagnostics/finding.ts";
import { quote } from "../../core/diagnostics/suggest.ts";
import { type Entry, scalarIn } from "../../core/node.ts";
import { type Span, textOf } from "../../core/source.ts";

/** An item that is indented too far goes on the text above it: `- 10` and `- 20` become `10 - 20`. */
export function slipInPlain(text: string, span: Span): Finding | undefined {
  const dash = text.includes("- ") ? /[\r\n][ \t]*-(?=[ \t])/.exec(textOf(span)) : null;
  if (!dash) return undefined;
  const end = span.start + dash.index + dash[0].length;
  return {
    code: "yaml-syntax",
    at: { source: span.source, start: end - 1, end },
    message: `YAML joins this line to the one above it, as ${quote(text)}`,
    hint: "Line the items of a list up with each other. If it is one text, put it in quotes.",
  };
}

/**
 * In `{...}` a key needs no value. So `{mtu:9216}` is one key,
 * and the comma in `{vlans: 10,20}` or `{e1,e2: x}` starts a new entry.
 */
export function slipInFlowMap(entries: readonly Entry[]): Finding | undefined {
  const hasColon = (entry: Entry): boolean =>
    /^\s*:/.test(entry.source.text.slice(entry.end, entry.end + 80));
  const mixed = entries.some(hasColon);
  for (const [i, entry] of entries.entries()) {
    if (hasColon(entry)) continue;
    const key = textOf(entry);
    if (/^[A-Za-z_]+:\S/.test(key)) {
      const hint = `Write ${key.slice(0, 80).replace(":", ": ")}, with a space after the colon.`;
      return {
        code: "yaml-syntax",
        at: entry,
        message: `YAML reads ${quote(key)} as one key`,
        hint,
      };
    }
    const { text } = entry.source;
    const isTight =
      text[entry.start - 1] === "," || /^,\S/.test(text.slice(entry.end, entry.end + 2));
    const followsText = (scalarIn(entries[i - 1]?.value) ?? null) !== null;
    if (followsText || (mixed && isTight)) {
      return {
        code: "yaml-syntax",
        at: entry,
        message: `inside {...} the comma makes ${quote(key)} an entry of its own`,
        hint: 'Put text that holds commas in quotes, as in {vlans: "10,20"}.',
      };
    }
  }
  return undefined;
}
