import { Fault } from "../../core/diagnostics/fault.ts";
import { LIMITS, withCommas } from "../../core/limits.ts";

/** V8 hashes a longer string by its length alone, so a map of such keys takes quadratic time. */
export const MAX_KEY_LENGTH = 16_000;

/**
 * The work that one run may still do. A step stands for about 200 ns or 20 bytes, whichever is
 * more, so the count bounds memory as well as time. Charge before doing the work.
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
  }

  /** Runs `work`, and takes back up to `free` of its steps. It must hold on to nothing that it makes. */
  excuse<T>(free: number, work: () => T): T {
    const before = this.#spent;
    const result = work();
    this.#spent = Math.max(before, this.#spent - free);
    return result;
  }

  /** Pays for making a list. */
  list(items: number): void {
    checkItems(items);
    this.spend(3 + items / 2);
  }

  /** Pays for making a map. */
  map(entries: number): void {
    checkItems(entries);
    this.spend(8 + entries * 2);
  }

  /** Pays for making a string. */
  text(length: number): void {
    checkLength(length);
    this.spend(1 + length / 8);
  }

  /** Pays for searching or comparing characters. */
  scan(length: number): void {
    this.spend(length / 32);
  }

  /** Pays for sorting strings that hold `length` characters together. */
  sort(items: number, length: number): void {
    this.spend(Math.log2(items + 1) * (items / 3 + length / 64));
  }
}

export function checkItems(count: number): void {
  if (count > LIMITS.items) {
    throw tooLarge(`a list or map would hold more than ${withCommas(LIMITS.items)} items`);
  }
}

export function checkLength(length: number): void {
  if (length > LIMITS.textLength) {
    throw tooLarge(`a string would be longer than ${withCommas(LIMITS.textLength)} characters`);
  }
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
