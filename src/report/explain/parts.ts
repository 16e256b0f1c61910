import { type Entry, entriesIn } from "../../core/node.ts";
import { fileAndLine } from "../../core/source.ts";
import { bondOf } from "../../network/devices/end-settings.ts";
import { fromBothEnds, type Link } from "../../network/devices/model.ts";
import type { Group, Ports, Section } from "../../network/resolve/model.ts";
import { namesIn } from "../../network/selectors/fold.ts";
import { expandSelector } from "../../network/selectors/selector.ts";
import type { PortKind } from "../../network/settings/fields.ts";
import { formatRuns } from "../../network/vlans/runs.ts";
import { cpuPortOf, memberOf, vlanNamer, vlanPhrases } from "../port.ts";
import { folderFor } from "../selectors.ts";
import { type History, historiesOf } from "./history.ts";

/** One thing that a name is, or would have been: an interface, a bond, a member of a bridge. */
export interface Part {
  readonly heading: string;
  readonly histories: readonly History[];
}

/** All that the spec says about `name` on one switch. Nothing, if it does not know it. */
export function partsOf(ports: Ports, name: string): Part[] {
  const partIn = (section: Section, kind: PortKind, title: string, state = ""): Part[] => {
    const group = groupOf(section, name);
    if (!group) return [];
    return [
      { heading: `${title} ${name}${stateOf(group, state)}`, histories: historiesOf(group, kind) },
    ];
  };
  const bond = bondOf(ports, name);
  const isInBond = bond && bond.name !== name;
  const isLoose = !bond && !ports.bridges.some(({ members }) => members.ports.has(name));
  const use = ports.unusedPorts.has(name) ? "unused" : isLoose ? "in no bridge" : "";
  const members = bond && `members ${folderFor(ports)(bond.members).join(", ")}, lacp ${bond.lacp}`;
  const routed = ports.vlanInterfaces.find((own) => own.name === name);
  const place = routed && `VLAN ${vlanNamer(ports)(routed.vlan)} of ${routed.bridge.name}`;
  return [
    ...partIn(ports.interfaces, "interface", "Interface", isInBond ? `in ${bond.name}` : use),
    // The bond and its membership are what decide the VLANs of its ports.
    ...(isInBond ? partsOf(ports, bond.name) : []),
    ...partIn(ports.bondSection, "bond", "Bond", members),
    ...partIn(ports.bridgeSection, "bridge", "Bridge"),
    ...memberships(ports, name),
    ...partIn(ports.vlanInterfaceSection, "VLAN interface", "VLAN interface", place),
    ...declaredVlan(ports, name),
    ...inAbsentBridges(ports, name),
    ...exclusions(ports, name),
  ];
}

/** The links at a port of `device`, or at the members of a bond. */
export function linkParts(
  links: readonly Link[],
  device: string | undefined,
  name: string,
): Part[] {
  return fromBothEnds(links)
    .filter(
      ({ a }) => a.device === device && [a.port, bondOf(a.ports, a.port)?.name].includes(name),
    )
    .map(({ a, b }) => ({
      heading: `Link from ${a.port} to ${b.device} ${b.port} at ${fileAndLine(a.at)}`,
      histories: [],
    }));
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
    const isCpu = name === bridge.name;
    const member = (isCpu && cpuPortOf(ports, bridge)) || (group && memberOf(bridge.name, group));
    if (!member) return [];
    const vlans = vlanPhrases(member, vlanNamer(ports)).join(", ") || "no VLANs";
    const routed = ports.vlanInterfaces.filter((own) => isCpu && own.bridge === bridge);
    const reasons = routed.map((own) => `; the VLAN interface ${own.name} is on VLAN ${own.vlan}`);
    const present = `${member.mode ?? "no mode"}, ${vlans}${reasons.join("")}`;
    const state = group && routed.length === 0 ? stateOf(group, present) : `: ${present}`;
    return {
      heading: `${isCpu ? "CPU port" : `Member ${name}`} of ${bridge.name}${state}`,
      histories: group ? historiesOf(group, "member") : [],
    };
  });
}

/** A VLAN goes by its id or by its name. */
function declaredVlan({ vlans, vlanNames }: Ports, name: string): Part[] {
  const id = vlanNames.known.has(name) ? formatRuns(vlanNames.get(name)) : name;
  const group = vlans && groupOf(vlans, id);
  if (!group) return [];
  return [{ heading: `VLAN ${id}${stateOf(group, "")}`, histories: historiesOf(group, "VLAN") }];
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
