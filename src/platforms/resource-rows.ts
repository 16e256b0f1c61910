import { toJson } from "../core/json.ts";
import { given, toValue } from "../core/node.ts";
import type { Row } from "../core/table.ts";
import type { Value } from "../core/value.ts";
import type { Size } from "../network/tables/size.ts";
import type { Resource, ResourceType } from "./platform.ts";
import { extraOf, type Switch } from "./switch.ts";

/** One row for each resource. `prefix` starts each key and shard key. */
export function resourceRows(
  type: ResourceType,
  device: Switch,
  prefix: string,
  size: Size,
): Row[] {
  return Array.from(type.resourcesOf(device), (resource) => {
    const key = prefix + resource.key;
    const value = argumentsOf(resource, type);
    const json = toJson(value);
    size.add(1, key.length + json.length);
    return { key, shard: resource.shard && prefix + resource.shard, value, json };
  });
}

function argumentsOf({ derived, part }: Resource, type: ResourceType): Map<string, Value> {
  const extra = part && extraOf(part);
  return new Map(
    Object.entries(type.arguments).map(([name, argument]) => {
      const own = extra && !argument.identifies ? given(extra, name) : undefined;
      return [name, (own ? argument.read(toValue(own.value)) : derived[name]) ?? null];
    }),
  );
}
