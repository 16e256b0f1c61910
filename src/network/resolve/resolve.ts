import { getOrMake } from "../../core/collections.ts";
import { Fault } from "../../core/diagnostics/fault.ts";
import { LIMITS, withCommas } from "../../core/limits.ts";
import { type Entry, entriesIn, type MapNode, type Node } from "../../core/node.ts";
import { PORT_KEYS } from "../../spec/keys.ts";
import type { Grammar, Selection } from "../selectors/selector.ts";
import { type FieldContext, readSettings } from "./fields.ts";
import type { Bridge, PortKind, PortStanza, Ports, Section } from "./model.ts";
import { resolveSection } from "./section.ts";

export const DEFAULTS_KEYS: Readonly<Record<PortKind, string>> = {
  interface: "ethernet_interfaces_defaults",
  bridge: "bridge_interfaces_defaults",
  member: "bridge_members_defaults",
};

const NOBODY: Selection = { names: new Set(), repeats: [] };

/** Expands each layer's selectors and merges the layers. Undefined if no layer has a port key. */
export function resolvePorts(
  layers: readonly MapNode[],
  grammar: Grammar,
  context: FieldContext,
): Ports | undefined {
  const written: PortStanza[] = [];
  const inLayers = (key: string): Entry[] =>
    layers.flatMap(({ entries }) => entries.get(key) ?? []);
  const { select, isOverLimit } = withNameLimit(grammar);

  const stanza = (
    kind: PortKind,
    selector: string,
    entry: Entry,
    layer: number,
    selection: Selection,
  ): PortStanza => {
    const settings = readSettings(entry.value, kind, context);
    const made = { kind, selector, at: entry, layer, settings, ...selection };
    written.push(made);
    return made;
  };
  const defaultsOf = (kind: PortKind): PortStanza[] =>
    inLayers(DEFAULTS_KEYS[kind]).map((entry, i, all) =>
      stanza(kind, DEFAULTS_KEYS[kind], entry, i - all.length, NOBODY),
    );
  const defaults = {
    interface: defaultsOf("interface"),
    bridge: defaultsOf("bridge"),
    member: defaultsOf("member"),
  };

  const section = (kind: PortKind, maps: readonly (Node | undefined)[]): Section => {
    const stanzas: PortStanza[] = [];
    const unread: string[] = [];
    for (const [layer, map] of maps.entries()) {
      for (const [key, entry] of entriesIn(map)) {
        const selection = context.report.attempt(entry, key, () =>
          kind === "bridge" ? bridgeName(key) : select(key),
        );
        stanzas.push(stanza(kind, key, entry, layer, selection ?? NOBODY));
        if (!selection || entry.value.kind === "fault") unread.push(key);
      }
    }
    // Past the limit any port may be missing, and merging the rest would only delay the refusal.
    return isOverLimit()
      ? resolveSection(kind, [], [], ["*"])
      : resolveSection(kind, defaults[kind], stanzas, unread);
  };

  const [ethernet, bridging] = PORT_KEYS.map(inLayers) as [Entry[], Entry[]];
  const at = bridging.at(-1) ?? ethernet.at(-1);
  if (!at) return undefined;
  const interfaces = section(
    "interface",
    ethernet.map(({ value }) => value),
  );
  const bridgeSection = section(
    "bridge",
    bridging.map(({ value }) => value),
  );
  const bridges = [...bridgeSection.ports].map(([name, group]): Bridge => {
    const maps = group.stanzas.map(({ settings }) => settings.get("members")?.value);
    return { name, group, members: section("member", maps) };
  });
  return {
    at,
    grammar,
    vlanNames: context.vlanNames,
    stanzas: written,
    interfaces,
    bridgeSection,
    bridges,
  };
}

function bridgeName(name: string): Selection {
  if (name.trim() === "")
    throw new Fault("invalid-value", "a bridge's name is empty", "Name it, as in br1.");
  return { names: new Set([name]), repeats: [] };
}

/** Expands each selector once, and bounds the work of them all. The limit is reported once. */
function withNameLimit(grammar: Grammar): { select: Grammar; isOverLimit(): boolean } {
  const known = new Map<string, Selection>();
  let total = 0;
  const isOverLimit = (): boolean => total > LIMITS.names;
  const select: Grammar = (selector) => {
    if (isOverLimit()) return NOBODY;
    const selection = getOrMake(known, selector, () => grammar(selector));
    total += selection.names.size;
    if (!isOverLimit()) return selection;
    const message = `the selectors name more than ${withCommas(LIMITS.names)} ports in all`;
    throw new Fault("limit-names", message, "Use one spec for each device.");
  };
  return { select, isOverLimit };
}
