import { getOrMake } from "../../core/collections.ts";
import type { Span } from "../../core/source.ts";
import { type Reference, references } from "../../expression/syntax/references.ts";
import type { Expression } from "../../expression/syntax/tree.ts";
import {
  type Code,
  type Comprehension,
  codesIn,
  innerCodeOf,
  type Let,
  type Loop,
  placeIn,
  type Template,
} from "../parse/definitions.ts";

/** A name in a piece of code, which sees the first `depth` loops around it. */
export interface Use extends Reference {
  readonly code: Code;
  readonly depth: number;
}

export function usesInCode(code: Code, depth = 0): Use[] {
  return references(code.expression).map((reference) => ({ ...reference, code, depth }));
}

export function usesIn(owner: Comprehension): Use[] {
  return [
    ...owner.loops.flatMap(({ collection }, index) => usesInCode(collection, index)),
    ...innerCodeOf(owner).flatMap((code) => usesInCode(code, owner.loops.length)),
  ];
}

/** The uses of names that it does not define itself: data, `var`, `local` and `table`. */
export function outerUses(owner: Comprehension): Use[] {
  return usesIn(owner).filter(
    ({ name, depth }) => loopOf(owner.loops, name, depth) < 0 && !owner.lets.has(name),
  );
}

export function placeOfUse({ code, range }: Use): Span {
  return placeIn(code, range);
}

/** Whether one of `uses` may read `name`, or `name.attribute`. */
export function mayRead(uses: readonly Reference[], name: string, attribute?: string): boolean {
  return uses.some(
    (use) => use.name === name && (!attribute || !use.attribute || use.attribute === attribute),
  );
}

/** The index of the loop, among the first `depth`, that defines `name`. Else -1. */
export function loopOf(loops: readonly Loop[], name: string, depth = loops.length): number {
  return loops.findLastIndex(
    ({ keyName, valueName }, index) => index < depth && (name === valueName || name === keyName),
  );
}

/** The indexes of the loops that an expression depends on, through `let` too, in ascending order. */
export function loopsUsedBy(
  expression: Expression,
  owner: Comprehension,
  depth = owner.loops.length,
): readonly number[] {
  const indexes = references(expression).flatMap(({ name }) => {
    const [index, named] = [loopOf(owner.loops, name, depth), owner.lets.get(name)];
    return index >= 0 ? index : named ? loopsUsedByLet(named, owner) : [];
  });
  return ascending(indexes);
}

const known = new WeakMap<Let, readonly number[]>();

/** The `let` names must have been checked for cycles. */
export function loopsUsedByLet(named: Let, owner: Comprehension): readonly number[] {
  return getOrMake(known, named, () =>
    ascending(codesIn(named.template).flatMap(({ expression }) => loopsUsedBy(expression, owner))),
  );
}

/** The `let` names that some code uses, through other ones too. */
export function letsUsedBy(codes: readonly (Code | undefined)[], owner: Comprehension): Set<Let> {
  const letsIn = (template: Template | undefined): Let[] =>
    codesIn(template).flatMap(({ expression }) =>
      references(expression).flatMap(({ name }) => owner.lets.get(name) ?? []),
    );
  const found = new Set(codes.flatMap(letsIn));
  for (const { template } of found) for (const named of letsIn(template)) found.add(named);
  return found;
}

/** How many loops must have begun before something that uses `loops` can be evaluated. */
export function depthOf(loops: readonly number[]): number {
  return (loops.at(-1) ?? -1) + 1;
}

function ascending(indexes: readonly number[]): number[] {
  return [...new Set(indexes)].sort((a, b) => a - b);
}
