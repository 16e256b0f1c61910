// The tables whose rows hold settings.
import { getOrMake } from "../../core/collections.ts";
import { toJson } from "../../core/json.ts";
import { toValueMap } from "../../core/node.ts";
import { compareText, sortedEntries } from "../../core/order.ts";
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
    const settings = settingsOf(group);
    if (!isMap(settings.get("members"))) return row(name, settings, size);
    const jsons = new Map<Group, string>();
    let length = 0;
    const entries = sortedEntries(members.ports).map(([port, member]) => {
      const json = getOrMake(jsons, member, () => toJson(settingsOf(member), size.peek));
      length += port.length + json.length;
      size.peek(length);
      return `${JSON.stringify(port)}:${json}`;
    });
    const json = jsonWith(settings, "members", size)(`{${entries.join(",")}}`);
    size.add(1, name.length + json.length);
    const byPort = new Map<string, Value>();
    for (const [port, member] of members.ports) byPort.set(port, settingsOf(member));
    return { key: name, value: new Map(settings).set("members", byPort), json };
  });
}

/** Makes its value only if that is read, since most callers want just the JSON. */
class BridgePortRow implements Row {
  constructor(
    readonly key: string,
    readonly json: string,
    private readonly fields: ValueMap,
    private readonly port: string,
  ) {}

  get value(): Value {
    return new Map(this.fields).set("interface", this.port);
  }
}

export function bridgePortRows({ bridges }: Ports, size: Size): Row[] {
  const rows: Row[] = [];
  for (const { name, members } of bridges) {
    const shared = new Map<Group, { fields: ValueMap; jsonFor(port: string): string }>();
    const share = (group: Group) => {
      const { pvid, tagged } = vlansOf(group.settings);
      const fields = new Map(settingsOf(group))
        .set("pvid", pvid ?? null)
        .set("tagged_vlans", formatRuns(tagged))
        .set("bridge", name);
      return { fields, jsonFor: jsonWith(fields, "interface", size) };
    };
    for (const [port, group] of members.ports) {
      if (port === name) continue;
      const { fields, jsonFor } = getOrMake(shared, group, () => share(group));
      const [key, json] = [`${name}/${port}`, jsonFor(JSON.stringify(port))];
      size.add(1, key.length + json.length);
      rows.push(new BridgePortRow(key, json, fields, port));
    }
  }
  return rows;
}

/** Writes the other `fields` once, for rows that differ only in the JSON of the field `name`. */
function jsonWith(fields: ValueMap, name: string, size: Size): (json: string) => string {
  const [before, after] = [-1, 1].map((side) => {
    const own = [...fields].filter(([other]) => Math.sign(compareText(other, name)) === side);
    return toJson(new Map(own), size.peek).slice(1, -1);
  });
  const [start, end] = [`{${before && `${before},`}"${name}":`, `${after && `,${after}`}}`];
  return (json) => start + json + end;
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
