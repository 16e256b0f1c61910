import type { ValueList } from "../../../core/value.ts";
import { type Budget, checkItems } from "../../evaluate/budget.ts";
import { failure } from "../../evaluate/failure.ts";
import { priceOfMaking, priceOfWalking } from "../../evaluate/prices.ts";
import { toList, toSequence } from "../../types/convert.ts";
import { makeSet, priceOfIdentities, priceOfSet } from "../../types/sets.ts";
import { DYNAMIC, elementTypeOf, isSet, listOf, mark, setOf, type Type } from "../../types/type.ts";
import { unify } from "../../types/unify.ts";
import { define } from "../definition.ts";
import { membershipOf } from "./search.ts";

const SEVERAL = [{ name: "sets", type: "collection", repeats: 1 }] as const;

export const SETS = [
  define({
    name: "setintersection",
    parameters: SEVERAL,
    description: "The set of the items that are in every argument.",
    example: ['setintersection(["a", "b"], ["b", "c"])', '["b"]'],
    cost: ([sets]) => sets.reduce((price, set) => price + priceOfIdentities(set), 0),
    body([given], budget) {
      const { sets, element } = withOneType(given, budget);
      const items = sets.reduce((kept, set) => kept.filter(membershipOf(set)));
      return mark([...items], setOf(element));
    },
  }),
  define({
    name: "setproduct",
    parameters: [{ name: "lists", type: "collection", repeats: 2 }],
    description:
      "Every way to pick one item from each list. The result is a set if any argument is one.",
    example: ['setproduct(["a", "b"], [1, 2])', '[["a", 1], ["a", 2], ["b", 1], ["b", 2]]'],
    cost: ([lists]) => priceOfProduct(lists),
    body: ([lists], budget) => product(lists, budget),
  }),
  define({
    name: "setsubtract",
    parameters: [
      { name: "set", type: "collection" },
      { name: "others", type: "collection" },
    ],
    description: "The set of the items that are in the first argument, but not in the second.",
    example: ['setsubtract(["a", "b"], ["b", "c"])', '["a"]'],
    cost: ([set, others]) => priceOfIdentities(set) + priceOfIdentities(others),
    body(given, budget) {
      const { sets, element } = withOneType(given, budget);
      const [first = [], second = []] = sets;
      const isRemoved = membershipOf(second);
      return mark(
        first.filter((item) => !isRemoved(item)),
        setOf(element),
      );
    },
  }),
  define({
    name: "setunion",
    parameters: SEVERAL,
    description: "The set of the items that are in any argument.",
    example: ['setunion(["b", "a"], ["b", "c"])', '["a", "b", "c"]'],
    cost: ([sets]) => sets.reduce((price, set) => price + priceOfSet(set), 0),
    body([given], budget) {
      const { sets, element } = withOneType(given, budget);
      checkItems(sets.reduce((sum, set) => sum + set.length, 0));
      return makeSet(sets.flat(), element);
    },
  }),
];

/** Each argument becomes a set by itself first, and then they take a common type. */
function withOneType(
  given: readonly ValueList[],
  budget: Budget,
): { sets: ValueList[]; element: Type } {
  const own = given.map((list) => toSequence(list, setOf(DYNAMIC), budget));
  const typed = own.filter((set) => set.length > 0 || elementTypeOf(set) !== DYNAMIC);
  const element = typed.length === 0 ? DYNAMIC : unify(typed.map(elementTypeOf), budget);
  if (!element) {
    throw failure(
      "the items of these sets have no type in common",
      "Give the items the same shape.",
    );
  }
  return { sets: own.map((set) => toSequence(set, setOf(element), budget)), element };
}

function rowsIn(lists: readonly ValueList[]): number {
  if (lists.some((list) => list.length === 0)) return 0;
  return checkItems(lists.reduce((total, list) => total * list.length, 1));
}

/** Each row is as long as `lists`. To make a set, the rows are sorted by all that they hold. */
function priceOfProduct(lists: readonly ValueList[]): number {
  const rows = rowsIn(lists);
  const sorted = rows > 0 && lists.some(isSet) ? lists : [];
  const items = sorted.reduce((price, list) => price + priceOfWalking(list) / list.length, 0);
  return rows * (priceOfMaking(lists) + 2 * items);
}

function product(given: readonly ValueList[], budget: Budget): ValueList {
  const lists = given.map((list) => toList(list, budget));
  const count = rowsIn(lists);

  const rows = Array.from({ length: count }, (_, row) => {
    let stride = count;
    return lists.map((list) => {
      stride /= list.length;
      return list[Math.floor(row / stride) % list.length] ?? null;
    });
  });
  const items = lists.map((list) => elementTypeOf(list));
  const element: Type = { kind: "tuple", items };
  return given.some(isSet) ? makeSet(rows, element) : mark(rows, listOf(element));
}
