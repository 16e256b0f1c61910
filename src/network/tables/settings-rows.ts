// The tables whose rows hold settings.
import { getOrMake } from "../../core/collections.ts";
import { toJson } from "../../core/json.ts";
import { toValueMap } from "../../core/node.ts";
import type { Row } from "../../core/table.ts";
import { isMap, type Value, type ValueMap } from "../../core/value.ts";
import { vlansOf } from "../resolve/mode.ts";
import type { Group, Ports, Section } from "../resolve/model.ts";
import { formatRuns } from "../vlans/runs.ts";
import type { Size } from "./size.ts";
import { firstOfShard } from "./vlan-rows.ts";

const values = new WeakMap<Group, ValueMap>();

/** A group's settings as rows show them. */
export function settingsOf(group: Group): ValueMap {
  return getOrMake(values, group, () => {
    const settings = toValueMap(group.settings);
    settings.delete("absent");
    const clear = (name: string, field: string): void => {
      const block = settings.get(name);
      if (isMap(block) && block.get(field) === "none")
        settings.set(name, new Map(block).set(field, null));
    };
    clear("trunk", "native_vlan_id");
    if (group.stanzas[0]?.kind === "member") clear("access", "voice_vlan_id");
    return settings;
  });
}

export function row(key: string, value: Value, size: Size): Row {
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
    const { pvid, tagged } = vlansOf(group.settings);
    return new Map(settingsOf(group))
      .set("pvid", pvid ?? null)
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

/** Most devices share the VLANs of their network. */
const vlanRows = new WeakMap<Section, readonly Row[]>();

export function declaredVlanRows({ vlans }: Ports, size: Size): readonly Row[] {
  if (!vlans) return [];
  const rows = getOrMake(vlanRows, vlans, () => {
    let length = 0;
    return [...vlans.ports].map(([key, group]) => {
      const value = new Map(settingsOf(group)).set("vlan_id", Number(key));
      const json = toJson(value, (more) => size.peek(length + more));
      length += json.length;
      return { key, shard: String(firstOfShard(Number(key))), value, json };
    });
  });
  size.add(
    rows.length,
    rows.reduce((sum, { key, json }) => sum + key.length + json.length, 0),
  );
  return rows;
}

export function bondRows({ bonds }: Ports, size: Size): Row[] {
  return bonds.map(({ name, group, members, lacp }) =>
    row(name, new Map(settingsOf(group)).set("members", members).set("lacp", lacp), size),
  );
}

export function bondMemberRows({ bonds }: Ports, size: Size): Row[] {
  return bonds.flatMap(({ name, members }) =>
    members.map((port) =>
      row(`${name}/${port}`, new Map(Object.entries({ bond: name, interface: port })), size),
    ),
  );
}

export function vlanInterfaceRows({ vlanInterfaces }: Ports, size: Size): Row[] {
  return vlanInterfaces.map(({ name, group, bridge }) =>
    row(name, new Map(settingsOf(group)).set("bridge", bridge.name), size),
  );
}
