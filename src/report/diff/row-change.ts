import { toJson } from "../../core/json.ts";
import type { Row } from "../../core/table.ts";
import { isMap, type Value, type ValueMap } from "../../core/value.ts";
import { fieldsOf, leavesOf } from "../fields.ts";
import type { Folder } from "../selectors.ts";
import { fieldChanges, valueChange } from "./field-changes.ts";

/** Table -> its fields that hold ports, which read better folded than as JSON. */
const PORT_FIELDS = new Map([
  ["bridge_interfaces", ["members"]],
  ["bridge_vlans", ["tagged", "untagged"]],
  ["bridge_vlan_ranges", ["tagged", "untagged"]],
]);

/** What differs between two rows with one key: `mtu 1500 -> 9216; tagged +ether1-ether4`. */
export function rowChange(table: string, old: Row, now: Row, folder: Folder): string {
  const [before, after] = [old.value, now.value];
  if (!isMap(before) || !isMap(after)) return valueChange(before, after);
  const ofPorts = PORT_FIELDS.get(table) ?? [];
  const others = (row: ValueMap) =>
    fieldsOf(leavesOf(new Map([...row].filter(([name]) => !ofPorts.includes(name)))));
  const changes = [
    ...fieldChanges(others(before), others(after)),
    ...ofPorts.flatMap((name) => {
      const signed = portsChange(before.get(name), after.get(name), folder);
      return signed ? `${name} ${signed}` : [];
    }),
  ];
  // With no port on either side, only `members` itself can differ: unset, null or {}.
  return (
    changes.join("; ") || `members ${valueChange(before.get("members"), after.get("members"))}`
  );
}

/** `-` for the ports that go, `~` for those whose settings change, and `+` for those that come. */
function portsChange(before: Value | undefined, after: Value | undefined, folder: Folder): string {
  const [olds, news] = [byPort(before), byPort(after)];
  const gone = [...olds.keys()].filter((name) => !news.has(name));
  const changed = [...olds.keys()].filter(
    (name) => news.has(name) && news.get(name) !== olds.get(name),
  );
  const come = [...news.keys()].filter((name) => !olds.has(name));
  return Object.entries({ "-": gone, "~": changed, "+": come })
    .flatMap(([sign, names]) => folder(names).map((selector) => sign + selector))
    .join(" ");
}

function byPort(ports: Value | undefined): Map<string, string> {
  if (isMap(ports)) return new Map([...ports].map(([name, value]) => [name, toJson(value)]));
  return new Map(Array.isArray(ports) ? ports.map((name) => [name, ""]) : []);
}
