import { getOrMake } from "../../core/collections.ts";
import { toJson } from "../../core/json.ts";
import type { Row } from "../../core/table.ts";
import { isMap, type Value, type ValueMap } from "../../core/value.ts";
import { type Fields, fieldsOf, leavesOf } from "../fields.ts";
import type { Folder } from "../selectors.ts";
import { oncePerPair } from "./changes.ts";
import { settingChanges, valueChange } from "./field-changes.ts";
import type { Templates } from "./pairs.ts";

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

/** Says what differs between two rows with one key. Only the tables of a switch have a `folder`. */
export function rowComparer(
  table: string,
  folder: Folder | undefined,
  templates: Templates,
): (old: Row, now: Row, key: string) => RowDetail {
  const ofPorts = (folder && PORT_FIELDS.get(table)) ?? [];
  const jsons = new Map<Value, string>();
  const jsonOf = (value: Value): string =>
    isMap(value) ? getOrMake(jsons, value, () => toJson(value)) : toJson(value);
  const ofLists = oncePerPair<Value | undefined, string>();

  return ({ value: before }, { value: after }, key) => {
    if (!isMap(before) || !isMap(after)) return detail(valueChange(before, after));
    const differing = (row: ValueMap, other: ValueMap): Fields => {
      const own = [...row].filter(
        ([name, value]) => value !== other.get(name) && !ofPorts.includes(name),
      );
      return fieldsOf(leavesOf(new Map(own)));
    };
    const name = table === "bridge_ports" ? String(after.get("interface")) : key;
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
