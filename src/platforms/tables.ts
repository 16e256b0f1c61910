// One table for each resource type, whose rows are exactly the resource's arguments.
import { toJson } from "../core/json.ts";
import type { Row } from "../core/table.ts";
import type { NetworkTable } from "../network/tables/per-device.ts";
import type { Size } from "../network/tables/size.ts";
import type { ResourceType } from "./platform.ts";
import { PLATFORMS } from "./registry.ts";
import { argumentsOf } from "./resource-arguments.ts";
import type { Switch } from "./switch.ts";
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
