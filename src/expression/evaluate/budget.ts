import { getOrMake } from "../../core/collections.ts";
import { Fault } from "../../core/diagnostics/fault.ts";
import { weigh } from "../../core/heap.ts";
import { LIMITS } from "../../core/limits.ts";
import { isList, isMap, type Value } from "../../core/value.ts";
import { withCommas } from "../../core/wording.ts";
import { PRICES } from "./prices.ts";

/** V8 hashes a longer string by its length alone, so a map of such keys takes quadratic time. */
export const MAX_KEY_LENGTH = 16_000;

/** The work that one run may still do. `prices.ts` says what work costs. */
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

  /** Pays for entries as they are copied. Sizes cannot tell how many: a merge copies where maps overlap. */
  readonly onCopy = (entries: number): void => this.spend(PRICES.copy + entries);

  /** Runs `work`, and gives back the fault that it throws if that is one to catch. */
  catching<T>(isCaught: (fault: Fault) => boolean, work: () => T): T | Fault {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof Fault) || !isCaught(error)) throw error;
      this.spend(PRICES.fault);
      return error;
    }
  }

  /** Runs `work`, and takes back up to `free` of its steps. It must hold on to nothing that it makes. */
  withAllowance<T>(free: number, work: () => T): T {
    const before = this.#spent;
    const result = work();
    this.#spent = Math.max(before, this.#spent - free);
    return result;
  }
}

/** Slow work on a text, such as compiling it, which each budget pays for and keeps only once. */
export function paidOnce<T>(
  priceOf: (text: string) => number,
  work: (text: string) => T,
): (text: string, budget: Budget) => T {
  const results = new WeakMap<Budget, Map<string, T>>();
  return (text, budget) => {
    const known = getOrMake(results, budget, () => new Map<string, T>());
    return getOrMake(known, text, () => {
      budget.spend(priceOf(text));
      return work(text);
    });
  };
}

export function checkSize(value: Value): void {
  if (typeof value === "string") checkLength(value.length);
  else if (isList(value)) checkItems(value.length);
  else if (isMap(value)) checkItems(value.size);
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
