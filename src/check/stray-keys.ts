import type { Entry } from "../model/node.ts";
import type { Subject } from "./rule.ts";
import { RESERVED_KEYS } from "./spec-keys.ts";

/** The top-level entries that have no effect: no recipe reads them, and they hold no anchor. */
export function* strayKeys({ layers, isRead, isBlamed }: Subject): Generator<[string, Entry]> {
  for (const { entries } of layers) {
    for (const [name, entry] of entries) {
      if (RESERVED_KEYS.includes(name) || isRead(name) || isBlamed(entry)) continue;
      const { source, end, value } = entry;
      const text =
        source.format === "yaml" && value.source === source
          ? source.text.slice(end, value.end)
          : "";
      if (!/[:,[-]\s+&[\w-]/.test(text)) yield [name, entry];
    }
  }
}
