// A row has each argument as the provider reads it back from the device, or every plan would show a
// change: a flag that is off is false, and a value that is the device's default is null.

import { allVlans } from "../../network/resolve/mode.ts";
import { firstOfShard } from "../../network/tables/vlan-rows.ts";
import { netmaskOf } from "../ipv4.ts";
import type { Resource, ResourceType } from "../platform.ts";
import { type Member, type Part, type Switch, settingOf, textOf } from "../switch.ts";
import { allowedLists, isBuiltIn } from "./allowed-vlans.ts";
import { ETHERNET, PORT_CHANNEL, SWITCHPORT, VLAN, VLAN_INTERFACE } from "./arguments.ts";
import { parseInterfaceName } from "./interface-names.ts";
import { fieldOf, type Interface, interfacesOf, partOf } from "./interfaces.ts";
import {
  ETHERNET_OPTIONS,
  flagsOff,
  PORT_CHANNEL_OPTIONS,
  PORTFAST,
  PORTFAST_TRUNK,
  VLAN_INTERFACE_OPTIONS,
} from "./options.ts";

type Derived = Resource["derived"];

export const RESOURCE_TYPES: Readonly<Record<string, ResourceType>> = {
  iosxe_vlan: {
    arguments: VLAN,
    sharded: true,
    partsOf: ({ vlans }) => vlans.values(),
    resourcesOf: ({ vlans }) =>
      [...vlans].filter(([id]) => !isBuiltIn(id)).map(([id, part]) => vlan(id, part)),
  },
  iosxe_interface_port_channel: {
    arguments: PORT_CHANNEL,
    partsOf: (device) => interfacesOf(device).portChannels.flatMap(bothParts),
    resourcesOf: (device) => interfacesOf(device).portChannels.map(portChannel),
  },
  iosxe_interface_switchport: {
    arguments: SWITCHPORT,
    partsOf: ({ bridges }) => bridges.flatMap(({ members }) => members),
    resourcesOf: switchports,
  },
  iosxe_interface_ethernet: {
    arguments: ETHERNET,
    partsOf: (device) => interfacesOf(device).ethernets.flatMap(bothParts),
    resourcesOf: (device) => interfacesOf(device).ethernets.map(ethernet),
  },
  iosxe_interface_vlan: {
    arguments: VLAN_INTERFACE,
    partsOf: ({ vlanInterfaces }) => vlanInterfaces,
    resourcesOf: ({ vlanInterfaces }) =>
      vlanInterfaces.map((part) => vlanInterface(part.vlanId, part)),
  },
};

function bothParts({ own, member }: Interface): Part[] {
  return [own, member].filter((part) => part !== undefined);
}

function vlan(id: number, part: Part): Resource {
  const derived = { vlan_id: id, name: textOf(part, "name"), shutdown: false };
  return { key: String(id), shard: String(firstOfShard(id)), derived, part };
}

function portChannel(port: Interface): Resource {
  const name = Number(parseInterfaceName(port.name)?.number);
  const derived = { name, ...flagsOff(PORT_CHANNEL_OPTIONS), ...common(port) };
  return { key: port.name, derived, part: partOf(port) };
}

function ethernet(port: Interface): Resource {
  const { bond } = port;
  const lacp = textOf(bond?.own, "lacp") ?? "active";
  const derived = {
    ...typeAndNumber(port),
    ...flagsOff(ETHERNET_OPTIONS),
    ...common(port),
    channel_group_number: bond && Number(parseInterfaceName(bond.name)?.number),
    channel_group_mode: bond && (lacp === "static" ? "on" : lacp),
  };
  return { key: port.name, derived, part: partOf(port) };
}

/** The device copies the state and the MTU of a port-channel to its ports. */
function common(port: Interface): Derived {
  const mtu = fieldOf(port, "mtu") ?? fieldOf(port.bond, "mtu");
  const isEdge = fieldOf(port, "portMode") === "edge";
  return {
    description: fieldOf(port, "description") || undefined,
    shutdown: (fieldOf(port, "enabled") ?? fieldOf(port.bond, "enabled")) === false,
    mtu: mtu === "auto" ? undefined : mtu,
    [PORTFAST]: isEdge,
    [PORTFAST_TRUNK]: isEdge && textOf((port.bond ?? port).member, "mode") === "trunk",
  };
}

/**
 * The device suspends a port whose VLANs are not those of its port-channel, so each has a copy. Its
 * key is the same inside the bond and outside, which makes that move an update.
 */
function switchports(device: Switch): Resource[] {
  const { ethernets, portChannels } = interfacesOf(device);
  return [...ethernets, ...portChannels].flatMap((port) => {
    const { member } = port.bond ?? port;
    if (!member || !port.memberKey) return [];
    const derived = { ...typeAndNumber(port), nonegotiate: false, ...vlansOf(member) };
    return { key: port.memberKey, derived, part: member };
  });
}

function vlansOf(member: Member): Derived {
  const pvid = member.pvid === 1 ? undefined : member.pvid;
  if (textOf(member, "mode") === "access") {
    return {
      mode_access: true,
      mode_trunk: false,
      access_vlan: pvid && String(pvid),
      voice_vlan: member.tagged[0] && String(member.tagged[0][0]),
      trunk_allowed_vlans_none: false,
    };
  }
  // The native VLAN carries frames only if it is among the allowed ones.
  const allowed = allVlans(member);
  const [list, ...rest] = allowedLists(allowed);
  return {
    mode_access: false,
    mode_trunk: true,
    trunk_native_vlan: pvid,
    trunk_allowed_vlans: list,
    trunk_allowed_vlans_add: rest[0] ? rest.map((ids) => new Map([["vlans", ids]])) : undefined,
    trunk_allowed_vlans_none: allowed.length === 0,
  };
}

function vlanInterface(id: number, part: Part): Resource {
  const [address, length] = textOf(part, "address")?.split("/") ?? [];
  const mtu = settingOf(part, "mtu");
  const derived = {
    name: id,
    ...flagsOff(VLAN_INTERFACE_OPTIONS),
    description: textOf(part, "description") || undefined,
    shutdown: settingOf(part, "enabled") === false,
    ip_mtu: mtu === "auto" ? undefined : mtu,
    ipv4_address: address,
    ipv4_address_mask: length && netmaskOf(Number(length)),
  };
  return { key: part.name, derived, part };
}

function typeAndNumber(port: Interface): Derived {
  const name = parseInterfaceName(port.name);
  return { type: name?.type, name: name?.number };
}
