import { compareText } from "./order.ts";
import { isList, isMap, type Value, type ValueMap } from "./value.ts";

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
  const write = (item: Value, depth: number): string => {
    if (isList(item)) return `${count("[")}${item.map((part) => write(part, depth)).join(",")}]`;
    if (!isMap(item)) return count(typeof item === "string" ? JSON.stringify(item) : String(item));
    const members = fieldsOf(item, depth).map(
      ({ key, label }) => count(label) + write(item.get(key) ?? null, depth + 1),
    );
    return `${count("{")}${members.join(",")}}`;
  };
  return write(value, 0);
}

interface Field {
  readonly key: string;
  /** `"key":` */
  readonly label: string;
}

/** The rows of a table tend to have the same keys, so the last ones at each depth are kept. */
const lastFields: (readonly Field[])[] = [];

function fieldsOf(map: ValueMap, depth: number): readonly Field[] {
  const last = lastFields[depth];
  if (last?.length === map.size && last.every(({ key }) => map.has(key))) return last;
  const keys = [...map.keys()].sort(compareText);
  lastFields[depth] = keys.map((key) => ({ key, label: `${JSON.stringify(key)}:` }));
  return lastFields[depth];
}
