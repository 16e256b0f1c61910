import { getOrMake } from "../../core/collections.ts";
import { toJson } from "../../core/json.ts";
import type { Row } from "../../core/table.ts";
import { isMap, type Value, type ValueMap } from "../../core/value.ts";
import type { Group, Ports } from "../../network/resolve/model.ts";
import { type Fields, fieldsOf, leavesOf } from "../fields.ts";
import type { Folder } from "../selectors.ts";
import { oncePerPair } from "./changes.ts";
import { settingChanges, valueChange } from "./field-changes.ts";
import { NO_TEMPLATES, type Pair } from "./pairs.ts";
import { ofBridgeMember } from "./stems.ts";

/** Table -> its fields that hold ports, which read better folded than as JSON. */
const PORT_FIELDS = new Map([
  ["bridge_interfaces", ["members"]],
  ["bridge_vlans", ["tagged", "untagged"]],
  ["bridge_vlan_ranges", ["tagged", "untagged"]],
  ["bond_interfaces", ["members"]],
]);

/** What follows a key: `: mtu 1500 -> 9216; tagged +ether1-ether4`. */
export interface RowDetail {
  readonly exact: string;
  /** With templates for their values. */
  readonly general: string;
}

/** Says what differs between two rows with one key. Only the tables of a switch have a `pair`. */
export function rowComparer(table: string, pair: Pair | undefined): RowComparer {
  const compare = valueComparer(table, pair);
  if (!pair?.old || !pair.now || (table !== "ethernet_interfaces" && table !== "bridge_ports"))
    return compare;
  // The rows of ports that share their settings on both sides differ in the same way.
  const once = oncePerPair<Group | undefined, RowDetail>();
  const [before, after] = [groupFinder(table, pair.old), groupFinder(table, pair.now)];
  return (old, now, key) => {
    const [[oldGroup], [newGroup, port]] = [before(key), after(key)];
    return oldGroup
      ? once(oldGroup, newGroup, () => compare(old, now, port))
      : compare(old, now, port);
  };
}

function groupFinder(
  table: string,
  ports: Ports,
): (key: string) => [Group | undefined, port: string] {
  if (table === "ethernet_interfaces") return (key) => [ports.interfaces.ports.get(key), key];
  const split = ofBridgeMember(ports);
  const bridges = new Map(ports.bridges.map(({ name, members }) => [name, members.ports]));
  return (key) => {
    const { owner = "", port = "" } = split(key) ?? {};
    return [bridges.get(owner)?.get(port), port];
  };
}

/** `name` is that of the port or VLAN whose templates gave the row its values. */
type RowComparer = (old: Row, now: Row, name: string) => RowDetail;

function valueComparer(table: string, pair: Pair | undefined): RowComparer {
  const folder = pair?.folder;
  // A reviewer needs to see each address.
  const templates = pair && table !== "vlan_interfaces" ? pair.templates : NO_TEMPLATES;
  const ofPorts = (folder && PORT_FIELDS.get(table)) ?? [];
  const jsons = new Map<Value, string>();
  const jsonOf = (value: Value): string => getOrMake(jsons, value, () => toJson(value));
  const ofLists = oncePerPair<Value | undefined, string>();

  return ({ value: before }, { value: after }, name) => {
    if (!isMap(before) || !isMap(after)) return detail(valueChange(before, after));
    const differing = (row: ValueMap, other: ValueMap): Fields => {
      const own = [...row].filter(
        ([field, value]) => value !== other.get(field) && !ofPorts.includes(field),
      );
      return fieldsOf(leavesOf(new Map(own)));
    };
    const changes = settingChanges(
      name,
      differing(before, after),
      differing(after, before),
      templates,
    );
    for (const field of ofPorts) {
      const [olds, news] = [before.get(field), after.get(field)];
      const signed = ofLists(olds, news, () =>
        portsChange(byPort(olds, jsonOf), byPort(news, jsonOf), folder as Folder),
      );
      if (signed) changes.push({ text: `${field} ${signed}` });
    }
    // With no port on either side, only `members` itself can differ: unset, null or {}.
    if (changes.length === 0)
      return detail(`members ${valueChange(before.get("members"), after.get("members"))}`);
    return detail(
      changes.map(({ text }) => text).join("; "),
      changes.map(({ text, general }) => general ?? text).join("; "),
    );
  };
}

function detail(exact: string, general = exact): RowDetail {
  return { exact: `: ${exact}`, general: `: ${general}` };
}

type ByPort = ReadonlyMap<string, string>;

/** `-` for the ports that go, `~` for those whose settings change, and `+` for those that come. */
function portsChange(olds: ByPort, news: ByPort, folder: Folder): string {
  const gone = [...olds.keys()].filter((name) => !news.has(name));
  const changed = [...olds.keys()].filter(
    (name) => news.has(name) && news.get(name) !== olds.get(name),
  );
  const come = [...news.keys()].filter((name) => !olds.has(name));
  return Object.entries({ "-": gone, "~": changed, "+": come })
    .flatMap(([sign, names]) => folder(names).map((selector) => sign + selector))
    .join(" ");
}

function byPort(ports: Value | undefined, jsonOf: (value: Value) => string): ByPort {
  if (isMap(ports)) return new Map([...ports].map(([name, value]) => [name, jsonOf(value)]));
  return new Map(Array.isArray(ports) ? ports.map((name) => [name, ""]) : []);
}
