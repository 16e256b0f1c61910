import { getOrMake } from "../../core/collections.ts";
import type { Entry } from "../../core/node.ts";
import { compareNatural } from "../../core/order.ts";
import { includes, type Runs, runsOf, subtract, unite } from "../vlans/runs.ts";
import { allVlans, modeOf, type Vlans, vlansOf } from "./mode.ts";
import {
  type Bond,
  type Bridge,
  type Group,
  type Ports,
  settingOf,
  type VlanInterface,
} from "./model.ts";

/** A port of a bridge, and the VLANs that it is in. */
export interface Membership extends Vlans {
  readonly bridge: Bridge;
  readonly port: string;
  /** Missing for a CPU port that only the VLAN interfaces give rise to. */
  readonly group: Group | undefined;
  /** Tagged and untagged. Ports with the same settings share one object. */
  readonly all: Runs;
}

const NO_VLANS: Vlans = { pvid: undefined, untagged: undefined, tagged: [] };

/** The members of a bridge in natural order. Its VLAN interfaces add their VLANs to the CPU port. */
export function membershipsOf({ vlanInterfaces }: Ports, bridge: Bridge): Membership[] {
  const shared = new Map<Entry | undefined, Vlans & { all: Runs }>();
  const members = [...bridge.members.ports].map(([port, group]): Membership => {
    const mode = modeOf(group.settings);
    const block = mode && group.settings.get(mode);
    const { pvid, untagged, tagged, all } = getOrMake(shared, block, () =>
      withAll(vlansOf(group.settings)),
    );
    return { bridge, port, group, pvid, untagged, tagged, all };
  });
  const routed = runsOf(vlanInterfaces.flatMap((own) => (own.bridge === bridge ? own.vlan : [])));
  if (routed.length === 0 || !bridge.isVlanAware) return members;

  const cpu = members.find(({ port }) => port === bridge.name);
  const { pvid, untagged, tagged } = cpu ?? NO_VLANS;
  const added = subtract(routed, cpu?.all ?? []);
  const vlans = withAll({ pvid, untagged, tagged: unite([...tagged, ...added]) });
  return [
    ...members.filter((member) => member !== cpu),
    { bridge, port: bridge.name, group: cpu?.group, ...vlans },
  ].sort((a, b) => compareNatural(a.port, b.port));
}

function withAll(vlans: Vlans): Vlans & { all: Runs } {
  return { ...vlans, all: allVlans(vlans) };
}

/** What it takes to reach a switch at its management address. */
export interface ManagementPath {
  readonly vlanInterface: VlanInterface;
  /** The members that carry its VLAN, each with its bond if it is one. The CPU port is not among them. */
  readonly carriers: readonly Carrier[];
}

export interface Carrier extends Membership {
  readonly bond: Bond | undefined;
  /** Its bridge, its membership and its interface are enabled, as is one port of a bond at least. */
  readonly isEnabled: boolean;
}

export function managementPathsOf(ports: Ports): ManagementPath[] {
  const isOn = (group: Group | undefined): boolean => settingOf(group, "enabled") !== false;
  const isUp = (port: string): boolean => isOn(ports.interfaces.ports.get(port));
  return ports.vlanInterfaces
    .filter(({ isManagement }) => isManagement)
    .map((vlanInterface) => {
      const { bridge, vlan } = vlanInterface;
      const bonds = new Map(ports.bonds.map((bond) => [bond.name, bond]));
      const carriers = membershipsOf(ports, bridge)
        .filter(
          ({ port, all }) => port !== bridge.name && (!bridge.isVlanAware || includes(all, vlan)),
        )
        .map((member): Carrier => {
          const bond = bonds.get(member.port);
          const hasLink = bond ? isOn(bond.group) && bond.members.some(isUp) : isUp(member.port);
          return {
            ...member,
            bond,
            isEnabled: hasLink && isOn(member.group) && isOn(bridge.group),
          };
        });
      return { vlanInterface, carriers };
    });
}
