import { isMap, type Value } from "../../core/value.ts";
import { pathOf } from "../../expression/syntax/references.ts";
import { childrenOf, type Expression } from "../../expression/syntax/tree.ts";
import type { Loop } from "../parse/definitions.ts";
import { loopOf } from "./uses.ts";

/** A name and the fixed keys after it, such as `network.subnets`, in the collection of a loop. */
export interface LoopPath {
  readonly loop: Loop;
  readonly expression: Expression;
  readonly root: string;
  /** The loop whose item `root` is. */
  readonly parent: Loop | undefined;
  readonly keys: readonly string[];
  /** It is inside `try`, or is a `lookup` with a default. */
  readonly isOptional: boolean;
}

export function pathsIn(loops: readonly Loop[]): LoopPath[] {
  return loops.flatMap((loop, index) => {
    const within = (expression: Expression, isInTry: boolean): LoopPath[] => {
      const looked = lookupPath(expression);
      const [root, ...keys] = looked ?? pathOf(expression) ?? [];
      if (root === undefined) {
        const isTry = expression.kind === "call" && expression.name === "try";
        return childrenOf(expression).flatMap((part) => within(part, isInTry || isTry));
      }
      const outer = loops[loopOf(loops, root, index)];
      const parent = outer?.valueName === root ? outer : undefined;
      return [{ loop, expression, root, parent, keys, isOptional: isInTry || !!looked }];
    };
    return within(loop.collection.expression, false);
  });
}

/** A loop over nothing but fixed keys inside the item of another loop. */
export interface ChildLoop extends LoopPath {
  readonly parent: Loop;
}

export function childLoops(loops: readonly Loop[]): ChildLoop[] {
  return pathsIn(loops).filter(
    (path): path is ChildLoop => isBarePath(path) && !!path.parent && path.keys.length > 0,
  );
}

/** Whether the loop is over just this path, with no fallback. */
export function isBarePath({ loop, expression, isOptional }: LoopPath): boolean {
  return expression === loop.collection.expression && !isOptional;
}

/** The path as it is written. */
export function textOfPath({ loop, expression }: LoopPath): string {
  return loop.collection.text.slice(expression.start, expression.end);
}

function lookupPath(node: Expression): string[] | undefined {
  const isLookup = node.kind === "call" && node.name === "lookup" && node.args.length === 3;
  const [target, key] = isLookup ? node.args : [];
  return target && key && pathOf({ ...node, kind: "index", target, key });
}

/** How far a path goes into a value. */
export interface Reach {
  /** The number of keys that have been found, and the value that they lead to. */
  readonly found: number;
  readonly value: Value;
  /** The next key, if the path ends early at null or at a map without it. */
  readonly missing: string | undefined;
}

export function follow(start: Value, keys: readonly string[]): Reach {
  let [found, value] = [0, start];
  for (const key of keys) {
    const next = isMap(value) ? value.get(key) : undefined;
    if (next === undefined)
      return { found, value, missing: value === null || isMap(value) ? key : undefined };
    value = next;
    found++;
  }
  return { found, value, missing: undefined };
}
