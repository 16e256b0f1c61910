import { getOrMake } from "../../core/collections.ts";
import type { Entry } from "../../core/node.ts";
import { compareNatural } from "../../core/order.ts";
import type { Span } from "../../core/source.ts";
import { includes, type Runs, runsOf, subtract, unite } from "../vlans/runs.ts";
import { allVlans, modeOf, type Vlans, vlansOf } from "./mode.ts";
import { type Bridge, disabledAt, type Group, type Ports, type VlanInterface } from "./model.ts";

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

const known = new WeakMap<Bridge, readonly Membership[]>();

/** The members of a bridge in natural order. Its VLAN interfaces add their VLANs to the CPU port. */
export function membershipsOf(ports: Ports, bridge: Bridge): readonly Membership[] {
  return getOrMake(known, bridge, () => resolveMemberships(ports, bridge));
}

function resolveMemberships({ vlanInterfaces }: Ports, bridge: Bridge): Membership[] {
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
  /** The members that carry its VLAN. The CPU port is not among them. */
  readonly carriers: readonly Carrier[];
}

export interface Carrier extends Membership {
  /** The `enabled: false` that takes it down: on its membership, itself or all of its ports. */
  readonly disabledAt: Span | undefined;
}

export function managementPathsOf(ports: Ports): ManagementPath[] {
  const ofPort = (port: string): Span | undefined => disabledAt(ports.interfaces.ports.get(port));
  const bonds = new Map(ports.bonds.map((bond) => [bond.name, bond]));
  const ofLink = (port: string): Span | undefined => {
    const bond = bonds.get(port);
    if (!bond) return ofPort(port);
    const places = bond.members.map(ofPort);
    return disabledAt(bond.group) ?? (places.includes(undefined) ? undefined : places[0]);
  };
  return ports.vlanInterfaces
    .filter(({ isManagement }) => isManagement)
    .map((vlanInterface) => {
      const { bridge, vlan } = vlanInterface;
      const carriers = membershipsOf(ports, bridge)
        .filter(
          ({ port, all }) => port !== bridge.name && (!bridge.isVlanAware || includes(all, vlan)),
        )
        .map((member) => ({
          ...member,
          disabledAt: disabledAt(member.group) ?? ofLink(member.port),
        }));
      return { vlanInterface, carriers };
    });
}
