// `where` is checked whole on every row. What is here only spares it turns that cannot pass.

import { Fault } from "../../core/diagnostics/fault.ts";
import type { Value } from "../../core/value.ts";
import { type Context, evaluate } from "../../expression/evaluate/evaluate.ts";
import { THROW_COST } from "../../expression/evaluate/failure.ts";
import type { Expression } from "../../expression/syntax/tree.ts";
import { depthOf, loopsUsedBy } from "../analyze/uses.ts";
import type { Recipe } from "../parse/recipe.ts";
import type { Turn } from "./turn.ts";

/** The parts of `where`, between its `&&`, that can be decided at one loop. */
export interface Filter {
  /** Those whose innermost loop is this one. */
  readonly tests: readonly Expression[];
  readonly join: Join | undefined;
}

/** Equalities between one loop, or its child loops, and the loops around it. */
export interface Join {
  /** How many loops must have begun for the inner sides. */
  readonly depth: number;
  readonly inner: readonly Expression[];
  readonly outer: readonly Expression[];
  /** The tests that use none of the loops around. */
  readonly ownTests: readonly Expression[];
}

export function filterAt(index: number, recipe: Recipe): Filter {
  const { where, loops } = recipe;
  const parts = where ? conjuncts(where.expression) : [];
  const tests = parts.filter((test) => depthOf(loopsUsedBy(test, recipe)) === index + 1);
  for (let depth = index + 1; ; depth++) {
    const join = joinOf(parts, index, depth, recipe);
    const next = loops[depth]?.collection.expression;
    const isChild = next && (loopsUsedBy(next, recipe, depth)[0] ?? -1) >= index;
    if (join || !isChild) return { tests, join };
  }
}

/** Joins the loops from `index` up to `depth` to those before them. */
function joinOf(
  parts: readonly Expression[],
  index: number,
  depth: number,
  recipe: Recipe,
): Join | undefined {
  const isWithin = (part: Expression, from: number, to: number): boolean => {
    const used = loopsUsedBy(part, recipe);
    return (used[0] ?? -1) >= from && depthOf(used) <= to;
  };
  const isOwn = (part: Expression): boolean => isWithin(part, index, depth);
  const pairs = parts.flatMap((test) => {
    if (test.kind !== "binary" || test.operator !== "==") return [];
    const [inner, outer] = isOwn(test.left) ? [test.left, test.right] : [test.right, test.left];
    return isOwn(inner) && isWithin(outer, 0, index) ? [{ inner, outer }] : [];
  });
  if (pairs.length === 0) return undefined;
  return {
    depth,
    inner: pairs.map(({ inner }) => inner),
    outer: pairs.map(({ outer }) => outer),
    ownTests: parts.filter(isOwn),
  };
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
