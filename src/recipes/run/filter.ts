// `where` is checked whole on every row. What is here only spares it iterations that cannot pass.

import type { Value } from "../../core/value.ts";
import { depthOf, loopsUsedBy } from "../analyze/uses.ts";
import type { Code, Comprehension } from "../parse/definitions.ts";
import { attemptCode } from "./evaluate-code.ts";
import type { Iteration } from "./iteration.ts";

/** The parts of `where`, between its `&&`, that can be decided at one loop. */
export interface Filter {
  /** Those whose innermost loop is this one. */
  readonly tests: readonly Code[];
  readonly join: Join | undefined;
}

/** Equalities between one loop, or its child loops, and the loops around it. */
export interface Join {
  /** How many loops must have begun for the inner sides. */
  readonly depth: number;
  readonly inner: readonly Code[];
  readonly outer: readonly Code[];
  /** The tests that use none of the loops around. */
  readonly ownTests: readonly Code[];
}

export function filterAt(index: number, owner: Comprehension): Filter {
  const { where, loops } = owner;
  const parts = where ? conjuncts(where) : [];
  const tests = parts.filter((test) => depthOf(loopsUsedBy(test.expression, owner)) === index + 1);
  for (let depth = index + 1; ; depth++) {
    const join = joinOf(parts, index, depth, owner);
    const next = loops[depth]?.collection.expression;
    const isChild = next && (loopsUsedBy(next, owner, depth)[0] ?? -1) >= index;
    if (join || !isChild) return { tests, join };
  }
}

/** Joins the loops from `index` up to `depth` to those before them. */
function joinOf(
  parts: readonly Code[],
  index: number,
  depth: number,
  owner: Comprehension,
): Join | undefined {
  const isWithin = ({ expression }: Code, from: number, to: number): boolean => {
    const used = loopsUsedBy(expression, owner);
    return (used[0] ?? -1) >= from && depthOf(used) <= to;
  };
  const isOwn = (part: Code): boolean => isWithin(part, index, depth);
  const pairs = parts.flatMap((test) => {
    const [left, right] = operandsOf(test, "==");
    if (!left || !right) return [];
    const [inner, outer] = isOwn(left) ? [left, right] : [right, left];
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

function conjuncts(code: Code): Code[] {
  const operands = operandsOf(code, "&&");
  return operands.length > 0 ? operands.flatMap(conjuncts) : [code];
}

function operandsOf(code: Code, operator: "&&" | "=="): Code[] {
  const node = code.expression;
  if (node.kind !== "binary" || node.operator !== operator) return [];
  return [node.left, node.right].map((expression) => ({ ...code, expression }));
}

/** Whether one of `tests` is false, and none before it fails. */
export function isRuledOut(tests: readonly Code[], scope: Iteration): boolean {
  for (const test of tests) {
    const value = peek(test, scope);
    if (value !== true) return value === false;
  }
  return false;
}

/** The value of a part of `where`. Undefined if it fails, which is for the whole to report. */
export function peek(part: Code, scope: Iteration): Value | undefined {
  return attemptCode(part, scope, scope.run.conditionContext);
}
