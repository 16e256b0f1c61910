import { getOrMake, groupBy } from "../../../core/collections.ts";
import type { Problem } from "../../../core/diagnostics/finding.ts";
import { stringIn } from "../../../core/node.ts";
import type { Span } from "../../../core/source.ts";
import { quote } from "../../../core/wording.ts";
import type { LinkEnd } from "../../../network/devices/model.ts";
import { ownStanzaOf, type Ports, type Section } from "../../../network/resolve/model.ts";
import { canonicalName } from "../../../network/selectors/port-type.ts";
import { choicesFor, listPorts, onDevices } from "../../../network/shared-problems.ts";
import { isWhole, mayBeUnread } from "../../follow-on-errors.ts";
import { type Check, portCheck, type Rule } from "../../rule.ts";
import { Tally } from "../../tally.ts";

/** Where the ports of a switch are listed, no other name can be one. Nor can a port's new name. */
const inSwitch = portCheck((ports) => {
  const { physicalPorts, interfaces, bridges, bonds, bondSection } = ports;
  const renamed = factoryNames(interfaces);
  if (!physicalPorts && renamed.size === 0) return [];
  const tally = new Tally();
  const isPhysical = (name: string): boolean => !!physicalPorts?.names.has(name);
  const check = (name: string, at: Span, bondNames: readonly string[]): void => {
    const factory = renamed.get(name);
    if (factory) {
      tally.add([at], [name], (folded) => ({ at, ...usedNewName(folded, name, factory) }));
    } else if (physicalPorts) {
      tally.add([at], [name], (folded) => ({
        at,
        message: `the switch has no port ${folded}`,
        hint: hintFor(name, [...physicalPorts.names, ...bondNames]),
        related: [{ at: physicalPorts.at, message: "its ports" }],
      }));
    }
  };
  // A bond that is absent, or in the wrong place, has an error of its own.
  const isLogical = (name: string): boolean =>
    isNamedIn(bondSection, name) || mayBeUnread(bondSection, name);
  for (const [name, group] of interfaces.ports)
    if (!isPhysical(name) && !bondSection.ports.has(name)) check(name, ownStanzaOf(group).at, []);
  const bondNames = bonds.map(({ name }) => name);
  for (const bridge of bridges) {
    for (const [name, group] of bridge.members.ports) {
      if (isPhysical(name) || name === bridge.name || isLogical(name)) continue;
      check(name, ownStanzaOf(group).at, bondNames);
    }
  }
  for (const { group, members } of bonds) {
    const at = group.settings.get("members")?.value;
    for (const name of members)
      if (at && !isPhysical(name) && !bondSection.ports.has(name)) check(name, at, []);
  }
  return tally.problems();
});

interface Renamed {
  readonly port: string;
  readonly at: Span;
}

function usedNewName(names: string, first: string, { port, at }: Renamed): Omit<Problem, "at"> {
  return {
    message: `${names} is the name of a renamed port, but a spec uses factory names`,
    hint: `For ${first}, write ${port}.`,
    related: [{ at, message: "renamed here" }],
  };
}

/** The port that has each new name, unless that name has an entry of its own. */
function factoryNames({ ports }: Section): Map<string, Renamed> {
  const names = new Map<string, Renamed>();
  for (const [port, { settings }] of ports) {
    const at = settings.get("name");
    const name = stringIn(at?.value);
    if (at && name !== undefined && !ports.has(name)) names.set(name, { port, at });
  }
  return names;
}

function isNamedIn({ groups, ports }: Section, name: string): boolean {
  return ports.has(name) || groups.some(({ absent, names }) => absent && names.includes(name));
}

function hintFor(name: string, known: readonly string[]): string {
  const spelling = known.find((other) => canonicalName(other) === canonicalName(name));
  return spelling ? `Did you mean ${quote(spelling)}?` : choicesFor(name, known, listPorts);
}

const known = new WeakMap<Ports, ReadonlySet<string>>();

/** The names that the end of a link may have. */
function linkablePorts(ports: Ports): ReadonlySet<string> {
  const { physicalPorts, interfaces, bridges, bonds, bridgeSection } = ports;
  return getOrMake(known, ports, () => {
    const named = physicalPorts?.names ?? [
      ...interfaces.groups.flatMap(({ names }) => names),
      ...bridges.flatMap(({ members }) => [...members.ports.keys()]),
      ...bonds.flatMap(({ members }) => members),
    ];
    const all = [...named, ...bonds.map(({ name }) => name)];
    return new Set(all.filter((name) => !bridgeSection.ports.has(name)));
  });
}

const inLinks: Check = ({ network }) => {
  const isUnknown = ({ ports, port }: LinkEnd): boolean =>
    !linkablePorts(ports).has(port) && isWhole(ports);
  const ends = (network?.links ?? []).flatMap(({ a, b }) => [a, b]).filter(isUnknown);
  return [...groupBy(ends, ({ at }) => at)].map(([at, alike]) => {
    const [{ ports, port }] = alike;
    const names = listPorts(new Set(alike.map((end) => end.port)));
    const listed = ports.physicalPorts;
    const factory = factoryNames(ports.interfaces).get(port);
    if (factory) return { at, ...usedNewName(names, port, factory) };
    return {
      at,
      message: `this link ends at ${names}, but there is no such port (${onDevices(alike.map(({ device }) => device))})`,
      hint: `${hintFor(port, [...linkablePorts(ports)])}${listed ? "" : " Give the device physical_ports to link a port that has no settings."}`,
      related: listed && [{ at: listed.at, message: "its ports" }],
    };
  });
};

export const unknownPort: Rule<"unknown-port"> = {
  code: "unknown-port",
  severity: "error",
  summary: "A switch has no port of this name",
  why: "The name is not one of `physical_ports`, a bond or a bridge, so the device would refuse it halfway through an apply.",
  fix: "Correct the name or the end of the range, or add the port to `physical_ports`.",
  example: {
    files: {
      "spec.yaml": `
tf-unfold: 2
physical_ports: ether1-ether24
ethernet_interfaces:
  ether1-ether42: { mtu: 9216 }
`,
    },
  },
  check: (subject) => [...inSwitch(subject), ...inLinks(subject)],
};
