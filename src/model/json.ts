import { compareText } from "./order.ts";
import { isList, isMap, type Value } from "./value.ts";

/**
 * Compact JSON with sorted keys, so that equal values give equal bytes. A value whose parts are
 * shared can be far longer as text than in memory, so `onLength` may throw to stop the work.
 */
export function toJson(value: Value, onLength?: (length: number) => void): string {
  let length = 0;
  const count = (text: string): string => {
    length += text.length;
    onLength?.(length);
    return text;
  };
  const write = (item: Value): string => {
    if (isList(item)) return `${count("[")}${item.map(write).join(",")}]`;
    if (!isMap(item)) return count(typeof item === "string" ? JSON.stringify(item) : String(item));
    const keys = [...item.keys()].sort(compareText);
    const members = keys.map((key) => `${write(key)}:${write(item.get(key) ?? null)}`);
    return `${count("{")}${members.join(",")}}`;
  };
  return write(value);
}

/** A JSON object from keys and values that are JSON already. */
export function jsonObject(members: Iterable<{ key: string; json: string }>): string {
  const parts: string[] = [];
  for (const { key, json } of members) parts.push(`${JSON.stringify(key)}:${json}`);
  return `{${parts.join(",")}}`;
}
