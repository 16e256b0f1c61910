// The resources that are on the device, with their arguments as the provider would read them.
import type { ExistingResource } from "../../import/imported-switch.ts";
import { allowedLists } from "../allowed-vlans.ts";
import { fullName, PORT_CHANNEL, VLAN_INTERFACE } from "../interface-names.ts";
import { flagsOff } from "../options.ts";
import type { Vlan } from "./device.ts";
import { type Interface, optionsOf } from "./interfaces.ts";

export const BRIDGE = "bridge";

export function existingInterface(port: Interface): ExistingResource {
  const { type, number, at, mtu = null, channelGroup, address } = port;
  const common = {
    description: port.description || null,
    shutdown: port.shutdown,
    ...flagsOff(optionsOf(port)),
    ...Object.fromEntries(port.options),
  };
  const resource = (name: string, id: string, own: ExistingResource["arguments"]) => ({
    type: `iosxe_interface_${name}`,
    key: fullName(port),
    id,
    at,
    arguments: { ...common, ...own },
  });
  if (type === PORT_CHANNEL) return resource("port_channel", number, { mtu });
  if (type === VLAN_INTERFACE) {
    return resource("vlan", number, {
      ip_mtu: mtu,
      ipv4_address: address?.ip ?? null,
      ipv4_address_mask: address?.mask ?? null,
    });
  }
  return resource("ethernet", `${type},${number}`, {
    mtu,
    channel_group_number: channelGroup?.number ?? null,
    channel_group_mode: channelGroup?.mode ?? null,
  });
}

export function existingSwitchport(port: Interface): ExistingResource {
  const { mode, accessVlan, voiceVlan, nativeVlan, allowed, nonegotiate } = port.switchport;
  return {
    type: "iosxe_interface_switchport",
    key: `${BRIDGE}/${fullName(port)}`,
    id: `${port.type},${port.number}`,
    at: port.at,
    arguments: {
      mode_access: mode === "access",
      mode_trunk: mode === "trunk",
      access_vlan: accessVlan === 1 ? null : String(accessVlan),
      voice_vlan: voiceVlan === undefined ? null : String(voiceVlan),
      trunk_native_vlan: nativeVlan === 1 ? null : nativeVlan,
      trunk_allowed_vlans: allowedLists(allowed)[0] ?? null,
      trunk_allowed_vlans_none: allowed.length === 0,
      nonegotiate,
    },
  };
}

export function existingVlan({ id, at, name, shutdown }: Vlan): ExistingResource {
  const own = { name: name || null, shutdown };
  return { type: "iosxe_vlan", key: String(id), id: String(id), at, arguments: own };
}
