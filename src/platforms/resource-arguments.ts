import { given, toValue } from "../core/node.ts";
import type { Value } from "../core/value.ts";
import type { Resource, ResourceType } from "./platform.ts";
import { extraOf } from "./switch.ts";

/** Every argument of the type: from `extra`, or else derived, or else null. */
export function argumentsOf({ derived, part }: Resource, type: ResourceType): Map<string, Value> {
  const extra = part && extraOf(part);
  return new Map(
    Object.entries(type.arguments).map(([name, argument]) => {
      const own = extra && !argument.identifies ? given(extra, name) : undefined;
      return [name, (own ? argument.read(toValue(own.value)) : derived[name]) ?? null];
    }),
  );
}
