import { getOrMake } from "../../core/collections.ts";
import { type Reference, references } from "../../expression/syntax/references.ts";
import type { Expression } from "../../expression/syntax/tree.ts";
import {
  bodyOf,
  type Code,
  codesIn,
  type Let,
  type Loop,
  type Recipe,
  type Template,
} from "../parse/recipe.ts";

/** A name in a piece of code, which sees the first `depth` loops of its recipe. */
export interface Use extends Reference {
  readonly code: Code;
  readonly depth: number;
}

export function usesIn(recipe: Recipe): Use[] {
  const seeing =
    (depth: number) =>
    (code: Code): Use[] =>
      references(code.expression).map((reference) => ({ ...reference, code, depth }));
  return [
    ...recipe.loops.flatMap(({ collection }, index) => seeing(index)(collection)),
    ...bodyOf(recipe).flatMap(seeing(recipe.loops.length)),
  ];
}

/** The uses of names that the recipe does not define itself: data, `var` and `table`. */
export function outerUses(recipe: Recipe): Use[] {
  return usesIn(recipe).filter(
    ({ name, depth }) => loopOf(recipe.loops, name, depth) < 0 && !recipe.lets.has(name),
  );
}

/** The index of the loop, among the first `depth`, that defines `name`. Else -1. */
export function loopOf(loops: readonly Loop[], name: string, depth: number): number {
  return loops.findLastIndex(
    ({ keyName, valueName }, index) => index < depth && (name === valueName || name === keyName),
  );
}

/** The indexes of the loops that an expression depends on, through `let` too, in ascending order. */
export function loopsUsedBy(
  expression: Expression,
  recipe: Recipe,
  depth = recipe.loops.length,
): readonly number[] {
  const indexes = references(expression).flatMap(({ name }) => {
    const [index, named] = [loopOf(recipe.loops, name, depth), recipe.lets.get(name)];
    return index >= 0 ? index : named ? loopsUsedByLet(named, recipe) : [];
  });
  return ascending(indexes);
}

const known = new WeakMap<Let, readonly number[]>();

/** The `let` names must have been checked for cycles. */
export function loopsUsedByLet(named: Let, recipe: Recipe): readonly number[] {
  return getOrMake(known, named, () =>
    ascending(codesIn(named.template).flatMap(({ expression }) => loopsUsedBy(expression, recipe))),
  );
}

const filtering = new WeakMap<Recipe, ReadonlySet<Let>>();

/** The `let` names that `where` uses, through other ones too. They compare as strictly as it does. */
export function letsInWhere(recipe: Recipe): ReadonlySet<Let> {
  return getOrMake(filtering, recipe, () => {
    const letsIn = (template: Template | undefined): Let[] =>
      codesIn(template).flatMap(({ expression }) =>
        references(expression).flatMap(({ name }) => recipe.lets.get(name) ?? []),
      );
    const found = new Set(letsIn(recipe.where));
    for (const { template } of found) for (const named of letsIn(template)) found.add(named);
    return found;
  });
}

/** How many loops must have begun before something that uses `loops` can be evaluated. */
export function depthOf(loops: readonly number[]): number {
  return (loops.at(-1) ?? -1) + 1;
}

function ascending(indexes: readonly number[]): number[] {
  return [...new Set(indexes)].sort((a, b) => a - b);
}
