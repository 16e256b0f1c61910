import { isList, isMap, type ValueList } from "../../../core/value.ts";
import { describe, failure } from "../../evaluate/failure.ts";
import { asBool, mismatch } from "../../types/primitives.ts";
import { charactersOf, priceOfCharacters } from "../../types/strings.ts";
import { define } from "../definition.ts";
import { positionOf } from "./search.ts";

const LIST = { name: "list", type: "list" } as const;
const LIST_OR_SET = { name: "list", type: "collection" } as const;
const VALUE = { name: "value", type: "any" } as const;

export const QUERIES = [
  define({
    name: "alltrue",
    parameters: [LIST_OR_SET],
    description: "Whether every item is true. An empty list gives true.",
    example: ['alltrue([true, "true"])', "true"],
    body: ([list]) => !truthsOf(list, "alltrue").includes(false),
  }),
  define({
    name: "anytrue",
    parameters: [LIST_OR_SET],
    description: "Whether any item is true. An empty list gives false.",
    example: ["anytrue([false, true])", "true"],
    body: ([list]) => truthsOf(list, "anytrue").includes(true),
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
    cost: ([value]) => (typeof value === "string" ? priceOfCharacters(value) : 0),
    body([value]) {
      if (isMap(value)) return value.size;
      if (isList(value)) return value.length;
      if (typeof value === "string") return charactersOf(value).length;
      const hint = "To count its characters, write length(tostring(x)).";
      throw mismatch("the argument of length", "a list, map or string", value, hint);
    },
  }),
  define({
    name: "one",
    parameters: [LIST_OR_SET],
    description: "The only item, or null for an empty list. More items are an error.",
    example: ['one(["a"])', '"a"'],
    weight: 0,
    body([list]) {
      if (list.length <= 1) return list[0] ?? null;
      throw failure(
        `one takes at most one item, but the list has ${list.length}`,
        "For the first item, write list[0].",
      );
    },
  }),
];

/** A null is not true. Every item is converted first, so a wrong one is an error wherever it stands. */
function truthsOf(list: ValueList, name: string): boolean[] {
  return list.map((item) => item !== null && asBool(item, `each item of ${name}`));
}
