// Finds the item of the data that a piece of code fails on.
import type { Related } from "../../core/diagnostics/finding.ts";
import type { Span } from "../../core/source.ts";
import { isScalar, type Value } from "../../core/value.ts";
import { forEachEntry } from "../../expression/evaluate/iterate.ts";
import { childrenOf, type Expression, SPLAT_ITEM } from "../../expression/syntax/tree.ts";
import { depthOf, loopsUsedBy } from "../analyze/uses.ts";
import { type Code, placeIn } from "../parse/definitions.ts";
import { attemptCode } from "./evaluate-code.ts";
import { describeBinding, type Iteration } from "./iteration.ts";

export interface Culprit extends Related {
  /** Its place is in the data. Otherwise an expression has made it, and the message names it. */
  readonly isWritten: boolean;
}

/** The item behind a fault at `at`, which is inside `code`. */
export function culpritOf(at: Span, code: Code, iteration: Iteration): Related | undefined {
  const parts = partsAround(at, code, code.expression);
  let scope = iteration;
  for (const [index, part] of parts.entries())
    scope = failingIteration(part, parts[index + 1], code, scope) ?? scope;
  return itemReadBy(parts, scope) ?? mapReadBy(parts.slice(-2), code, scope);
}

/**
 * The item that the smallest of some nested expressions reads, of those that read any. Of a join's
 * items, a CSV row comes first. For an item that is written nowhere, it is the one that led to it.
 */
export function itemReadBy(parts: readonly Expression[], scope: Iteration): Culprit | undefined {
  const { owner, origins } = scope.run;
  const all = scope.bindings();
  const loops = all.map(({ loop }) => loop);
  const used =
    parts
      .map((part) => loopsUsedBy(part, { ...owner, loops }).filter((i) => i < all.length))
      .findLast((indexes) => indexes.length > 0) ?? [];
  const bindings = all.slice(0, depthOf(used));
  const places = bindings.map((binding) => origins.placeOf(binding));
  const read = used.map((index) => places[index]);
  const at =
    read.findLast((place) => place?.source.format === "csv") ??
    read.findLast(Boolean) ??
    places.findLast(Boolean);
  if (at) return { at, message: "for this item", isWritten: true };
  const innermost = bindings.at(-1);
  if (!innermost) return undefined;
  const { collection } = innermost.loop;
  const message = `for ${describeBinding(innermost)}`;
  return { at: placeIn(collection, collection.expression), message, isWritten: false };
}

/** The map that lacks a key, where no loop has led to it. */
function mapReadBy(
  parts: readonly Expression[],
  code: Code,
  scope: Iteration,
): Related | undefined {
  const access = parts.findLast(({ kind }) => kind === "attribute" || kind === "index");
  const [expression] = access ? childrenOf(access) : [];
  const target = expression && attemptCode({ ...code, expression }, scope);
  const at = target && scope.run.origins.placeOfValue(target);
  return at ? { at, message: "in this data" } : undefined;
}

export function contains(outer: Span, inner: Span): boolean {
  return outer.source === inner.source && outer.start <= inner.start && inner.end <= outer.end;
}

/** `node` and the expressions inside it that hold `at`, outermost first. */
function partsAround(at: Span, code: Code, node: Expression): Expression[] {
  const part = childrenOf(node).find((child) => contains(placeIn(code, child), at));
  return part ? [node, ...partsAround(at, code, part)] : [node];
}

/** Runs a `for` or a splat again, up to the item on which its part `inner` fails. */
function failingIteration(
  node: Expression,
  inner: Expression | undefined,
  code: Code,
  scope: Iteration,
): Iteration | undefined {
  const [expression] = childrenOf(node);
  const isLoop = node.kind === "for" || node.kind === "splat";
  if (!isLoop || !expression || !inner || inner === expression) return undefined;
  const written = node.kind === "for" ? node : undefined;
  const loop = {
    keyName: written?.keyName,
    valueName: written?.valueName ?? SPLAT_ITEM,
    collection: { ...code, expression },
  };
  const collection = attemptCode(loop.collection, scope);
  if (collection === undefined || isScalar(collection)) return undefined;

  const keys = new Set<Value>();
  const fails = (iteration: Iteration): boolean => {
    const attempt = (part: Expression) => attemptCode({ ...code, expression: part }, iteration);
    if (written?.condition && attempt(written.condition) === false) return false;
    const value = attempt(inner);
    if (value === undefined) return true;
    if (inner !== written?.key || written.groups) return false;
    const isRepeated = keys.has(value);
    keys.add(value);
    return isRepeated;
  };
  let found: Iteration | undefined;
  forEachEntry(collection, (key, item) => {
    const iteration = scope.enter({ loop, collection, key, item });
    if (!found && fails(iteration)) found = iteration;
  });
  return found;
}
