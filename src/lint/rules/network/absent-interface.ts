import { getOrMake, groupBy } from "../../../core/collections.ts";
import type { Entry } from "../../../core/node.ts";
import type { Span } from "../../../core/source.ts";
import { ownStanzaOf, type Ports } from "../../../network/resolve/model.ts";
import { listPorts, onDevices } from "../../../network/shared-problems.ts";
import { mayBeUnread } from "../../follow-on-errors.ts";
import { type Check, portCheck, type Rule } from "../../rule.ts";
import { Tally } from "../../tally.ts";

const removals = new WeakMap<Ports, ReadonlyMap<string, Entry>>();

/** Each interface and bond that is absent, with the setting that makes it so. */
function absentPorts(ports: Ports): ReadonlyMap<string, Entry> {
  return getOrMake(removals, ports, () => {
    const groups = [...ports.interfaces.groups, ...ports.bondSection.groups];
    return new Map(
      groups
        .filter(({ absent }) => absent)
        .flatMap(({ names, settings }) =>
          names.map((name) => [name, settings.get("absent") as Entry] as const),
        )
        .filter(
          ([name]) => !ports.interfaces.ports.has(name) && !ports.bondSection.ports.has(name),
        ),
    );
  });
}

const inSwitch = portCheck((ports) => {
  const absent = absentPorts(ports);
  const tally = new Tally();
  const check = (name: string, at: Span, owner: string, hint: string): void => {
    const cause = absent.get(name);
    if (!cause) return;
    tally.add([at, cause], [name], (folded) => ({
      at,
      message: `the ${owner} has the member ${folded}, which is absent`,
      hint,
      related: [{ at: cause, message: "made absent here" }],
    }));
  };
  for (const { members } of absent.size > 0 ? ports.bridges : []) {
    for (const [name, group] of members.ports) {
      if (mayBeUnread(members, name)) continue;
      check(
        name,
        ownStanzaOf(group).at,
        "bridge",
        "Mark it absent: true under members too, or take it out with !.",
      );
    }
  }
  for (const { group, members } of ports.bonds) {
    const at = group.settings.get("members")?.value;
    for (const name of members)
      if (at) check(name, at, "bond", "Take it out of the bond's members.");
  }
  return tally.problems();
});

const inLinks: Check = ({ network }) => {
  const ends = (network?.links ?? [])
    .flatMap(({ a, b }) => [a, b])
    .filter(({ ports, port }) => absentPorts(ports).has(port));
  return [...groupBy(ends, ({ at }) => at)].map(([at, alike]) => {
    const names = listPorts(new Set(alike.map(({ port }) => port)));
    const [{ ports, port }] = alike;
    return {
      at,
      message: `this link ends at ${names}, which is absent (${onDevices(alike.map(({ device }) => device))})`,
      hint: "Remove the link, or bring the port back.",
      related: [{ at: absentPorts(ports).get(port) as Entry, message: "made absent here" }],
    };
  });
};

export const absentInterface: Rule<"absent-interface"> = {
  code: "absent-interface",
  severity: "error",
  summary: "A bridge, bond or link uses a port that is absent",
  why: "`absent` on an interface or a bond removes its own row, but not the rows that refer to it.",
  fix: "Remove the port from the bridge, bond or link too. To shut a port down, write `enabled: false`.",
  example: {
    files: {
      "spec.yaml": `
tf-unfold: 2
ethernet_interfaces:
  ether1-ether4:
  ether4: { absent: true }
bridge_interfaces:
  br1:
    members:
      ether1-ether4: { mode: access, access: { vlan_id: 10 } }
`,
    },
  },
  check: (subject) => [...inSwitch(subject), ...inLinks(subject)],
};
