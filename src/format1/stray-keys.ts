import { nearMiss } from "../core/diagnostics/suggest.ts";
import type { Entry } from "../core/node.ts";
import type { Subject } from "../lint/rule.ts";
import { dataIn } from "../spec/spec.ts";
import { RESERVED_KEYS } from "./layer.ts";

/** The top-level entries that have no effect: no recipe reads them, and they are no template. */
export function* strayKeys({ layers, isRead, isBlamed }: Subject): Generator<[string, Entry]> {
  for (const { entries } of layers) {
    for (const [name, entry] of dataIn(entries)) {
      if (isRead(name) || isBlamed(entry)) continue;
      const anchor = anchorOf(entry);
      // A template may be unused, but then it must not pass for a section.
      const isTemplate =
        anchor && (entry.source.text.includes(`*${anchor}`) || !nearMiss(name, RESERVED_KEYS));
      if (!isTemplate) yield [name, entry];
    }
  }
}

/** The name of the YAML anchor on an entry's value. */
export function anchorOf({ source, end }: Entry): string | undefined {
  const anchor = /[ \t]*:[ \t]+&([^\s,[\]{}]+)/y;
  anchor.lastIndex = end;
  return source.format === "yaml" ? anchor.exec(source.text)?.[1] : undefined;
}
