// From the resolved model of a switch to the flat lists that the platforms read.
import { getOrMake } from "../core/collections.ts";
import { LIMITS } from "../core/limits.ts";
import { rowsIn } from "../core/series.ts";
import type { ValueMap } from "../core/value.ts";
import { membershipsOf } from "../network/resolve/memberships.ts";
import type * as model from "../network/resolve/model.ts";
import { placeOf } from "../network/resolve/model.ts";
import { DEFAULTS_KEYS } from "../network/resolve/resolve.ts";
import { sizeOf } from "../network/tables/size.ts";
import { bridgeVlanSeries } from "../network/tables/vlan-rows.ts";
import type { Bridge, BridgeVlan, Member, Part, Switch } from "./switch.ts";

/** `ports` must be free of errors. */
export function switchOf(ports: model.Ports): Switch {
  return {
    at: ports.platform?.at ?? ports.at,
    ethernets: [...ports.interfaces.ports].map(([name, group]) => partOf(name, group)),
    ethernetDefaults: ports.stanzas.findLast(
      ({ selector, layer, settings }) =>
        selector === DEFAULTS_KEYS.interface && layer < 0 && settings.size > 0,
    )?.at,
    bonds: ports.bonds.map(({ name, group, members }) => ({ ...partOf(name, group), members })),
    bridges: ports.bridges.map((bridge) => bridgeOf(bridge, ports)),
    vlanInterfaces: ports.vlanInterfaces.map(({ name, group, vlan, bridge }) => ({
      ...partOf(name, group),
      vlanId: vlan,
      bridge: bridge.name,
    })),
    vlans: ports.vlans ? declaredVlans(ports.vlans) : new Map(),
    bridgeVlans: () => bridgeVlansOf(ports),
  };
}

function partOf(name: string, group: model.Group): Part {
  return { name, at: placeOf(group), settings: group.settings };
}

function bridgeOf(bridge: model.Bridge, ports: model.Ports): Bridge {
  const part = partOf(bridge.name, bridge.group);
  const all = membershipsOf(ports, bridge).map(
    ({ port, group, pvid, untagged, tagged }): Member => ({
      ...(group ? partOf(port, group) : { ...part, settings: new Map() }),
      pvid,
      untagged,
      tagged,
    }),
  );
  return {
    ...part,
    members: all.filter(({ name }) => name !== bridge.name),
    cpuPort: all.find(({ name }) => name === bridge.name),
  };
}

/** Most devices share the VLANs of their network. */
const vlansOfSections = new WeakMap<model.Section, Switch["vlans"]>();

function declaredVlans(section: model.Section): Switch["vlans"] {
  return getOrMake(
    vlansOfSections,
    section,
    () => new Map([...section.ports].map(([id, group]) => [Number(id), partOf(id, group)])),
  );
}

function bridgeVlansOf(ports: model.Ports): BridgeVlan[] {
  const series = bridgeVlanSeries(ports, sizeOf("bridge_vlans", LIMITS.rows));
  return rowsIn(series).map(({ key, shard, value }) => {
    const row = value as ValueMap;
    return {
      key,
      shard: shard as string,
      bridge: row.get("bridge") as string,
      vlanId: row.get("vlan_id") as number,
      tagged: row.get("tagged") as string[],
      untagged: row.get("untagged") as string[],
    };
  });
}
