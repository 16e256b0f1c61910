import { getOrMake, groupBy, type NonEmpty } from "../../core/collections.ts";
import { compareNatural } from "../../core/order.ts";
import { counted } from "../../core/wording.ts";
import type { Bond, Ports } from "../../network/resolve/model.ts";
import { countIn, formatRuns } from "../../network/vlans/runs.ts";
import { formatFields } from "../fields.ts";
import {
  bondFields,
  bridgeFields,
  droppedNativeOf,
  type Member,
  type Port,
  portsOf,
  vlanNamer,
  vlansAmong,
} from "../port.ts";
import type { WithTemplates } from "../templates.ts";
import { foldedRows, gridOf, type Spelling } from "./grid.ts";
import type { Sheet } from "./sheet.ts";

/**
 * A sheet for each bridge, one for the bonds and one for the interfaces. They are folded apart, so
 * that a comment on each interface does not break up the picture of the VLANs.
 */
export function portSheets(ports: Ports, spelling: Spelling): Sheet[] {
  const all = portsOf(ports);
  const interfaces = all.filter(({ fields }) => fields);
  return [
    ...bridgeSheets(ports, all, spelling),
    ...(ports.bonds.length > 0 ? [bondSheet(ports.bonds, spelling)] : []),
    ...(interfaces.length > 0 ? [interfaceSheet(interfaces, spelling)] : []),
  ];
}

function bridgeSheets(ports: Ports, all: readonly Port[], spelling: Spelling): Sheet[] {
  const named = vlanNamer(ports);
  const byBridge = groupBy(all, ({ member }) => member?.bridge);
  const known = new Map<Member, string[]>();
  const vlanCells = (member: Member): string[] => {
    const { untagged, tagged, voice } = member;
    const dropped = droppedNativeOf(member);
    return [
      untagged ? named(untagged) : dropped ? `${named(dropped)}, dropped` : "",
      voice && countIn(tagged) === 1 ? `${named(voice)}, voice` : formatRuns(tagged),
    ];
  };
  const cellsOf = (port: Port, templates: WithTemplates): string[] => {
    const member = port.member as Member;
    return [
      `${member.mode ?? "none"}${port.isCpu ? " (CPU)" : ""}`,
      ...getOrMake(known, member, () => vlanCells(member)),
      formatFields(templates(port.name, member.fields)),
    ];
  };

  return ports.bridges.map((bridge): Sheet => {
    const members: readonly Port[] = byBridge.get(bridge.name) ?? [];
    const vlans = countIn(vlansAmong(members.map(({ member }) => member)));
    const bonds = members.filter(({ bond }) => bond).length;
    const cpus = members.filter(({ isCpu }) => isCpu).length;
    const front = members.length - bonds - cpus;
    const kinds = [
      ...(front > 0 || bonds === 0 ? [counted(front, "port")] : []),
      ...(bonds > 0 ? [counted(bonds, "bond")] : []),
    ];
    return {
      kind: "Bridge",
      name: bridge.name,
      counts: `${kinds.join(", ")}${cpus > 0 ? " and the CPU" : ""}, ${counted(vlans, "VLAN")}`,
      settings: formatFields(spelling.templates(bridge.name, bridgeFields(bridge), true)),
      ...gridOf(
        ["Ports", "Mode", "Untagged", "Tagged", "Settings"],
        foldedRows(members, cellsOf, spelling),
      ),
    };
  });
}

/** Like bonds share a row as long as their members follow each other, so it tells which has which. */
function bondSheet(bonds: readonly Bond[], spelling: Spelling): Sheet {
  const { folder, templates } = spelling;
  const settingsOf = (bond: Bond, isAlone = false): string =>
    formatFields(templates(bond.name, bondFields(bond), isAlone));
  const runs: NonEmpty<Bond>[] = [];
  for (const bond of bonds) {
    const last = runs.at(-1)?.at(-1);
    const follows =
      last?.lacp === bond.lacp &&
      last.members.length === bond.members.length &&
      compareNatural(last.members.at(-1) ?? "", bond.members[0] ?? "") < 0 &&
      settingsOf(last) === settingsOf(bond);
    if (follows) runs.at(-1)?.push(bond);
    else runs.push([bond]);
  }
  const rows = runs.map((like) => {
    const [first] = like;
    const members = folder(like.flatMap((bond) => bond.members)).join(", ");
    return [
      folder(like.map(({ name }) => name)).join(", "),
      like.length > 1 ? `${members} (${first.members.length} each)` : members,
      first.lacp,
      settingsOf(first, like.length === 1),
    ];
  });
  return {
    kind: "Bonds",
    counts: counted(bonds.length, "bond"),
    ...gridOf(["Bonds", "Members", "LACP", "Settings"], rows),
  };
}

function interfaceSheet(interfaces: readonly Port[], spelling: Spelling): Sheet {
  const count = (words: string, is: (port: Port) => unknown): string[] => {
    const { length } = interfaces.filter(is);
    return length > 0 ? [`${length} ${words}`] : [];
  };
  const cellsOf = (port: Port, templates: WithTemplates): string[] => [
    port.member?.bridge ?? "",
    port.inBond ? "in a bond" : port.isUnused ? "unused" : "",
    formatFields(templates(port.name, port.fields ?? new Map())),
  ];
  return {
    kind: "Interfaces",
    counts: [
      counted(interfaces.length, "port"),
      ...count("in no bridge", ({ member, inBond, isUnused }) => !member && !inBond && !isUnused),
      ...count("unused", ({ isUnused }) => isUnused),
    ].join(", "),
    ...gridOf(["Ports", "Bridge", "Use", "Settings"], foldedRows(interfaces, cellsOf, spelling)),
  };
}
