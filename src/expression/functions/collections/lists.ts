import { isList, isMap, type Value, type ValueList } from "../../../core/value.ts";
import { type Budget, checkItems, priceOfReading } from "../../evaluate/budget.ts";
import { describe, failure } from "../../evaluate/failure.ts";
import { sortedText } from "../../evaluate/iterate.ts";
import { toList, toSequence } from "../../types/convert.ts";
import { asString, mismatch } from "../../types/primitives.ts";
import { makeSet, withoutRepeats } from "../../types/sets.ts";
import { charactersOf } from "../../types/strings.ts";
import {
  collectionTypeOf,
  DYNAMIC,
  isSet,
  listOf,
  mark,
  NUMBER,
  retyped,
  STRING_LIST,
  type Type,
} from "../../types/type.ts";
import { unify } from "../../types/unify.ts";
import { define } from "../definition.ts";
import { rangeOfNumbers } from "./range.ts";
import { positionOf } from "./search.ts";

const LIST = { name: "list", type: "list" } as const;
const LIST_OR_SET = { name: "list", type: "collection" } as const;
const STRINGS = { name: "list", type: "strings" } as const;
const VALUE = { name: "value", type: "any" } as const;

export const LISTS = [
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
    name: "contains",
    parameters: [LIST_OR_SET, VALUE],
    description: 'Whether an item equals the value. Nothing is converted: `1` is not `"1"`.',
    example: ['contains(["a", "b"], "b")', "true"],
    weight: 0,
    body: ([list, value], budget) => positionOf(list, value, budget) >= 0,
  }),
  define({
    name: "distinct",
    parameters: [LIST_OR_SET],
    description: "Converts the items to one type, and keeps the first of any that are equal.",
    example: ['distinct(["b", "a", "b"])', '["b", "a"]'],
    body([list], budget) {
      const items = toList(list, budget);
      return mark(withoutRepeats(items, budget), collectionTypeOf(items));
    },
  }),
  define({
    name: "element",
    parameters: [LIST, { name: "index", type: "bigint" }],
    description: "The item at an index, which wraps around at either end of the list.",
    example: ['element(["a", "b", "c"], 4)', '"b"'],
    weight: 0,
    body([list, index]) {
      if (list.length === 0) {
        throw failure("an empty list has no element", "Give a fallback with try(..., null).");
      }
      if (index !== BigInt.asIntN(64, index)) {
        throw failure("the index does not fit in 64 bits", "Pass index % length(list).");
      }
      return list.at(Number(index % BigInt(list.length))) ?? null;
    },
  }),
  define({
    name: "flatten",
    parameters: [LIST_OR_SET],
    description: "Replaces each list in the list with its items, at any depth.",
    example: ['flatten([["a", ["b"]], [], "c"])', '["a", "b", "c"]'],
    body: ([list], budget) => flattenInto([], list, budget),
  }),
  define({
    name: "index",
    parameters: [LIST, VALUE],
    description:
      "The position of the first item that equals the value. It is an error if none does.",
    example: ['index(["a", "b"], "b")', "1"],
    weight: 0,
    body([list, value], budget) {
      const position = positionOf(list, value, budget);
      if (position >= 0) return position;
      const hint = 'Test for it with contains(list, value). Note that 1 and "1" differ.';
      throw failure(`no item of the list equals ${describe(value)}`, hint);
    },
  }),
  define({
    name: "length",
    parameters: [VALUE],
    description: "The number of items in a list or map, or of characters in a string.",
    example: ['length(["a", "b"])', "2"],
    weight: 0,
    body([value], budget) {
      if (isMap(value)) return value.size;
      if (isList(value)) return value.length;
      if (typeof value === "string") return charactersOf(value, budget).length;
      const hint = "To count its characters, write length(tostring(x)).";
      throw mismatch("the argument of length", "a list, map or string", value, hint);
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
    body([from, to, step], budget) {
      const [start, end] = to === undefined ? [0, from] : [from, to];
      return mark(rangeOfNumbers(start, end, step, budget), listOf(NUMBER));
    },
  }),
  define({
    name: "reverse",
    parameters: [LIST_OR_SET],
    description: "The items from last to first.",
    example: ["reverse([1, 2, 3])", "[3, 2, 1]"],
    body([list]) {
      return mark(list.toReversed(), retyped(list, "list"));
    },
  }),
  define({
    name: "setproduct",
    parameters: [{ name: "lists", type: "collection", repeats: 2 }],
    description:
      "Every way to pick one item from each list. The result is a set if any argument is one.",
    example: ['setproduct(["a", "b"], [1, 2])', '[["a", 1], ["a", 2], ["b", 1], ["b", 2]]'],
    body: ([lists], budget) => product(lists, budget),
  }),
  define({
    name: "slice",
    parameters: [LIST, { name: "from", type: "integer" }, { name: "to", type: "integer" }],
    description: "The items from index `from` up to `to`, which is left out.",
    example: ['slice(["a", "b", "c", "d"], 1, 3)', '["b", "c"]'],
    weight: 0,
    body([list, from, to], budget) {
      if (from < 0 || from > to || to > list.length) {
        throw failure(
          `cannot slice a list of ${list.length} from ${from} to ${to}`,
          "Keep 0 <= from <= to <= length(list), with min(to, length(list)) if need be.",
        );
      }
      return mark(budget.spendOn(list.slice(from, to)), collectionTypeOf(list));
    },
  }),
  define({
    name: "sort",
    parameters: [STRINGS],
    description: "The items as strings, sorted by code point. Numbers are sorted as text too.",
    example: ['sort(["b", 10, 9])', '["10", "9", "b"]'],
    body([list], budget) {
      const strings = list.map((item) => asString(item, "each item to sort"));
      return mark(sortedText(strings, budget), STRING_LIST);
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

function flattenInto(flat: Value[], list: ValueList, budget: Budget): Value[] {
  budget.spend(1 + priceOfReading(list));
  for (const item of list) {
    if (isList(item)) flattenInto(flat, item, budget);
    else checkItems(flat.push(item));
  }
  return flat;
}

function product(given: readonly ValueList[], budget: Budget): ValueList {
  const lists = given.map((list) => toList(list, budget));
  const isEmpty = lists.some((list) => list.length === 0);
  const count = isEmpty ? 0 : lists.reduce((total, list) => total * list.length, 1);
  budget.spend(checkItems(count) * (3 + lists.length / 2));

  const rows = Array.from({ length: count }, (_, row) => {
    let stride = count;
    return lists.map((list) => {
      stride /= list.length;
      return list[Math.floor(row / stride) % list.length] ?? null;
    });
  });
  const items = lists.map((list) => collectionTypeOf(list)?.element ?? DYNAMIC);
  const element: Type = { kind: "tuple", items };
  return given.some(isSet) ? makeSet(rows, element, budget) : mark(rows, listOf(element));
}
