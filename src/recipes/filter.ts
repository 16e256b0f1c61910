// `where` is checked whole on every row. What is here only spares it turns that cannot pass.

import { Fault } from "../diagnostics/fault.ts";
import { type Context, evaluate } from "../expression/evaluate.ts";
import { THROW_COST } from "../expression/failure.ts";
import type { Expression } from "../expression/syntax.ts";
import type { Value } from "../model/value.ts";
import type { Recipe } from "./recipe.ts";
import type { Turn } from "./turn.ts";
import { depthOf, loopsUsedBy } from "./uses.ts";

/** The parts of `where`, between its `&&`, that can be decided at one loop. */
export interface Filter {
  /** Those whose innermost loop is this one. */
  readonly tests: readonly Expression[];
  /** The tests that use no other loop. */
  readonly ownTests: readonly Expression[];
  /** The tests that equate something of this loop alone with something of the loops around it. */
  readonly joins: readonly { readonly inner: Expression; readonly outer: Expression }[];
}

export function filterAt(index: number, recipe: Recipe): Filter {
  const used = (part: Expression): readonly number[] => loopsUsedBy(part, recipe);
  const isOwn = (part: Expression): boolean => used(part)[0] === index && used(part).length === 1;
  const tests = (recipe.where ? conjuncts(recipe.where.expression) : []).filter(
    (test) => depthOf(used(test)) === index + 1,
  );
  const joins = tests.flatMap((test) => {
    if (test.kind !== "binary" || test.operator !== "==") return [];
    const [inner, outer] = isOwn(test.left) ? [test.left, test.right] : [test.right, test.left];
    return isOwn(inner) && used(outer).length > 0 && depthOf(used(outer)) <= index
      ? [{ inner, outer }]
      : [];
  });
  return { tests, ownTests: tests.filter(isOwn), joins };
}

function conjuncts(node: Expression): Expression[] {
  return node.kind === "binary" && node.operator === "&&"
    ? [...conjuncts(node.left), ...conjuncts(node.right)]
    : [node];
}

/** Whether one of `tests` is false, and none before it fails. */
export function isRuledOut(tests: readonly Expression[], turn: Turn, context: Context): boolean {
  for (const test of tests) {
    const value = peek(test, turn, context);
    if (value !== true) return value === false;
  }
  return false;
}

/** The value of a part of `where`. Undefined if it fails, which is for the whole to report. */
export function peek(part: Expression, turn: Turn, context: Context): Value | undefined {
  try {
    return evaluate(part, turn, context);
  } catch (error) {
    if (!(error instanceof Fault) || error.code.startsWith("limit-")) throw error;
    context.budget.spend(THROW_COST);
    return undefined;
  }
}
