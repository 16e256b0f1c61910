import { getOrMake } from "../../core/collections.ts";
import { Fault } from "../../core/diagnostics/fault.ts";
import { weigh } from "../../core/heap.ts";
import { LIMITS } from "../../core/limits.ts";
import { type Entry, entriesIn, isNull } from "../../core/node.ts";
import { withCommas } from "../../core/wording.ts";
import { withoutTemplates } from "../selectors/read-selector.ts";
import type { Grammar, Selection } from "../selectors/selector.ts";
import type { PortKind } from "../settings/fields.ts";
import { readSettings } from "../settings/read-settings.ts";
import type { Layer, PortStanza } from "./model.ts";
import type { SectionContext, Stanzas } from "./section.ts";

export const NOBODY: Selection = { names: new Set(), repeats: [] };

/** One layer's entry for a key. */
export interface LayerEntry {
  readonly entry: Entry;
  readonly device: Layer["device"];
}

/** Each layer's entry for `key`, lowest first. */
export function entriesFor(layers: readonly Layer[], key: string): LayerEntry[] {
  return layers.flatMap(({ entries, device }) => {
    const entry = entries.get(key);
    return entry ? { entry, device } : [];
  });
}

/** The entry that wins, for a key whose value does not merge. */
export function lastGiven(layers: readonly Layer[], key: string): LayerEntry | undefined {
  return entriesFor(layers, key).findLast(({ entry }) => !isNull(entry.value));
}

export function readStanza(
  kind: PortKind,
  selector: string,
  { entry: at, device }: LayerEntry,
  layer: number,
  selection: Selection,
  context: SectionContext,
): PortStanza {
  const settings = readSettings(at.value, kind, context);
  const stanza = { kind, selector, at, layer, device, ...settings, ...selection };
  return context.profiles?.check(stanza) ?? stanza;
}

/** Reads a section from each layer's map of selectors. */
export function readStanzas(
  kind: PortKind,
  maps: readonly LayerEntry[],
  grammar: Grammar,
  context: SectionContext,
): Stanzas {
  const stanzas: PortStanza[] = [];
  const unread: string[] = [];
  const select = context.dialect.hasTemplates ? withoutTemplates(grammar) : grammar;
  for (const [layer, { entry: map, device }] of maps.entries()) {
    for (const [key, entry] of entriesIn(map.value)) {
      const selection = context.report.attempt(entry, key, () => select(key));
      stanzas.push(readStanza(kind, key, { entry, device }, layer, selection ?? NOBODY, context));
      if (!selection || entry.value.kind === "fault") unread.push(key);
    }
  }
  return { stanzas, unread };
}

/** Expands each selector once. */
export function cached(grammar: Grammar): Grammar {
  const known = new Map<string, Selection>();
  return (selector) => getOrMake(known, selector, () => grammar(selector));
}

/** Bounds the work of all the selectors of a switch. The limit is reported once. */
export function nameLimit(): { within(grammar: Grammar): Grammar; isPassed(): boolean } {
  let total = 0;
  const isPassed = (): boolean => total > LIMITS.names;
  return {
    isPassed,
    within: (grammar) => (selector) => {
      if (isPassed()) return NOBODY;
      const selection = grammar(selector);
      total += selection.names.size;
      weigh("name", selection.names.size);
      if (!isPassed()) return selection;
      const message = `the selectors name more than ${withCommas(LIMITS.names)} ports in all`;
      throw new Fault("limit-names", message, "Use one spec for each device.");
    },
  };
}
