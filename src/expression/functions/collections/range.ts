import { type Budget, checkItems } from "../../evaluate/budget.ts";
import { failure } from "../../evaluate/failure.ts";
import { add, compareNumbers, subtract } from "../../types/numbers/arithmetic.ts";
import type { Numeric } from "../../types/numbers/float.ts";

/** Adds the step again and again, as Terraform does, so fractions gather the same rounding. */
export function rangeOfNumbers(
  start: Numeric,
  end: Numeric,
  givenStep: Numeric | undefined,
  budget: Budget,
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
  checkItems(Math.ceil(Number(subtract(end, start)) / Number(step)) || 0);

  const numbers: Numeric[] = [];
  for (let next = start; compareNumbers(end, next) * direction > 0; ) {
    checkItems(numbers.push(next));
    next = budget.spendOn(add(next, step));
  }
  return numbers;
}
