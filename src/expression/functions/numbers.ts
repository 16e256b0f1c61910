import type { ValueList } from "../../core/value.ts";
import { quote } from "../../core/wording.ts";
import { failure } from "../evaluate/failure.ts";
import { PRICES, priceOfMaking, priceOfReading } from "../evaluate/prices.ts";
import { add, compareNumbers, floor, isNegative, negate } from "../types/numbers/arithmetic.ts";
import { fromDouble, power, toDouble } from "../types/numbers/double.ts";
import {
  fromInteger,
  MAX_NUMBER_LENGTH,
  type Numeric,
  outOfRange,
} from "../types/numbers/float.ts";
import { asNumber, mismatch } from "../types/primitives.ts";
import { define } from "./definition.ts";

const NUMBER = [{ name: "number", type: "number" }] as const;
const SEVERAL = [{ name: "numbers", type: "number", repeats: 1 }] as const;

export const NUMBERS = [
  define({
    name: "abs",
    parameters: NUMBER,
    description: "The number without its sign.",
    example: ["abs(-12.4)", "12.4"],
    weight: 0,
    cost: ([number]) => priceOfReading(number),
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
    name: "log",
    parameters: [
      { name: "number", type: "number" },
      { name: "base", type: "number" },
    ],
    description: "The logarithm of the number to this base, to about 16 digits.",
    example: ["ceil(log(50, 2))", "6"],
    body: ([number, base]) =>
      fromDouble(Math.log(toDouble(number)) / Math.log(toDouble(base)), `log(${number}, ${base})`),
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
    name: "parseint",
    parameters: [
      { name: "string", type: "any" },
      { name: "base", type: "integer" },
    ],
    description:
      "Reads a whole number in a base from 2 to 62. Above base 36, capitals come after `z`.",
    example: ['parseint("ff", 16)', "255"],
    weight: 8,
    body([text, base]) {
      if (typeof text === "string") return parseInteger(text, base);
      throw mismatch("the first argument of parseint", "a string", text, "Write tostring(x).");
    },
  }),
  define({
    name: "pow",
    parameters: [
      { name: "number", type: "number" },
      { name: "exponent", type: "number" },
    ],
    description: "The number to this power, to about 16 digits. A power of 2 is exact.",
    example: ["pow(2, 32 - 24)", "256"],
    body: ([number, exponent]) =>
      fromDouble(power(toDouble(number), toDouble(exponent)), `pow(${number}, ${exponent})`),
  }),
  define({
    name: "signum",
    parameters: [{ name: "number", type: "integer" }],
    description: "-1, 0 or 1, by the sign of a whole number.",
    example: ["signum(-13)", "-1"],
    body: ([number]) => Math.sign(number),
  }),
  define({
    name: "sum",
    parameters: [{ name: "list", type: "collection" }],
    description: "Adds up the items. An empty list is an error.",
    example: ['sum([1, "2", 0.5])', "3.5"],
    cost: ([list]) => priceOfSum(termsOf(list)),
    body([list]) {
      if (list.length === 0) {
        throw failure("cannot sum an empty list", "Start from zero: sum(concat([0], list)).");
      }
      return termsOf(list).reduce(add);
    },
  }),
];

function termsOf(list: ValueList): Numeric[] {
  return list.map((item) => asNumber(item, "each item of a sum"));
}

/** Unless the sum stays a safe integer, each addition is as slow as the longest term makes it. */
function priceOfSum(terms: readonly Numeric[]): number {
  const bound = terms.reduce<number>((total, term) => total + Math.abs(Number(term)), 0);
  const longest = terms.reduce<number>((most, term) => Math.max(most, priceOfMaking(term)), 0);
  const isQuick = longest === 0 && Number.isSafeInteger(bound);
  return isQuick ? 0 : (terms.length - 1) * Math.max(longest, PRICES.decimal);
}

const DIGITS = "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

function parseInteger(text: string, base: number): Numeric {
  if (base < 2 || base > DIGITS.length) {
    throw failure(`there is no base ${base}`, `Pass a base from 2 to ${DIGITS.length}.`);
  }
  if (text.length > MAX_NUMBER_LENGTH) throw outOfRange();
  const unsigned = text.replace(/^[-+]/, "");
  const digits = Array.from(unsigned, (digit) => {
    const value = DIGITS.indexOf(digit);
    return base <= 36 && value >= 36 ? value - 26 : value;
  });
  if (digits.length === 0 || digits.some((digit) => digit < 0 || digit >= base)) {
    const hint = "Leave out any spaces, and a prefix such as 0x.";
    throw failure(`${quote(text)} is not a whole number in base ${base}`, hint);
  }
  const integer = digits.reduce((sum, digit) => sum * BigInt(base) + BigInt(digit), 0n);
  return fromInteger(text.startsWith("-") ? -integer : integer);
}
