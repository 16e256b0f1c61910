import { type Entry, entriesIn } from "../../core/node.ts";
import { fileAndLine } from "../../core/source.ts";
import type { Group, Ports, Section } from "../../network/resolve/model.ts";
import { namesIn } from "../../network/selectors/fold.ts";
import { expandSelector } from "../../network/selectors/selector.ts";
import { memberOf, vlanNamer, vlanPhrases } from "../port.ts";
import { type History, historiesOf } from "./history.ts";

/** One thing that a name is, or would have been: an interface, a bridge, a member of a bridge. */
export interface Part {
  readonly heading: string;
  readonly histories: readonly History[];
}

/** All that the spec says about `name`. Nothing, if it does not know it. */
export function partsOf(ports: Ports, name: string): Part[] {
  const [link, bridge] = [groupOf(ports.interfaces, name), groupOf(ports.bridgeSection, name)];
  const members = memberships(ports, name);
  const parts: Part[] = [];
  if (link) {
    const isLoose = !ports.bridges.some(({ members }) => members.ports.has(name));
    const heading = `Interface ${name}${stateOf(link, isLoose ? "in no bridge" : "")}`;
    parts.push({ heading, histories: historiesOf(link, "interface") });
  }
  if (bridge) {
    const heading = `Bridge ${name}${stateOf(bridge, "")}`;
    parts.push({ heading, histories: historiesOf(bridge, "bridge") });
  }
  return [...parts, ...members, ...inAbsentBridges(ports, name), ...exclusions(ports, name)];
}

function groupOf({ groups }: Section, name: string): Group | undefined {
  return groups.find(({ names }) => names.includes(name));
}

function stateOf(group: Group, present: string): string {
  const state = group.absent ? absence(group) : present;
  return state && `: ${state}`;
}

function absence({ settings }: Group): string {
  return `absent, removed at ${fileAndLine(settings.get("absent") as Entry)}`;
}

function memberships(ports: Ports, name: string): Part[] {
  return ports.bridges.flatMap((bridge) => {
    const group = groupOf(bridge.members, name);
    if (!group) return [];
    const member = memberOf(bridge.name, group);
    const vlans = vlanPhrases(member, vlanNamer(ports));
    const role = name === bridge.name ? "CPU port" : `Member ${name}`;
    const state = stateOf(group, `${member.mode ?? "no mode"}, ${vlans.join(", ") || "no VLANs"}`);
    return {
      heading: `${role} of ${bridge.name}${state}`,
      histories: historiesOf(group, "member"),
    };
  });
}

/** The members of an absent bridge are never resolved, so its selectors are read here. */
function inAbsentBridges({ bridgeSection, grammar }: Ports, name: string): Part[] {
  return bridgeSection.groups.flatMap((group) => {
    const selectors = group.absent ? entriesIn(group.settings.get("members")?.value) : [];
    const [, at] = [...selectors].find(([key]) => namesIn(key, grammar).has(name)) ?? [];
    if (!at) return [];
    const heading = `Member ${name} of ${group.names[0]} at ${fileAndLine(at)}`;
    return { heading: `${heading}, but that bridge is ${absence(group)}`, histories: [] };
  });
}

function exclusions({ stanzas, grammar }: Ports, name: string): Part[] {
  if (grammar !== expandSelector) return [];
  const excludes = (selector: string): boolean =>
    namesIn(selector.replace(/(^|,)\s*!/g, "$1"), grammar).has(name);
  const headings = stanzas
    .filter(({ kind, selector }) => kind !== "bridge" && selector.includes("!"))
    .filter(({ names, selector }) => !names.has(name) && excludes(selector))
    .map(({ selector, at }) => `Excluded from ${selector} at ${fileAndLine(at)}`);
  return [...new Set(headings)].map((heading) => ({ heading, histories: [] }));
}
