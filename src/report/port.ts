// Ports by what their settings mean, whichever way they were written.
import { getOrMake, groupBy } from "../core/collections.ts";
import { compareNatural } from "../core/order.ts";
import { modeOf, type Vlans, vlansOf } from "../network/resolve/mode.ts";
import type { Bridge, Group, Ports } from "../network/resolve/model.ts";
import { BLOCK_FIELDS, MODES, type Mode } from "../network/settings/fields.ts";
import { settingsOf } from "../network/tables/settings-rows.ts";
import { formatRuns, type Runs, unite } from "../network/vlans/runs.ts";
import { type Fields, fieldsOf, type Leaf, leavesOf } from "./fields.ts";

export interface Member extends Vlans {
  readonly bridge: string;
  readonly mode: Mode | undefined;
  /** Without the mode and the VLANs. */
  readonly fields: Fields;
}

/** An interface, a member of a bridge, or both. */
export interface Port {
  readonly name: string;
  readonly isCpu: boolean;
  /** Its settings under `ethernet_interfaces`, if it is there. */
  readonly fields: Fields | undefined;
  readonly member: Member | undefined;
}

/** Every port in natural order, and then the CPU ports. */
export function portsOf(ports: Ports | undefined): Port[] {
  if (!ports) return [];
  const fields = new Map<Group, Fields>();
  const front = new Map<string, Port>();
  for (const [name, group] of ports.interfaces.ports) {
    const own = getOrMake(fields, group, () => fieldsExcept(group, () => false));
    front.set(name, { name, isCpu: false, fields: own, member: undefined });
  }
  const cpus: Port[] = [];
  for (const bridge of ports.bridges) {
    const members = new Map<Group, Member>();
    for (const [name, group] of bridge.members.ports) {
      const member = getOrMake(members, group, () => memberOf(bridge.name, group));
      if (name === bridge.name) cpus.push({ name, isCpu: true, fields: undefined, member });
      else front.set(name, { name, isCpu: false, fields: front.get(name)?.fields, member });
    }
  }
  return [...[...front.values()].sort((a, b) => compareNatural(a.name, b.name)), ...cpus];
}

export function memberOf(bridge: string, group: Group): Member {
  const isVlanField = ({ path: [top, name] }: Leaf): boolean =>
    top === "mode" ||
    MODES.some((mode) => mode === top && (name === undefined || BLOCK_FIELDS[mode].has(name)));
  const { settings } = group;
  return {
    bridge,
    mode: modeOf(settings),
    ...vlansOf(settings),
    fields: fieldsExcept(group, isVlanField),
  };
}

export function bridgeFields({ group }: Bridge): Fields {
  return fieldsExcept(group, ({ path }) => path[0] === "members");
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

/** Gives `100 (office)` for a VLAN that has a name to itself in `vlan_names`, or else `100`. */
export function vlanNamer({ vlanNames }: Ports): (id: number) => string {
  const names = groupBy([...vlanNames.known.keys()].sort(compareNatural), (name) =>
    formatRuns(vlanNames.get(name)),
  );
  return (id) => {
    const own = names.get(String(id));
    return own ? `${id} (${own.join(", ")})` : String(id);
  };
}

/** `untagged 10 (office)` and `tagged 20,30`, as far as a member has them. */
export function vlanPhrases({ untagged, tagged }: Vlans, named: (id: number) => string): string[] {
  return [
    ...(untagged ? [`untagged ${named(untagged)}`] : []),
    ...(tagged.length > 0 ? [`tagged ${formatRuns(tagged)}`] : []),
  ];
}

/** A null is left out, since it means "not set". */
function fieldsExcept(group: Group, isLeftOut: (leaf: Leaf) => boolean): Fields {
  const leaves = leavesOf(settingsOf(group));
  return fieldsOf(leaves.filter((leaf) => leaf.value !== null && !isLeftOut(leaf)));
}
