// Ports by what their settings mean, whichever way they were written.
import { getOrMake } from "../model/collections.ts";
import { entriesIn, scalarIn } from "../model/node.ts";
import { compareNatural } from "../model/order.ts";
import { textOf } from "../model/source.ts";
import { BLOCK_FIELDS, MODES, type Mode } from "../ports/fields.ts";
import { modeOf, type Vlans, vlansOf } from "../ports/mode.ts";
import type { Bridge, Group, Ports } from "../ports/model.ts";
import { settingsOf } from "../ports/settings-rows.ts";
import { type Runs, unite } from "../ranges/runs.ts";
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
export function vlansAmong(members: Iterable<Vlans | undefined>): Runs {
  return unite(
    [...new Set(members)].flatMap((member) => [
      ...(member?.tagged ?? []),
      ...(member?.untagged ? [[member.untagged, member.untagged] as const] : []),
    ]),
  );
}

/** Gives `100 (office)` for a VLAN that some port has untagged by that name, or else `100`. */
export function vlanNamer(ports: Ports | undefined): (id: number) => string {
  const names = new Map<unknown, string>();
  for (const { kind, settings } of ports?.written ?? []) {
    const block = (mode: Mode) => entriesIn(settings.get(mode)?.value);
    for (const entry of [block("access").get("vlan_id"), block("trunk").get("native_vlan_id")]) {
      if (!entry || kind !== "member") continue;
      const [, name] = /^["']?(\p{L}[\p{L}\p{N}_. -]*)["']?$/u.exec(textOf(entry.value)) ?? [];
      if (name) names.set(scalarIn(entry.value), name);
    }
  }
  return (id) => (names.has(id) ? `${id} (${names.get(id)})` : String(id));
}

/** A null is left out, since it means "not set". */
function fieldsExcept(group: Group, isLeftOut: (leaf: Leaf) => boolean): Fields {
  const leaves = leavesOf(settingsOf(group));
  return fieldsOf(leaves.filter((leaf) => leaf.value !== null && !isLeftOut(leaf)));
}
