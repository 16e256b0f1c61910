import { isMap, type Value, type ValueMap } from "../../../core/value.ts";
import { type LoopPath, pathsIn } from "../../../recipes/analyze/paths.ts";
import type { Trace } from "../../../recipes/run/trace.ts";

/** One key on the way to a loop's collection, and every map in which the loop has looked for it. */
export interface Lookup {
  readonly path: LoopPath;
  readonly key: string;
  readonly holders: readonly ValueMap[];
  /** The key is that of the collection itself. */
  readonly isLast: boolean;
}

/** The items that `where` drops are among the holders too. */
export function lookupsIn({ outermost, visited }: Trace): Lookup[] {
  const { owner, globals } = outermost.run;
  return pathsIn(owner.loops).flatMap((path) => {
    const { parent, root, keys } = path;
    let values: Value[] = parent
      ? [...(visited.get(parent) ?? [])].flatMap((collection) => [...collection.values()])
      : [globals.get(root) ?? null];
    return keys.map((key, index) => {
      const holders = values.filter(isMap);
      const isLast = index === keys.length - 1;
      if (!isLast) values = holders.map((holder) => holder.get(key) ?? null);
      return { path, key, holders, isLast };
    });
  });
}
