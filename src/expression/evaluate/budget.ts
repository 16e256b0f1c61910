import { Fault } from "../../core/diagnostics/fault.ts";
import { weigh } from "../../core/heap.ts";
import { LIMITS, withCommas } from "../../core/limits.ts";
import { isList, isMap, type Value } from "../../core/value.ts";

/** V8 hashes a longer string by its length alone, so a map of such keys takes quadratic time. */
export const MAX_KEY_LENGTH = 16_000;

/**
 * The work that one run may still do. A step stands for about 200 ns or 20 bytes, whichever is
 * more, so the count bounds memory as well as time.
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

  spend(steps: number): void {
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

  /** Pays for a value that has just been made, but not for the values inside it. */
  spendOn<T extends Value>(value: T): T {
    this.spend(priceOfMaking(value));
    return value;
  }

  /** Runs `work`, and takes back up to `free` of its steps. It must hold on to nothing that it makes. */
  withAllowance<T>(free: number, work: () => T): T {
    const before = this.#spent;
    const result = work();
    this.#spent = Math.max(before, this.#spent - free);
    return result;
  }
}

/** Throws if the value is past a size limit. */
export function priceOfMaking(value: Value): number {
  if (typeof value === "string") return 1 + checkLength(value.length) / 8;
  if (typeof value !== "object" || value === null) return 0;
  if (isList(value)) return 3 + checkItems(value.length) / 2;
  // A number that is no safe integer takes arithmetic with 512 bits.
  return isMap(value) ? 8 + checkItems(value.size) * 2 : 20 + value.text.length / 4;
}

/** The price of one pass over a value, without the values inside it. */
export function priceOfReading(value: Value): number {
  if (typeof value === "string") return value.length / 32;
  if (typeof value !== "object" || value === null) return 0;
  return (isList(value) ? value.length : isMap(value) ? value.size : value.text.length) / 8;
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
