// Which item of the device each resource takes over, and the id that the provider finds it by.
import { getOrMake, groupBy } from "../../../core/collections.ts";
import { type Kind, listOf, MENUS, type MenuItem, propertyOf } from "./menus.ts";
import { RESOURCES, type Reading, type Values } from "./properties.ts";
import { scriptValue } from "./words.ts";

/** The properties that may tell an item from the others, best first. Any item may have a comment. */
const ID_PROPERTIES: Readonly<Record<Kind, readonly string[]>> = {
  ethernet: ["default-name"],
  bonding: ["name", "comment"],
  bridge: ["name", "comment"],
  port: ["interface", "comment"],
  entry: ["vlan-ids", "comment", "tagged", "untagged"],
  vlan: ["name", "comment"],
  address: ["address", "interface", "comment"],
};

/** The provider splits an id at `=`, and puts it into a URL with only its spaces escaped. */
const BREAKS_ID = /[=&#%\p{Cc}]/u;

/**
 * Notes that the row `key` takes an item over, and what the row must hold to change nothing.
 * `shared` names the properties that an item which the export does not list may have alike.
 */
export function adopt(
  kind: Kind,
  item: MenuItem,
  key: string,
  { comment, ...values }: Values,
  reading: Reading,
  shared: readonly string[] = [],
): void {
  const id = importIdOf(item, ID_PROPERTIES[kind], shared, reading.allMenus[kind]);
  const [type] = RESOURCES[kind];
  if (id) {
    const wanted = { ...values, ...(kind !== "address" && { comment: comment || null }) };
    const lists =
      kind === "entry"
        ? { tagged: listOf(item, "tagged"), untagged: listOf(item, "untagged") }
        : undefined;
    reading.resources.push({ type, key, id, arguments: wanted, lists, at: item.at });
    return;
  }
  const conditions = ["bridge", ID_PROPERTIES[kind][0] as string].flatMap((name) => {
    const value = propertyOf(item, name);
    return value ? `${name}=${scriptValue(value)}` : [];
  });
  if (shared.length > 0) conditions.push("dynamic=no");
  const label = scriptValue(key.replace(/[^\w-]+/g, "-"));
  reading.blockers.push({
    at: item.at,
    message:
      shared.length > 0
        ? "the device has a dynamic entry for this VLAN too, and the provider cannot tell the two apart"
        : `the provider cannot tell this item of ${MENUS[kind]} from the others`,
    hint: `On the device, give it a comment of its own: ${MENUS[kind]} set [find ${conditions.join(" ")}] comment=${label}`,
  });
}

/** The provider imports by one property, whose value must be in just one item of the menu. */
function importIdOf(
  item: MenuItem,
  properties: readonly string[],
  shared: readonly string[],
  all: MenuItem[],
): string | undefined {
  for (const property of properties.filter((name) => !shared.includes(name))) {
    const value = propertyOf(item, property);
    if (!value || BREAKS_ID.test(value) || countsOf(all, property).get(value) !== 1) continue;
    return property === "name" && !value.startsWith("*")
      ? value
      : `${property.replace("-", "_")}=${value}`;
  }
  return undefined;
}

const counts = new WeakMap<MenuItem[], Map<string, Map<string | undefined, number>>>();

function countsOf(items: MenuItem[], property: string): Map<string | undefined, number> {
  const byProperty = getOrMake(counts, items, () => new Map());
  return getOrMake(byProperty, property, () => {
    const groups = groupBy(items, (item) => propertyOf(item, property));
    return new Map([...groups].map(([value, { length }]) => [value, length]));
  });
}
