import { spanWithin } from "../diagnostics/span-within.ts";
import type { Context } from "../expression/evaluate.ts";
import { describe } from "../expression/failure.ts";
import { forEachEntry } from "../expression/iterate.ts";
import { isScalar, type Value } from "../model/value.ts";
import type { Children } from "./children.ts";
import type { Failures } from "./failures.ts";
import { type Filter, filterAt, isRuledOut } from "./filter.ts";
import { JoinIndex } from "./join.ts";
import { PlacedFault } from "./placed-fault.ts";
import type { Code, Loop } from "./recipe.ts";
import { runCode } from "./run-code.ts";
import { type Collection, type Run, type Step, Turn } from "./turn.ts";
import { depthOf, loopsUsedBy } from "./uses.ts";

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
      "To count, loop over range(n). For a selector or VLAN list, use ports(...) or vlans(...). For one value, write [value].";
    throw wrongKind(
      loop.collection,
      `a loop needs a list or map, but this is ${describe(value)}`,
      hint,
    );
  };

  const forEachStep = (
    { loop, filter, indexes }: Level,
    collection: Collection,
    turn: Turn,
    visit: (step: Step) => void,
  ): void => {
    const each = (take: (step: Step) => void): void =>
      forEachEntry(collection, (key, item) => take({ loop, collection, key, item }), budget);
    let index = indexes.get(collection);
    if (!index) {
      if (filter.joins.length > 0) indexes.set(collection, "met");
      each(visit);
      return;
    }
    if (index === "met") {
      const steps: Step[] = [];
      each((step) => steps.push(step));
      index = new JoinIndex(steps, filter, turn, strict);
      indexes.set(collection, index);
    }
    index.stepsFor(turn).forEach(visit);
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
    forEachStep(level, collection, turn, (step) => {
      budget.spend(1);
      const inner = turn.enter(step);
      if (!isRuledOut(tests, inner, strict)) failures.guard(inner, descend);
    });
  };
  failures.guard(new Turn(run), descend);
}

function isKept(where: Code, turn: Turn, context: Context): boolean {
  const value = runCode(where, turn, context);
  if (value === true || value === "true") return true;
  if (value === false || value === "false") return false;
  throw wrongKind(
    where,
    `where must be true or false, but is ${describe(value)}`,
    'Write a comparison, such as x != "" or length(x) > 0.',
  );
}

function wrongKind({ at, text, expression }: Code, message: string, hint: string): PlacedFault {
  return new PlacedFault({
    code: "evaluation-failed",
    at: spanWithin(at, text, expression),
    message,
    hint,
  });
}
