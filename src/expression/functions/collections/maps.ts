import { getOrMake } from "../../../core/collections.ts";
import { isList, type Value } from "../../../core/value.ts";
import { quote } from "../../../core/wording.ts";
import { missingKey } from "../../evaluate/access.ts";
import { checkItems, checkKey } from "../../evaluate/budget.ts";
import { failure } from "../../evaluate/failure.ts";
import { MANY_KEYS, sortedKeys } from "../../evaluate/iterate.ts";
import { priceOfMaking, priceOfMark } from "../../evaluate/prices.ts";
import { convert } from "../../types/convert.ts";
import { asString, mismatch } from "../../types/primitives.ts";
import { collectionTypeOf, mark, retyped, STRING_LIST, sameType } from "../../types/type.ts";
import { define } from "../definition.ts";

export const MAPS = [
  define({
    name: "keys",
    parameters: [{ name: "map", type: "map" }],
    description: "The keys, sorted by code point.",
    example: ["keys({ b = 1, a = 2 })", '["a", "b"]'],
    weight: 0,
    // The keys of a large object are sorted once and then shared. Those of a map are copied.
    cost: ([map]) => (collectionTypeOf(map) || map.size <= MANY_KEYS ? map.size / 2 : 0),
    body([map]) {
      const keys = sortedKeys(map);
      if (!collectionTypeOf(map)) return keys;
      return mark([...keys], STRING_LIST);
    },
  }),
  define({
    name: "lookup",
    parameters: [
      { name: "map", type: "map" },
      { name: "key", type: "string" },
      { name: "default", type: "any", nullable: true, optional: true },
    ],
    description: "The value of a key, or the default if the map lacks the key.",
    example: ['lookup({ a = 1 }, "b", 0)', "0"],
    weight: 0,
    body([map, key, given], budget) {
      const element = collectionTypeOf(map)?.element;
      const fallback = element && given !== undefined ? convert(given, element, budget) : given;
      const value = map.get(key);
      if (value !== undefined) return value;
      const fault = missingKey(map, key);
      if (fallback === undefined) throw fault;
      return fallback;
    },
  }),
  define({
    name: "merge",
    parameters: [{ name: "maps", type: "map", nullable: true, repeats: 0 }],
    description:
      "One map with the keys of all. The last value of a key wins, even if it is null. Only the top level is merged.",
    example: ["merge({ a = 1, b = 2 }, null, { b = 3 })", "{ a = 1, b = 3 }"],
    cost: ([maps]) => maps.reduce((price, map) => price + priceOfMark(map), 0),
    body([maps]) {
      const merged = new Map<string, Value>();
      for (const map of maps) {
        for (const [key, value] of map ?? []) checkItems(merged.set(key, value).size);
      }
      const types = maps.map((map) => (map ? collectionTypeOf(map) : undefined));
      const [first] = types;
      const alike = first && types.every((type) => type && sameType(type, first));
      return alike ? mark(merged, first) : merged;
    },
  }),
  define({
    name: "transpose",
    parameters: [{ name: "map", type: "map" }],
    description:
      "Turns a map of lists of strings around: each string becomes a key, with the keys that listed it.",
    example: ['transpose({ a = ["x", "y"], b = ["x"] })', '{ x = ["a", "b"], y = ["a"] }'],
    cost: ([map]) =>
      [...map.values()].reduce<number>((price, list) => price + priceOfMaking(list), 0),
    body([map]) {
      const transposed = new Map<string, string[]>();
      for (const key of sortedKeys(map)) {
        const list = map.get(key) ?? null;
        if (!isList(list)) {
          throw mismatch(
            `the value of ${quote(key)}`,
            "a list",
            list,
            "Give each key a list of strings.",
          );
        }
        for (const item of list) {
          const name = checkKey(asString(item, "each item to transpose"));
          getOrMake(transposed, name, () => mark([] as string[], STRING_LIST)).push(key);
        }
      }
      return mark(transposed, { kind: "map", element: STRING_LIST });
    },
  }),
  define({
    name: "values",
    parameters: [{ name: "map", type: "map" }],
    description: "The values, in the order of their keys.",
    example: ["values({ b = 1, a = 2 })", "[2, 1]"],
    body([map]) {
      const values = sortedKeys(map).map((key) => map.get(key) ?? null);
      return mark(values, retyped(map, "list"));
    },
  }),
  define({
    name: "zipmap",
    parameters: [
      { name: "keys", type: "strings" },
      { name: "values", type: "list" },
    ],
    description: "A map from two lists of one length. The last value of a repeated key wins.",
    example: ['zipmap(["a", "b"], [1, 2])', "{ a = 1, b = 2 }"],
    body([keys, values]) {
      if (keys.length !== values.length) {
        const message = `the lists of zipmap differ in length: ${keys.length} and ${values.length}`;
        throw failure(message, "Give one value for each key.");
      }
      const map = new Map<string, Value>();
      keys.forEach((item, index) => {
        const key = checkKey(asString(item, "a key"));
        map.set(key, values[index] ?? null);
      });
      return mark(map, retyped(values, "map"));
    },
  }),
];
