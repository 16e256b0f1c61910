import { Fault } from "../../core/diagnostics/fault.ts";
import { weigh } from "../../core/heap.ts";
import { LIMITS, withCommas } from "../../core/limits.ts";
import { isList, isMap, type Value } from "../../core/value.ts";
import { priceOf, priceOfReading, type Work } from "./prices.ts";

/** V8 hashes a longer string by its length alone, so a map of such keys takes quadratic time. */
export const MAX_KEY_LENGTH = 16_000;

/**
 * The work that one run may still do. Its callers say what work they do, and `prices.ts` what that
 * costs.
 *
 * The evaluator pays for each node, for each value that a node makes, and for each call by the size
 * of its arguments and result. Other code pays only where those sizes say too little: a walk
 * through nested values, whose parts may be shared many times over, and a slow algorithm.
 */
export class Budget {
  readonly #steps: number;
  #spent = 0;

  constructor(steps: number) {
    this.#steps = steps;
  }

  spend(work: Work, units = 1): void {
    this.#spend(priceOf(work, units));
  }

  /** Pays for a value that has just been made, but not for the values inside it. */
  spendOn<T extends Value>(value: T, times = 1): T {
    this.#spend(times * priceOfMaking(value));
    return value;
  }

  /** Pays for passes over a value, but not over the values inside it. */
  spendOnReading(value: Value, times = 1): void {
    this.#spend(times * priceOfReading(value));
  }

  /** `length` is that of all the items' text together. */
  spendOnSorting(items: number, length: number): void {
    this.#spend(Math.log2(items + 1) * (priceOf("sortItems", items) + priceOf("sortText", length)));
  }

  /** Runs `work`, and takes back up to `free` of its steps. It must hold on to nothing that it makes. */
  withAllowance<T>(free: number, work: () => T): T {
    const before = this.#spent;
    const result = work();
    this.#spent = Math.max(before, this.#spent - free);
    return result;
  }

  #spend(steps: number): void {
    this.#spent += steps;
    if (this.#spent > this.#steps) {
      throw new Fault(
        "limit-steps",
        `the recipes take more than ${withCommas(this.#steps)} steps`,
        "Loop over less data, or raise max_rows (--max-rows), which raises this limit too.",
      );
    }
    weigh("step", steps);
  }
}

/** Throws if the value is past a size limit. */
function priceOfMaking(value: Value): number {
  if (typeof value === "string") return priceOf("string", checkLength(value.length));
  if (typeof value !== "object" || value === null) return 0;
  if (isList(value)) return priceOf("list", checkItems(value.length));
  if (isMap(value)) return priceOf("map", checkItems(value.size));
  return priceOf("decimal", value.text.length);
}

export function checkItems(count: number): number {
  if (count <= LIMITS.items) return count;
  throw tooLarge(`a list or map would hold more than ${withCommas(LIMITS.items)} items`);
}

export function checkLength(length: number): number {
  if (length <= LIMITS.textLength) return length;
  throw tooLarge(`a string would be longer than ${withCommas(LIMITS.textLength)} characters`);
}

export function checkKey(key: string): string {
  if (key.length <= MAX_KEY_LENGTH) return key;
  throw tooLarge(`a key would be longer than ${withCommas(MAX_KEY_LENGTH)} characters`);
}

export function tooLarge(message: string): Fault {
  return new Fault(
    "limit-value-size",
    message,
    "Check the numbers and data that this expression is given, or split the work into smaller parts.",
  );
}
