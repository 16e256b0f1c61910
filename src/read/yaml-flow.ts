import type { Finding } from "../diagnostics/report.ts";
import { quote } from "../diagnostics/suggest.ts";
import type { Entry } from "../model/node.ts";
import { textOf } from "../model/source.ts";

/**
 * In `{...}` a key needs no value, so two slips are valid YAML that means something else:
 * `{mtu:9216}` is one key, and the comma in `{vlans: 10,20}` or `{e1,e2: x}` starts a new entry.
 */
export function slipInFlowMap(entries: readonly Entry[]): Finding | undefined {
  const hasColon = (entry: Entry): boolean =>
    /^\s*:/.test(entry.source.text.slice(entry.end, entry.end + 80));
  const mixed = entries.some(hasColon);
  for (const entry of entries) {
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
    if (
      mixed &&
      (text[entry.start - 1] === "," || /^,\S/.test(text.slice(entry.end, entry.end + 2)))
    ) {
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
