import { quote } from "../../core/diagnostics/suggest.ts";
import { isMap, isScalar, type Value, type ValueList, type ValueMap } from "../../core/value.ts";
import type { Context, Scope } from "../../expression/evaluate/evaluate.ts";
import { depthOf, letsInWhere, loopsUsedByLet } from "../analyze/uses.ts";
import type { Loop, Recipe } from "../parse/recipe.ts";
import type { Origins } from "./origins.ts";
import { runTemplate } from "./run-code.ts";

export type Collection = ValueList | ValueMap;

/** What every turn of one recipe shares. */
export interface Run {
  readonly recipe: Recipe;
  /** The data that the recipe reads, `var` and `table`. */
  readonly globals: ValueMap;
  readonly context: Context;
  readonly origins: Origins;
}

/** Where one loop stands. */
export interface Step {
  readonly loop: Loop;
  readonly collection: Collection;
  readonly key: Value;
  readonly item: Value;
}

/** One turn of a loop, inside the turns of the loops around it: the scope of a recipe's code. */
export class Turn implements Scope {
  /** The number of loops that have begun. */
  readonly depth: number;
  #kept: Map<object, Value> | undefined;

  constructor(
    readonly run: Run,
    readonly parent?: Turn,
    readonly step?: Step,
  ) {
    this.depth = parent ? parent.depth + 1 : 0;
  }

  enter(step: Step): Turn {
    return new Turn(this.run, this, step);
  }

  /** Outermost first. */
  steps(): Step[] {
    const steps: Step[] = [];
    for (let turn: Turn | undefined = this; turn?.step; turn = turn.parent) steps.push(turn.step);
    return steps.reverse();
  }

  get(name: string): Value | undefined {
    for (let turn: Turn | undefined = this; turn?.step; turn = turn.parent) {
      const { loop, key, item } = turn.step;
      if (name === loop.valueName) return item;
      if (name === loop.keyName) return key;
    }
    const { recipe, globals, context } = this.run;
    const named = recipe.lets.get(name);
    if (!named) return globals.get(name);
    return this.once(named, depthOf(loopsUsedByLet(named, recipe)), (turn) => {
      const strictEquality = letsInWhere(recipe).has(named);
      return runTemplate(named.template, turn, { ...context, strictEquality });
    });
  }

  /** Works out `what`, which needs only the first `depth` loops, once for each turn of those. */
  once(what: object, depth: number, work: (turn: Turn) => Value): Value {
    if (this.parent && this.depth > depth) return this.parent.once(what, depth, work);
    this.#kept ??= new Map();
    let value = this.#kept.get(what);
    if (value === undefined) {
      this.run.context.budget.spend(4);
      value = work(this);
      this.#kept.set(what, value);
    }
    return value;
  }

  /** Frees the `let` values of this turn and those around it, but for those that `next` is in. */
  forget(next?: Turn): void {
    if (next === this) return;
    this.#kept = undefined;
    this.parent?.forget(next && next.depth >= this.depth ? next.parent : next);
  }
}

/** `zone = "a"` or `host at "web"`: a step whose item may be written nowhere. */
export function describeStep({ loop, collection, key, item }: Step): string {
  const [link, value] = isScalar(item) && !isMap(collection) ? ["=", item] : ["at", key];
  const text = isScalar(value) ? String(value) : "an item of a set";
  return `${loop.valueName} ${link} ${typeof value === "string" ? quote(text) : text}`;
}
