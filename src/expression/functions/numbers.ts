import { failure } from "../evaluate/failure.ts";
import { add, compareNumbers, floor, isNegative, negate } from "../types/numbers/arithmetic.ts";
import { asNumber } from "../types/primitives.ts";
import { define } from "./definition.ts";

const NUMBER = [{ name: "number", type: "number" }] as const;
const SEVERAL = [{ name: "numbers", type: "number", repeats: 1 }] as const;

export const NUMBERS = [
  define({
    name: "abs",
    parameters: NUMBER,
    description: "The number without its sign.",
    example: ["abs(-12.4)", "12.4"],
    body: ([number]) => (isNegative(number) ? negate(number) : number),
  }),
  define({
    name: "ceil",
    parameters: NUMBER,
    description: "Rounds up to a whole number.",
    example: ["ceil(5.1)", "6"],
    body: ([number]) => negate(floor(negate(number))),
  }),
  define({
    name: "floor",
    parameters: NUMBER,
    description: "Rounds down to a whole number.",
    example: ["floor(7 / 2)", "3"],
    body: ([number]) => floor(number),
  }),
  define({
    name: "max",
    parameters: SEVERAL,
    description: "The greatest of the numbers. For a list, write `max(list...)`.",
    example: ["max(1500, 9216)", "9216"],
    body: ([numbers]) => numbers.reduce((a, b) => (compareNumbers(a, b) < 0 ? b : a)),
  }),
  define({
    name: "min",
    parameters: SEVERAL,
    description: "The least of the numbers. For a list, write `min(list...)`.",
    example: ["min([3, 1, 2]...)", "1"],
    body: ([numbers]) => numbers.reduce((a, b) => (compareNumbers(a, b) > 0 ? b : a)),
  }),
  define({
    name: "sum",
    parameters: [{ name: "list", type: "collection" }],
    description: "Adds up the items. An empty list is an error.",
    example: ['sum([1, "2", 0.5])', "3.5"],
    body([list], budget) {
      if (list.length === 0) {
        throw failure("cannot sum an empty list", "Start from zero: sum(concat([0], list)).");
      }
      return list
        .map((item) => asNumber(item, "each item of a sum"))
        .reduce((a, b) => budget.spendOn(add(a, b)));
    },
  }),
];
