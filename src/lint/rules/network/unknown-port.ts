import { getOrMake, groupBy } from "../../../core/collections.ts";
import { quote, suggest } from "../../../core/diagnostics/suggest.ts";
import type { Span } from "../../../core/source.ts";
import type { LinkEnd } from "../../../network/devices/model.ts";
import { ownStanzaOf, type Ports, type Section } from "../../../network/resolve/model.ts";
import { canonicalName } from "../../../network/selectors/port-type.ts";
import { listPorts, onDevices } from "../../../network/shared-problems.ts";
import { isWhole, mayBeUnread } from "../../follow-on-errors.ts";
import { type Check, portCheck, type Rule } from "../../rule.ts";
import { Tally } from "../../tally.ts";

/** Where the ports of a switch are listed, no other name can be one. */
const inSwitch = portCheck((ports) => {
  const { physicalPorts, interfaces, bridges, bonds, bondSection } = ports;
  if (!physicalPorts) return [];
  const tally = new Tally();
  const check = (name: string, at: Span, bondNames: readonly string[]): void => {
    if (physicalPorts.names.has(name)) return;
    tally.add([at], [name], (folded) => ({
      at,
      message: `the switch has no port ${folded}`,
      hint: hintFor(name, [...physicalPorts.names, ...bondNames]),
      related: [{ at: physicalPorts.at, message: "its ports" }],
    }));
  };
  // A bond that is absent, or in the wrong place, has an error of its own.
  const isLogical = (name: string): boolean =>
    isNamedIn(bondSection, name) || mayBeUnread(bondSection, name);
  for (const [name, group] of interfaces.ports)
    if (!physicalPorts.names.has(name) && !bondSection.ports.has(name))
      check(name, ownStanzaOf(group).at, []);
  const bondNames = bonds.map(({ name }) => name);
  for (const bridge of bridges) {
    for (const [name, group] of bridge.members.ports) {
      if (physicalPorts.names.has(name) || name === bridge.name || isLogical(name)) continue;
      check(name, ownStanzaOf(group).at, bondNames);
    }
  }
  for (const { group, members } of bonds) {
    const at = group.settings.get("members")?.value;
    for (const name of members) if (at && !bondSection.ports.has(name)) check(name, at, []);
  }
  return tally.problems();
});

function isNamedIn({ groups, ports }: Section, name: string): boolean {
  return ports.has(name) || groups.some(({ absent, names }) => absent && names.includes(name));
}

function hintFor(name: string, known: readonly string[]): string {
  const spelling = known.find((other) => canonicalName(other) === canonicalName(name));
  const meant = spelling ?? suggest(name, known);
  // After `ether25`, the hint `ether2` would help nobody.
  const isOtherNumber = !spelling && meant?.replace(/\d+/g, "") === name.replace(/\d+/g, "");
  return meant && !isOtherNumber ? `Did you mean ${quote(meant)}?` : `It has ${listPorts(known)}.`;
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
