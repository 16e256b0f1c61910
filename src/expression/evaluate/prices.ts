// Every price of the evaluator and the recipes. A step stands for about 200 ns or 20 bytes,
// whichever is more, so that the count of steps bounds memory as well as time.
import { isList, isMap, type Value } from "../../core/value.ts";

/** For each kind of work, the steps that it takes to begin, and the steps for each unit of it. */
const PRICES = {
  /** Nodes of an expression, and parts of a value or type that are compared or copied. */
  visit: [0, 0.25],
  /** Iterations of a loop. */
  iteration: [0, 1],
  /** Things that are kept for later: an iteration, a cached value, or an entry of an index. */
  keep: [0, 4],
  /** Faults that are thrown and caught. */
  fault: [0, 30],
  /** A call, by its arguments. */
  call: [1, 0.25],

  /** A new string by its characters, and a new list or map by its items. */
  string: [1, 1 / 8],
  list: [3, 0.5],
  map: [8, 2],
  /** A number that is no safe integer, by its digits. It takes arithmetic with 512 bits. */
  decimal: [20, 0.25],
  /** One pass over the characters of a string, or over items or digits. */
  readText: [0, 1 / 32],
  readItems: [0, 1 / 8],
  /** One round of a sort, by its items and by their characters. */
  sortItems: [0, 1 / 3],
  sortText: [0, 1 / 64],

  /** A comparison of types, and the search for a common type, by their parts. */
  compareTypes: [1, 0.25],
  unifyTypes: [5, 1],
  /** By the characters of the text. */
  parse: [10, 4],
  graphemes: [20, 8],
  encodeValue: [2, 1 / 16],
  /** Names that are searched for a near miss. */
  suggest: [0, 20],
  /** A regular expression, by its instructions. Matching runs each of them on each character. */
  compileRegex: [100, 4],
  matchRegex: [0, 0.25],

  /** By the characters that stay in memory. A row that other code reads keeps its value too. */
  row: [3, 1 / 20],
  keptRow: [3, 1 / 6],
  finding: [100, 1 / 8],
} as const;

export type Work = keyof typeof PRICES;

export function priceOf(work: Work, units: number): number {
  const price = PRICES[work];
  return price[0] + price[1] * units;
}

/** The price of one pass over a value, without the values inside it. */
export function priceOfReading(value: Value): number {
  if (typeof value === "string") return priceOf("readText", value.length);
  if (typeof value !== "object" || value === null) return 0;
  return priceOf(
    "readItems",
    isList(value) ? value.length : isMap(value) ? value.size : value.text.length,
  );
}
