import { checkItems } from "../../evaluate/budget.ts";
import { failure } from "../../evaluate/failure.ts";
import { PRICES, priceOfMaking } from "../../evaluate/prices.ts";
import { add, compareNumbers, subtract } from "../../types/numbers/arithmetic.ts";
import type { Numeric } from "../../types/numbers/float.ts";

/** Adds the step again and again, as Terraform does, so fractions gather the same rounding. */
export function rangeOfNumbers(
  start: Numeric,
  end: Numeric,
  givenStep: Numeric | undefined,
): Numeric[] {
  const direction = Math.sign(compareNumbers(end, start));
  if (direction === 0) return [];
  const step = givenStep ?? direction;
  if (Math.sign(compareNumbers(step, 0)) !== direction) {
    throw failure(
      `steps of ${step} never lead from ${start} to ${end}`,
      `Make the step ${direction > 0 ? "positive" : "negative"}, or leave it out.`,
    );
  }
  checkItems(countOf(start, end, step));

  const numbers: Numeric[] = [];
  for (let next = start; compareNumbers(end, next) * direction > 0; ) {
    checkItems(numbers.push(next));
    const last = next;
    next = add(next, step);
    // A step that is rounded away would add the same number for ever.
    if (compareNumbers(next, last) === 0) checkItems(Infinity);
  }
  return numbers;
}

/** Only numbers that are not safe integers cost more than their place in the list. */
export function priceOfRange(start: Numeric, end: Numeric, step: Numeric | undefined): number {
  const isWhole = typeof start === "number" && typeof step !== "object";
  if (step === 0 || (isWhole && Math.abs(Number(end)) <= Number.MAX_SAFE_INTEGER)) return 0;
  const count = countOf(start, end, step ?? Math.sign(compareNumbers(end, start)));
  const each = Math.max(PRICES.decimal, priceOfMaking(start), priceOfMaking(step ?? 0));
  return checkItems(Math.max(count, 0)) * each;
}

function countOf(start: Numeric, end: Numeric, step: Numeric): number {
  return Math.ceil(Number(subtract(end, start)) / Number(step)) || 0;
}
