// The tables whose rows hold settings: ethernet_interfaces, bridge_interfaces and bridge_ports.
import { getOrMake } from "../../core/collections.ts";
import { toJson } from "../../core/json.ts";
import { toValueMap } from "../../core/node.ts";
import type { Row } from "../../core/table.ts";
import { isMap, type Value, type ValueMap } from "../../core/value.ts";
import { vlansOf } from "../resolve/mode.ts";
import type { Group, Ports } from "../resolve/model.ts";
import { formatRuns } from "../vlans/runs.ts";
import type { Size } from "./size.ts";

const values = new WeakMap<Group, ValueMap>();

/** A group's settings as rows show them. */
export function settingsOf(group: Group): ValueMap {
  return getOrMake(values, group, () => {
    const settings = toValueMap(group.settings);
    settings.delete("absent");
    const trunk = settings.get("trunk");
    if (isMap(trunk) && trunk.get("native_vlan_id") === "none") {
      settings.set("trunk", new Map(trunk).set("native_vlan_id", null));
    }
    return settings;
  });
}

function row(key: string, value: Value, size: Size): Row {
  const json = toJson(value, size.peek);
  size.add(1, key.length + json.length);
  return { key, value, json };
}

export function interfaceRows({ interfaces }: Ports, size: Size): Row[] {
  const jsons = new Map<Group, string>();
  size.add(interfaces.ports.size, 0);
  return [...interfaces.ports].map(([key, group]) => {
    const json = getOrMake(jsons, group, () => toJson(settingsOf(group), size.peek));
    size.add(0, key.length + json.length);
    return { key, value: settingsOf(group), json };
  });
}

export function bridgeRows({ bridges }: Ports, size: Size): Row[] {
  return bridges.map(({ name, group, members }) => {
    const settings = new Map(settingsOf(group));
    if (isMap(settings.get("members"))) {
      settings.set(
        "members",
        new Map([...members.ports].map(([port, member]) => [port, settingsOf(member)])),
      );
    }
    return row(name, settings, size);
  });
}

export function bridgePortRows({ bridges }: Ports, size: Size): Row[] {
  const shared = new Map<Group, ValueMap>();
  const withVlans = (group: Group): ValueMap => {
    const { untagged, tagged } = vlansOf(group.settings);
    return new Map(settingsOf(group))
      .set("pvid", untagged ?? null)
      .set("tagged_vlans", formatRuns(tagged));
  };
  return bridges.flatMap(({ name, members }) =>
    [...members.ports]
      .filter(([port]) => port !== name)
      .map(([port, group]) => {
        const value = new Map(getOrMake(shared, group, () => withVlans(group)));
        return row(`${name}/${port}`, value.set("bridge", name).set("interface", port), size);
      }),
  );
}
