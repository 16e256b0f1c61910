// IOS has one interface where the spec has a port or a bond, and its membership of the bridge.
import { getOrMake } from "../../core/collections.ts";
import { type Entry, given, scalarIn } from "../../core/node.ts";
import { compareNatural } from "../../core/order.ts";
import type { Scalar } from "../../core/value.ts";
import { type Bond, extraOf, type Member, type Part, type Switch } from "../switch.ts";

export interface Interface {
  readonly name: string;
  /** Its entry under `ethernet_interfaces` or `bond_interfaces`. */
  readonly own: Part | undefined;
  readonly member: Member | undefined;
  /** The key of its membership in `bridge_ports`, or what that would be outside its bond. */
  readonly memberKey: string | undefined;
  /** The port-channel that it is bundled in. */
  readonly bond: Interface | undefined;
}

export interface Interfaces {
  readonly ethernets: readonly Interface[];
  readonly portChannels: readonly Interface[];
}

const known = new WeakMap<Switch, Interfaces>();

/** A port counts wherever the spec names it: as an interface, in a bond, or in the bridge. */
export function interfacesOf(device: Switch): Interfaces {
  return getOrMake(known, device, () => {
    const members = new Map<string, [Member, bridge: string]>();
    for (const bridge of device.bridges)
      for (const member of bridge.members) members.set(member.name, [member, bridge.name]);
    const make = (name: string, own: Part | undefined, bond?: Interface): Interface => {
      const [member, bridge] = members.get(bond?.name ?? name) ?? [];
      const memberKey = bridge && `${bridge}/${name}`;
      return { name, own, member: bond ? undefined : member, memberKey, bond };
    };

    const portChannels = device.bonds.map((bond) => make(bond.name, bond));
    const bondOf = new Map(
      portChannels.flatMap((bond) => (bond.own as Bond).members.map((port) => [port, bond])),
    );
    const owns = new Map(device.ethernets.map((port) => [port.name, port]));
    const names = new Set([...owns.keys(), ...bondOf.keys(), ...members.keys()]);
    for (const { name } of portChannels) names.delete(name);
    const ethernets = [...names]
      .sort(compareNatural)
      .map((name) => make(name, owns.get(name), bondOf.get(name)));
    return { ethernets, portChannels };
  });
}

/** A field that the interface or its membership sets. Where both do, they agree. */
export function entryOf({ own, member }: Interface, field: string): Entry | undefined {
  return (own && given(own.settings, field)) ?? (member && given(member.settings, field));
}

export function fieldOf(port: Interface | undefined, field: string): Scalar | undefined {
  return port && scalarIn(entryOf(port, field)?.value);
}

/** One part with the `extra` of both the interface and its membership. */
export function partOf({ own, member }: Interface): Part | undefined {
  const [ours, theirs] = [own, member].map((part) => part && given(part.settings, "extra"));
  if (!own || !member || !ours || theirs?.value.kind !== "map") return ours ? own : member;
  const entries = new Map([...extraOf(own), ...extraOf(member)]);
  return {
    ...own,
    settings: new Map([["extra", { ...theirs, value: { ...theirs.value, entries } }]]),
  };
}
