import { mergeEntries } from "../../core/merge.ts";
import { type Entries, type Entry, entryAt, type MapNode, mapNode } from "../../core/node.ts";
import type { Span } from "../../core/source.ts";
import { PORT_KEYS } from "../../spec/keys.ts";
import { type Group, type Ports, placeOf, type Section } from "./model.ts";

/** The port sections that `layers` have, with one entry a port: what recipes and schemas see. */
export function expandedSections(ports: Ports, layers: readonly MapNode[]): Map<string, Entry> {
  const members = new Map(ports.bridges.map(({ group, members }) => [group, members]));

  const entryOf = (group: Group): Entry => {
    const settings = new Map(group.settings);
    settings.delete("absent");
    const [written, section] = [settings.get("members"), members.get(group)];
    if (written?.value.kind === "map" && section)
      settings.set("members", sectionEntry(written, section));
    return entryAt(placeOf(group), mapNode(placeOf(group), settings));
  };
  const sectionEntry = (at: Span, { groups, ports }: Section): Entry => {
    const entries = new Map(groups.map((group) => [group, entryOf(group)]));
    return entryAt(
      at,
      mapNode(at, new Map([...ports].map(([name, group]) => [name, entries.get(group) as Entry]))),
    );
  };

  const sections = new Map<string, Entry>();
  for (const key of PORT_KEYS) {
    const at = layers.findLast(({ entries }) => entries.has(key))?.entries.get(key);
    if (at)
      sections.set(
        key,
        sectionEntry(at, key === "ethernet_interfaces" ? ports.interfaces : ports.bridgeSection),
      );
  }
  return sections;
}

/** The port sections with their selectors, for a network, where each device expands them anew. */
export function writtenSections(layers: readonly MapNode[]): Entries {
  const isSection = ([key]: [string, Entry]): boolean => PORT_KEYS.some((known) => known === key);
  return mergeEntries(layers.map(({ entries }) => new Map([...entries].filter(isSection))));
}
