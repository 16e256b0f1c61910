import { isMap, isScalar, type Value, type ValueList, type ValueMap } from "../../core/value.ts";
import { quote } from "../../core/wording.ts";
import type { Context } from "../../expression/evaluate/evaluate.ts";
import { PRICES } from "../../expression/evaluate/prices.ts";
import type { LoopItem, Scope } from "../../expression/evaluate/scope.ts";
import { constantsIn } from "../analyze/constants.ts";
import { depthOf, letsUsedBy, loopsUsedByLet } from "../analyze/uses.ts";
import type { Code, Comprehension, Let, Loop } from "../parse/definitions.ts";
import { evaluateTemplate } from "./evaluate-code.ts";
import type { Evaluation } from "./runtime.ts";

export type Collection = ValueList | ValueMap;

/** What every iteration of one recipe, check or local shares. */
export interface Run extends Evaluation {
  readonly owner: Comprehension;
  /** The data that it reads, `var`, `local` and `table`. */
  readonly globals: ValueMap;
  /** For conditions, and for the `let` names that they use. */
  readonly conditionContext: Context;
  readonly conditionLets: ReadonlySet<Let>;
}

/** The item that one loop of `each` is at. */
export interface Binding extends LoopItem {
  readonly loop: Loop;
}

/** The scope outside all the loops of `owner`. A check has a `condition` beside its `where`. */
export function outermostScope(
  owner: Comprehension,
  globals: ValueMap,
  evaluation: Evaluation,
  condition?: Code,
): Iteration {
  const constants = new Map(constantsIn(owner).map((part) => [part, undefined]));
  const context = { ...evaluation.context, constants };
  return new Iteration({
    ...evaluation,
    owner,
    globals,
    context,
    conditionContext: { ...context, strictEquality: evaluation.isStrict },
    conditionLets: letsUsedBy([owner.where, condition], owner),
  });
}

/** One iteration of a loop, inside those of the loops around it: the scope of a recipe's code. */
export class Iteration implements Scope {
  /** The number of loops that have begun. */
  readonly depth: number;
  #cache: Map<object, Value> | undefined;

  constructor(
    readonly run: Run,
    readonly parent?: Iteration,
    readonly binding?: Binding,
  ) {
    this.depth = parent ? parent.depth + 1 : 0;
  }

  enter(binding: Binding): Iteration {
    this.run.context.budget.spend(PRICES.turn);
    return new Iteration(this.run, this, binding);
  }

  /** Outermost first. */
  bindings(): Binding[] {
    const bindings: Binding[] = [];
    for (let scope: Iteration | undefined = this; scope?.binding; scope = scope.parent)
      bindings.push(scope.binding);
    return bindings.reverse();
  }

  get(name: string): Value | undefined {
    for (let scope: Iteration | undefined = this; scope?.binding; scope = scope.parent) {
      const { loop, key, item } = scope.binding;
      if (name === loop.valueName) return item;
      if (name === loop.keyName) return key;
    }
    const { owner, globals, context, conditionContext, conditionLets } = this.run;
    const named = owner.lets.get(name);
    if (!named) return globals.get(name);
    return this.cached(named, depthOf(loopsUsedByLet(named, owner)), (scope) =>
      evaluateTemplate(
        named.template,
        scope,
        conditionLets.has(named) ? conditionContext : context,
      ),
    );
  }

  /** Works out `what`, which needs only the first `depth` loops, once for each iteration of those. */
  cached(what: object, depth: number, work: (scope: Iteration) => Value): Value {
    if (this.parent && this.depth > depth) return this.parent.cached(what, depth, work);
    this.#cache ??= new Map();
    let value = this.#cache.get(what);
    if (value === undefined) {
      value = work(this);
      this.#cache.set(what, value);
    }
    return value;
  }

  /** Frees the cache of this iteration and those around it, but for those that `next` is in. */
  release(next?: Iteration): void {
    if (next === this) return;
    this.#cache = undefined;
    this.parent?.release(next && next.depth >= this.depth ? next.parent : next);
  }
}

/** `zone = "a"` or `host at "web"`: an item that may be written nowhere. */
export function describeBinding({ loop, collection, key, item }: Binding): string {
  const [link, value] = isScalar(item) && !isMap(collection) ? ["=", item] : ["at", key];
  const text = isScalar(value) ? String(value) : "an item of a set";
  return `${loop.valueName} ${link} ${typeof value === "string" ? quote(text) : text}`;
}
