// Ports by what their settings mean, whichever way they were written.
import { getOrMake, groupBy } from "../core/collections.ts";
import { compareNatural } from "../core/order.ts";
import { membershipsOf } from "../network/resolve/memberships.ts";
import { modeOf, type Vlans, vlansOf } from "../network/resolve/mode.ts";
import type { Bond, Bridge, Group, Ports } from "../network/resolve/model.ts";
import { BLOCK_FIELDS, MODES, type Mode } from "../network/settings/fields.ts";
import { settingsOf } from "../network/tables/settings-rows.ts";
import { countIn, formatRuns, type Runs, unite } from "../network/vlans/runs.ts";
import { type Fields, fieldsOf, type Leaf, leavesOf } from "./fields.ts";

export interface Member extends Vlans {
  readonly bridge: string;
  readonly mode: Mode | undefined;
  /** It is among the tagged ones too. */
  readonly voice: number | undefined;
  /** Without the mode and the VLANs. */
  readonly fields: Fields;
}

/** An interface or a bond, a member of a bridge, or both. */
export interface Port {
  readonly name: string;
  readonly isCpu?: boolean;
  /** Its settings under `ethernet_interfaces`, if it is there. */
  readonly fields?: Fields;
  readonly member?: Member;
  /** The bond that it is. */
  readonly bond?: Bond;
  /** The bond that it is a member of. */
  readonly inBond?: Bond;
  readonly isUnused?: boolean;
}

type Draft = { -readonly [K in keyof Port]: Port[K] };

/** Every port and bond in natural order, and then the CPU ports. */
export function portsOf(ports: Ports | undefined): Port[] {
  if (!ports) return [];
  const front = new Map<string, Draft>();
  const portNamed = (name: string): Draft => getOrMake(front, name, () => ({ name }));
  const fields = new Map<Group, Fields>();
  for (const [name, group] of ports.interfaces.ports)
    portNamed(name).fields = getOrMake(fields, group, () => fieldsWithout(group));
  for (const name of ports.unusedPorts) if (front.has(name)) portNamed(name).isUnused = true;
  for (const bond of ports.bonds) {
    portNamed(bond.name).bond = bond;
    for (const name of bond.members) portNamed(name).inBond = bond;
  }
  const members = new Map<Group, Member>();
  for (const bridge of ports.bridges) {
    for (const [name, group] of bridge.members.ports) {
      if (name === bridge.name) continue;
      portNamed(name).member = getOrMake(members, group, () => memberOf(bridge.name, group));
    }
  }
  const cpus = ports.bridges.flatMap((bridge): Port[] => {
    const member = cpuPortOf(ports, bridge);
    return member ? [{ name: bridge.name, isCpu: true, member }] : [];
  });
  return [...[...front.values()].sort((a, b) => compareNatural(a.name, b.name)), ...cpus];
}

export function memberOf(bridge: string, group: Group): Member {
  const isVlanField = ({ path: [top, name] }: Leaf): boolean =>
    top === "mode" ||
    MODES.some((mode) => mode === top && (name === undefined || BLOCK_FIELDS[mode].has(name)));
  const [mode, vlans] = [modeOf(group.settings), vlansOf(group.settings)];
  const voice = mode === "access" ? vlans.tagged[0]?.[0] : undefined;
  return { bridge, mode, ...vlans, voice, fields: fieldsExcept(group, isVlanField) };
}

/** With the VLANs that the bridge's VLAN interfaces give it, whether or not the spec lists it. */
export function cpuPortOf(ports: Ports, bridge: Bridge): Member | undefined {
  const group = bridge.members.ports.get(bridge.name);
  const written = group && memberOf(bridge.name, group);
  if (ports.vlanInterfaces.length === 0) return written;
  const cpu = membershipsOf(ports, bridge).find(({ port }) => port === bridge.name);
  if (!cpu) return undefined;
  const { pvid, untagged, tagged } = cpu;
  const { mode, voice, fields = new Map() }: Partial<Member> = written ?? { mode: "trunk" };
  return { bridge: bridge.name, mode, voice, fields, pvid, untagged, tagged };
}

/** The native VLAN of a trunk that drops untagged frames. */
export function droppedNativeOf({ pvid, untagged }: Vlans): number | undefined {
  return untagged ? undefined : pvid;
}

export function bridgeFields({ group }: Bridge): Fields {
  return fieldsWithout(group, "members");
}

export function bondFields({ group }: Bond): Fields {
  return fieldsWithout(group, "members", "lacp");
}

/** A group's settings, but for those that are shown in another way. */
export function fieldsWithout(group: Group, ...names: readonly string[]): Fields {
  return fieldsExcept(group, ({ path: [top = ""] }) => names.includes(top));
}

/** The VLANs that any of `members` is in, tagged or not. */
export function vlansAmong(members: Iterable<Omit<Vlans, "pvid"> | undefined>): Runs {
  return unite(
    [...new Set(members)].flatMap((member) => [
      ...(member?.tagged ?? []),
      ...(member?.untagged ? [[member.untagged, member.untagged] as const] : []),
    ]),
  );
}

/** Gives `100 (office)` for a VLAN that has a name to itself, or else `100`. */
export type VlanNamer = (id: number) => string;

const namers = new WeakMap<Ports["vlanNames"], VlanNamer>();

export function vlanNamer({ vlanNames }: Ports): VlanNamer {
  return getOrMake(namers, vlanNames, () => {
    const names = groupBy([...vlanNames.known.keys()].sort(compareNatural), (name) =>
      formatRuns(vlanNames.get(name)),
    );
    return (id) => {
      const own = names.get(String(id));
      return own ? `${id} (${own.join(", ")})` : String(id);
    };
  });
}

/** `untagged 10 (office)` and `tagged 20,30`, as far as a member has them. */
export function vlanPhrases(member: Member, named: VlanNamer): string[] {
  const { untagged, tagged, voice } = member;
  const dropped = droppedNativeOf(member);
  const isVoiceOnly = voice && countIn(tagged) === 1;
  return [
    ...(untagged ? [`untagged ${named(untagged)}`] : []),
    ...(dropped ? [`native ${named(dropped)} dropped`] : []),
    ...(isVoiceOnly ? [`voice ${named(voice)}`] : []),
    ...(tagged.length > 0 && !isVoiceOnly ? [`tagged ${formatRuns(tagged)}`] : []),
  ];
}

/** A null is left out, since it means "not set". */
function fieldsExcept(group: Group, isLeftOut: (leaf: Leaf) => boolean): Fields {
  const leaves = leavesOf(settingsOf(group));
  return fieldsOf(leaves.filter((leaf) => leaf.value !== null && !isLeftOut(leaf)));
}
