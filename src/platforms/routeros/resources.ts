// From a switch to resources. The provider leaves most null arguments as they are on the device,
// so whatever decides forwarding always gets a value.
import { given, toValue } from "../../core/node.ts";
import { isList } from "../../core/value.ts";
import { networkOf } from "../ipv4.ts";
import type { Resource } from "../platform.ts";
import { extraOf, type Member, type Part, type Switch, settingOf, textOf } from "../switch.ts";
import { ADMIT } from "./arguments.ts";

const DEFAULT_MTU = 1500;

export function nameOnDevice(port: Part): string {
  return textOf(port, "name") ?? port.name;
}

/** Every resource but a port's own must call the port by its present name. */
export function renamer({ ethernets }: Switch): (name: string) => string {
  const names = new Map(ethernets.map((port) => [port.name, nameOnDevice(port)]));
  return (name) => names.get(name) ?? name;
}

function common(part: Part): Resource["derived"] {
  return { comment: textOf(part, "description"), disabled: settingOf(part, "enabled") === false };
}

/** Only a bridge has `auto`. Elsewhere it stands for the device's default. */
export function mtuOf(part: Part): number {
  const mtu = settingOf(part, "mtu");
  return typeof mtu === "number" ? mtu : DEFAULT_MTU;
}

export function ethernets(device: Switch): Resource[] {
  return device.ethernets.map((port) => ({
    key: port.name,
    part: port,
    derived: {
      ...common(port),
      factory_name: port.name,
      name: nameOnDevice(port),
      mtu: mtuOf(port),
    },
  }));
}

export function bondings(device: Switch): Resource[] {
  const renamed = renamer(device);
  return device.bonds.map((bond) => {
    const lacp = textOf(bond, "lacp");
    return {
      key: bond.name,
      part: bond,
      derived: {
        ...common(bond),
        name: bond.name,
        slaves: bond.members.map(renamed),
        mtu: mtuOf(bond),
        mode: lacp === "static" ? "balance-xor" : "802.3ad",
        // Older releases of RouterOS are always active, and have no such property to be sent.
        lacp_mode: lacp === "passive" ? lacp : undefined,
      },
    };
  });
}

export function bridges(device: Switch): Resource[] {
  return device.bridges.map((bridge) => {
    const { name, cpuPort } = bridge;
    const filters = settingOf(bridge, "vlan_aware") !== false;
    // The CPU port has no bridge port. Its settings are the bridge's own.
    const filtering = {
      pvid: cpuPort?.pvid ?? 1,
      frame_types: cpuPort?.untagged ? ADMIT.all : ADMIT.tagged,
      ingress_filtering: true,
    };
    return {
      key: name,
      part: bridge,
      derived: {
        ...common(bridge),
        name,
        mtu: String(settingOf(bridge, "mtu") ?? "auto"),
        vlan_filtering: filters,
        ...(filters && filtering),
      },
    };
  });
}

export function bridgePorts(device: Switch): Resource[] {
  const renamed = renamer(device);
  const interfaces = new Map([...device.ethernets, ...device.bonds].map((p) => [p.name, p]));
  return device.bridges.flatMap((bridge) =>
    bridge.members.map((member) => {
      const portMode =
        textOf(member, "portMode") ?? textOf(interfaces.get(member.name), "portMode");
      return {
        key: `${bridge.name}/${member.name}`,
        part: member,
        derived: {
          ...common(member),
          bridge: bridge.name,
          interface: renamed(member.name),
          edge: portMode === "edge" ? "yes" : "auto",
          ...(settingOf(bridge, "vlan_aware") !== false && {
            pvid: member.pvid ?? 1,
            frame_types: frameTypesOf(member),
            ingress_filtering: true,
          }),
        },
      };
    }),
  );
}

function frameTypesOf(member: Member): string {
  if (member.untagged === undefined) return ADMIT.tagged;
  const isAccess = textOf(member, "mode") === "access" && member.tagged.length === 0;
  return isAccess ? ADMIT.untagged : ADMIT.all;
}

/**
 * One entry for each VLAN. Ranges would give fewer, but when a range splits, an id is in two
 * entries for a moment, which RouterOS is reported to refuse.
 */
export function* bridgeVlans(device: Switch): Iterable<Resource> {
  const renamed = renamer(device);
  for (const { key, shard, bridge, vlanId, tagged, untagged } of device.bridgeVlans()) {
    const vlan = device.vlans.get(vlanId);
    const comment = textOf(vlan, "description") ?? textOf(vlan, "name");
    if (vlan && tagged.length === 0 && !comment && isLeftToPvids(vlan)) continue;
    yield {
      key,
      shard,
      part: vlan,
      derived: {
        bridge,
        vlan_ids: [String(vlanId)],
        comment,
        disabled: false,
        tagged: tagged.map(renamed),
        untagged: untagged.map(renamed),
      },
    };
  }
}

/** A port's pvid makes it an untagged member by itself, so many devices list no untagged ports. */
function isLeftToPvids(vlan: Part): boolean {
  const extra = extraOf(vlan);
  const entry = given(extra, "untagged");
  const untagged = entry && toValue(entry.value);
  return extra.size === 1 && isList(untagged) && untagged.length === 0;
}

export function vlanInterfaces(device: Switch): Resource[] {
  return device.vlanInterfaces.map((part) => ({
    key: part.name,
    part,
    derived: {
      ...common(part),
      name: part.name,
      interface: part.bridge,
      vlan_id: part.vlanId,
      mtu: String(mtuOf(part)),
    },
  }));
}

export function ipAddresses(device: Switch): Resource[] {
  return device.vlanInterfaces.flatMap((part) => {
    const address = textOf(part, "address");
    if (!address) return [];
    // Without `network`, the provider would send the old one along with a changed address.
    return {
      key: part.name,
      derived: { address, interface: part.name, network: networkOf(address) },
    };
  });
}
