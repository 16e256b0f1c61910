import { forEachEntry } from "../../expression/evaluate/iterate.ts";
import { type ChildLoop, childLoops, pathsIn } from "../analyze/paths.ts";
import { depthOf, loopsUsedBy } from "../analyze/uses.ts";
import type { Comprehension, Loop } from "../parse/definitions.ts";
import { collectionOf, hasChildren } from "./collection.ts";
import { evaluateCondition, unlessFault } from "./evaluate-code.ts";
import { type Filter, filterAt, isRuledOut } from "./filter.ts";
import type { Binding, Collection, Iteration } from "./iteration.ts";
import { JoinIndex } from "./join.ts";

/** For each loop whose items another loop reads, the collections that it has gone over. */
export type Visited = ReadonlyMap<Loop, ReadonlySet<Collection>>;

interface Level {
  readonly loop: Loop;
  readonly child: ChildLoop | undefined;
  /** How many loops its collection needs. If that is not all around it, the collection is cached. */
  readonly needs: number;
  readonly filter: Filter;
  /** A collection is indexed when it comes round for the second time. */
  readonly indexes: WeakMap<Collection, JoinIndex | "seen">;
}

/** Runs the loops inside `outermost`, and calls `keep` for each innermost iteration that passes `where`. */
export function runLoops(outermost: Iteration, keep: (iteration: Iteration) => void): Visited {
  const { owner, failures } = outermost.run;
  const levels = levelsOf(owner);
  const visited = new Map<Loop, Set<Collection>>();
  for (const { parent } of pathsIn(owner.loops)) if (parent) visited.set(parent, new Set());

  const descend = (scope: Iteration): void => {
    const level = levels[scope.depth];
    if (!level) {
      if (!owner.where || evaluateCondition(owner.where, "where", scope)) keep(scope);
      return;
    }
    const collection = collectionAt(level, scope);
    if (!collection) return;
    visited.get(level.loop)?.add(collection);

    const tests = level === levels.at(-1) ? [] : level.filter.tests;
    const visit = (binding: Binding): void => {
      const inner = scope.enter(binding);
      if (!isRuledOut(tests, inner)) failures.guard(inner, descend);
      inner.release(scope);
    };
    const index = indexOf(levels, level, collection, scope);
    if (index) index.matchesOf(scope).forEach(visit);
    else forEachBinding(level, collection, visit);
  };
  failures.guard(outermost, descend);
  return visited;
}

function levelsOf(owner: Comprehension): Level[] {
  const children = childLoops(owner.loops);
  return owner.loops.map((loop, index) => ({
    loop,
    child: children.find((child) => child.loop === loop),
    needs: depthOf(loopsUsedBy(loop.collection.expression, owner, index)),
    filter: filterAt(index, owner),
    indexes: new WeakMap(),
  }));
}

function collectionAt({ loop, child, needs }: Level, scope: Iteration): Collection | null {
  if (child && !hasChildren(child, scope)) return null;
  if (needs === scope.depth) return collectionOf(loop, scope);
  return scope.cached(loop, needs, (outer) => collectionOf(loop, outer)) as Collection | null;
}

function forEachBinding(
  { loop }: Level,
  collection: Collection,
  visit: (binding: Binding) => void,
): void {
  forEachEntry(collection, (key, item) => visit({ loop, collection, key, item }));
}

function indexOf(
  levels: readonly Level[],
  level: Level,
  collection: Collection,
  scope: Iteration,
): JoinIndex | undefined {
  const { join } = level.filter;
  if (!join) return undefined;
  const known = level.indexes.get(collection);
  if (known instanceof JoinIndex) return known;
  if (!known) {
    level.indexes.set(collection, "seen");
    return undefined;
  }
  const bindings: Binding[] = [];
  forEachBinding(level, collection, (binding) => bindings.push(binding));
  const joined = levels.slice(0, join.depth);
  const index = new JoinIndex(bindings, join, (binding, visit) =>
    lookAhead(joined, scope.enter(binding), visit),
  );
  level.indexes.set(collection, index);
  return index;
}

/** Visits the innermost iterations of `levels`. Gives false if one fails, but reports nothing. */
function lookAhead(
  levels: readonly Level[],
  scope: Iteration,
  visit: (scope: Iteration) => void,
): boolean {
  const level = levels[scope.depth];
  if (!level) {
    visit(scope);
    return true;
  }
  const collection = unlessFault(scope, () => collectionAt(level, scope));
  let isSound = collection !== undefined;
  forEachBinding(level, collection ?? [], (binding) => {
    isSound = lookAhead(levels, scope.enter(binding), visit) && isSound;
  });
  return isSound;
}
