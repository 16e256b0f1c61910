import { compareText } from "../../../core/order.ts";
import { isList, type Value, type ValueList } from "../../../core/value.ts";
import { type Budget, checkItems } from "../../evaluate/budget.ts";
import { failure } from "../../evaluate/failure.ts";
import { priceOfReading, priceOfWalking, remembered } from "../../evaluate/prices.ts";
import { toList, toSequence } from "../../types/convert.ts";
import { asString } from "../../types/primitives.ts";
import { priceOfIdentities, withoutRepeats } from "../../types/sets.ts";
import {
  collectionTypeOf,
  elementTypeOf,
  listOf,
  mark,
  NUMBER,
  retyped,
  STRING_LIST,
} from "../../types/type.ts";
import { unify } from "../../types/unify.ts";
import { define } from "../definition.ts";
import { priceOfRange, rangeOfNumbers } from "./range.ts";
import { membershipOf } from "./search.ts";

const LIST = { name: "list", type: "list" } as const;
const LIST_OR_SET = { name: "list", type: "collection" } as const;
const STRINGS = { name: "list", type: "strings" } as const;

export const LISTS = [
  define({
    name: "chunklist",
    parameters: [LIST_OR_SET, { name: "size", type: "integer" }],
    description:
      "Splits the list into lists of this size. The last may be shorter. A size of 0 gives one list.",
    example: ["chunklist([1, 2, 3], 2)", "[[1, 2], [3]]"],
    cost: ([list, size]) => list.length / 2 + (size > 0 ? (3 * list.length) / size : 0),
    body([given, size], budget) {
      if (size < 0)
        throw failure(`the size of a chunk cannot be ${size}`, "Pass a size of 1 or more.");
      const list = toList(given, budget);
      const type = listOf(elementTypeOf(list));
      const step = size || list.length;
      const chunks: Value[] = [];
      for (let start = 0; start < list.length; start += step) {
        chunks.push(mark(list.slice(start, start + step), type));
      }
      return mark(chunks, listOf(type));
    },
  }),
  define({
    name: "compact",
    parameters: [STRINGS],
    description: 'The items as strings, without any that is null or `""`.',
    example: ['compact(["a", "", null, 1])', '["a", "1"]'],
    body: ([list]) => mark(list.filter(Boolean), STRING_LIST),
  }),
  define({
    name: "concat",
    parameters: [{ name: "lists", type: "list", repeats: 1 }],
    description: "The items of each list in turn.",
    example: ['concat(["a"], [], ["b", "c"])', '["a", "b", "c"]'],
    body: ([lists], budget) => concatenate(lists, budget),
  }),
  define({
    name: "distinct",
    parameters: [LIST_OR_SET],
    description: "Converts the items to one type, and keeps the first of any that are equal.",
    example: ['distinct(["b", "a", "b"])', '["b", "a"]'],
    cost: ([list]) => priceOfIdentities(list),
    body([list], budget) {
      const items = toList(list, budget);
      return mark(withoutRepeats(items), collectionTypeOf(items));
    },
  }),
  define({
    name: "flatten",
    parameters: [LIST_OR_SET],
    description: "Replaces each list in the list with its items, at any depth.",
    example: ['flatten([["a", ["b"]], [], "c"])', '["a", "b", "c"]'],
    cost: ([list]) => priceOfFlattening(list),
    body: ([list]) => flattenInto([], list),
  }),
  define({
    name: "matchkeys",
    parameters: [
      { name: "values", type: "collection" },
      { name: "keys", type: "collection" },
      { name: "search", type: "collection" },
    ],
    description: "The values whose key, at the same position in `keys`, is in `search`.",
    example: ['matchkeys(["web", "db"], ["eu", "us"], ["us"])', '["db"]'],
    cost: ([, keys, search]) => priceOfIdentities(keys) + priceOfIdentities(search),
    body(lists, budget) {
      const [values = [], keys = [], search = []] = lists.map((list) => toList(list, budget));
      if (values.length !== keys.length) {
        const message = `matchkeys has ${values.length} values, but ${keys.length} keys`;
        throw failure(message, "Give one key for each value.");
      }
      const element = unify([keys, search].map(elementTypeOf), budget);
      if (!element) {
        throw failure(
          "the keys and what is searched for have no type in common",
          "Give them the same shape.",
        );
      }
      const isWanted = membershipOf(toSequence(search, listOf(element), budget));
      const wanted = toSequence(keys, listOf(element), budget).map(isWanted);
      return mark(
        values.filter((_, index) => wanted[index]),
        collectionTypeOf(values),
      );
    },
  }),
  define({
    name: "range",
    parameters: [
      { name: "from", type: "number" },
      { name: "to", type: "number", optional: true },
      { name: "step", type: "number", optional: true },
    ],
    description:
      "The numbers from `from` up or down to `to`, which is left out. `range(n)` is `range(0, n)`.",
    example: ["range(10, 40, 10)", "[10, 20, 30]"],
    cost: ([from, to, step]) =>
      to === undefined ? priceOfRange(0, from, step) : priceOfRange(from, to, step),
    body([from, to, step]) {
      const [start, end] = to === undefined ? [0, from] : [from, to];
      return mark(rangeOfNumbers(start, end, step), listOf(NUMBER));
    },
  }),
  define({
    name: "reverse",
    parameters: [LIST_OR_SET],
    description: "The items from last to first.",
    example: ["reverse([1, 2, 3])", "[3, 2, 1]"],
    body: ([list]) => mark(list.toReversed(), retyped(list, "list")),
  }),
  define({
    name: "slice",
    parameters: [LIST, { name: "from", type: "integer" }, { name: "to", type: "integer" }],
    description: "The items from index `from` up to `to`, which is left out.",
    example: ['slice(["a", "b", "c", "d"], 1, 3)', '["b", "c"]'],
    weight: 0,
    cost: ([list, from, to]) =>
      3 + (from >= 0 && from <= to && to <= list.length ? (to - from) / 2 : 0),
    body([list, from, to]) {
      if (from < 0 || from > to || to > list.length) {
        throw failure(
          `cannot slice a list of ${list.length} from ${from} to ${to}`,
          "Keep 0 <= from <= to <= length(list), with min(to, length(list)) if need be.",
        );
      }
      return mark(list.slice(from, to), collectionTypeOf(list));
    },
  }),
  define({
    name: "sort",
    parameters: [STRINGS],
    description: "The items as strings, sorted by code point. Numbers are sorted as text too.",
    example: ['sort(["b", 10, 9])', '["10", "9", "b"]'],
    cost: ([list]) => (priceOfWalking(list) * Math.log2(list.length + 1)) / 4,
    body([list]) {
      const strings = list.map((item) => asString(item, "each item to sort"));
      return mark(strings.sort(compareText), STRING_LIST);
    },
  }),
];

/** Lists take one type if they have one in common. A tuple among them leaves all as they are. */
function concatenate(lists: readonly ValueList[], budget: Budget): ValueList {
  checkItems(lists.reduce((sum, list) => sum + list.length, 0));
  const types = lists.flatMap((list) => collectionTypeOf(list) ?? []);
  const type = types.length === lists.length ? unify(types, budget) : undefined;
  const common = type?.kind === "list" ? type : undefined;
  const items: Value[] = [];
  for (const list of lists) {
    for (const item of common ? toSequence(list, common, budget) : list) items.push(item);
  }
  return mark(items, common);
}

/** Unlike `priceOfWalking`, it does not look into maps. */
const priceOfFlattening: (list: ValueList) => number = remembered((list: ValueList) => {
  let price = 1 + priceOfReading(list);
  for (const item of list) if (isList(item)) price += priceOfFlattening(item);
  return price;
});

function flattenInto(flat: Value[], list: ValueList): Value[] {
  for (const item of list) {
    if (isList(item)) flattenInto(flat, item);
    else checkItems(flat.push(item));
  }
  return flat;
}
