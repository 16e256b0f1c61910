// One table for each resource type, whose rows are exactly the resource's arguments.
import { toJson } from "../core/json.ts";
import { given, toValue } from "../core/node.ts";
import type { Row } from "../core/table.ts";
import type { Value } from "../core/value.ts";
import type { NetworkTable } from "../network/tables/per-device.ts";
import type { Size } from "../network/tables/size.ts";
import type { Resource, ResourceType } from "./platform.ts";
import { PLATFORMS } from "./registry.ts";
import { extraOf, type Switch } from "./switch.ts";
import { switchOf } from "./switch-of.ts";

export const PLATFORM_TABLES: readonly NetworkTable[] = [...PLATFORMS.values()].flatMap(
  ({ name: platform, resourceTypes }) =>
    Object.entries(resourceTypes).map(
      ([name, type]): NetworkTable => ({
        name,
        platform,
        sharded: !!type.sharded,
        rows: ({ devices, isSingle }, size) =>
          devices
            .filter(({ ports }) => ports.platform?.name === platform)
            .flatMap((device) =>
              resourceRows(type, switchOf(device.ports), isSingle ? "" : `${device.name}/`, size),
            ),
      }),
    ),
);

/** One row for each resource. `prefix` starts each key and shard key. */
function resourceRows(type: ResourceType, device: Switch, prefix: string, size: Size): Row[] {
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
