import { Fault } from "../../core/diagnostics/fault.ts";
import { isScalar, type Value } from "../../core/value.ts";
import type { Context } from "../../expression/evaluate/evaluate.ts";
import { describe, failure } from "../../expression/evaluate/failure.ts";
import { forEachEntry } from "../../expression/evaluate/iterate.ts";
import { readBool } from "../../expression/types/primitives.ts";
import { depthOf, loopsUsedBy } from "../analyze/uses.ts";
import type { Code, Loop } from "../parse/recipe.ts";
import type { Children } from "./children.ts";
import type { Failures } from "./failures.ts";
import { type Filter, filterAt, isRuledOut } from "./filter.ts";
import { type Inside, JoinIndex } from "./join.ts";
import { CodeFault } from "./placed-fault.ts";
import { runCode } from "./run-code.ts";
import { type Collection, type Run, type Step, Turn } from "./turn.ts";

interface Level {
  readonly loop: Loop;
  /** How many loops its collection needs. If that is not all around it, the collection is kept. */
  readonly needs: number;
  readonly filter: Filter;
  /** A collection is indexed when it comes round for the second time. */
  readonly indexes: WeakMap<Collection, JoinIndex | "met">;
}

/** Runs a recipe's loops, and calls `keep` for each innermost turn that passes `where`. */
export function runLoops(
  run: Run,
  children: Children,
  failures: Failures,
  keep: (turn: Turn) => void,
): void {
  const { recipe, context } = run;
  const { budget } = context;
  const strict: Context = { ...context, strictEquality: true };
  const levels = recipe.loops.map(
    (loop, index): Level => ({
      loop,
      needs: depthOf(loopsUsedBy(loop.collection.expression, recipe, index)),
      filter: filterAt(index, recipe),
      indexes: new WeakMap(),
    }),
  );

  const collectionAt = ({ loop, needs }: Level, turn: Turn): Collection | null => {
    if (children.isLacking(loop, (name) => turn.get(name))) return null;
    const work = (scope: Turn): Value => runCode(loop.collection, scope, context);
    const value = needs < turn.depth ? turn.once(loop, needs, work) : work(turn);
    if (value === null || !isScalar(value)) return value;
    const hint =
      typeof value === "string"
        ? 'Make a list of it with split(",", ...), ports(...) or vlans(...), or write [value].'
        : "To count, loop over range(n). For one value, write [value].";
    const message = `a loop needs a list or map, but this is ${describe(value)}`;
    throw new CodeFault(failure(message, hint), loop.collection);
  };

  const eachStep = (loop: Loop, collection: Collection, visit: (step: Step) => void): void =>
    forEachEntry(collection, (key, item) => visit({ loop, collection, key, item }), budget);

  /** Visits the turns of `depth` loops inside `turn`. What fails is for `descend` to report. */
  const lookAhead = (turn: Turn, depth: number, visit: (turn: Turn) => void): boolean => {
    const level = levels[turn.depth];
    if (!level || turn.depth === depth) {
      visit(turn);
      return true;
    }
    let isSound = true;
    try {
      eachStep(level.loop, collectionAt(level, turn) ?? [], (step) => {
        budget.spend(1);
        isSound = lookAhead(turn.enter(step), depth, visit) && isSound;
      });
    } catch (error) {
      if (!(error instanceof Fault) || error.code.startsWith("limit-")) throw error;
      return false;
    }
    return isSound;
  };

  const indexOf = (level: Level, collection: Collection, turn: Turn): JoinIndex | undefined => {
    const {
      loop,
      filter: { join },
      indexes,
    } = level;
    if (!join) return undefined;
    const known = indexes.get(collection);
    if (known instanceof JoinIndex) return known;
    if (!known) {
      indexes.set(collection, "met");
      return undefined;
    }
    const steps: Step[] = [];
    eachStep(loop, collection, (step) => steps.push(step));
    budget.spend(30 + 4 * steps.length);
    const inside: Inside = (step, visit) => lookAhead(turn.enter(step), join.depth, visit);
    const index = new JoinIndex(steps, join, inside, strict);
    indexes.set(collection, index);
    return index;
  };

  const descend = (turn: Turn): void => {
    const level = levels[turn.depth];
    if (!level) {
      if (!recipe.where || isKept(recipe.where, turn, strict)) keep(turn);
      return;
    }
    const collection = collectionAt(level, turn);
    if (!collection) return;
    children.survey(level.loop, collection);

    const tests = level === levels.at(-1) ? [] : level.filter.tests;
    const visit = (step: Step): void => {
      budget.spend(1);
      const inner = turn.enter(step);
      if (!isRuledOut(tests, inner, strict)) failures.guard(inner, descend);
      inner.forget(turn);
    };
    const index = indexOf(level, collection, turn);
    if (index) index.stepsFor(turn).forEach(visit);
    else eachStep(level.loop, collection, visit);
  };
  failures.guard(new Turn(run), descend);
}

function isKept(where: Code, turn: Turn, context: Context): boolean {
  const value = runCode(where, turn, context);
  const bool = readBool(value);
  if (bool !== undefined) return bool;
  const hint = where.text.includes("${")
    ? "where is one bare expression: write a == b, not ${a} == ${b}."
    : 'Write a comparison, such as x != "", lower(x) == "true" or length(x) > 0.';
  throw new CodeFault(
    failure(`where must be true or false, but is ${describe(value)}`, hint),
    where,
  );
}
