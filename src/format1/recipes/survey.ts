// A loop such as `subnet in network.subnets` gives no rows for a network without subnets. To tell
// that from a typo, every item is looked into, whether or not `where` keeps it.

import { getOrMake } from "../../core/collections.ts";
import { isMap, isScalar, type Value, type ValueMap } from "../../core/value.ts";
import { resembles } from "../../lint/rules/recipes/misspelt-collection.ts";
import { type ChildLoop, childLoops, follow, textOfPath } from "../../recipes/analyze/paths.ts";
import type { Loop } from "../../recipes/parse/definitions.ts";
import type { Recipes } from "../../recipes/recipes.ts";
import type { Collection } from "../../recipes/run/iteration.ts";
import type { Trace } from "../../recipes/run/trace.ts";

/** What the items of its parent show about one child loop. */
export interface Survey {
  readonly child: ChildLoop;
  /** How far along the path any item has got, and the keys of the maps that stopped there. */
  furthest: number;
  readonly keys: Set<string>;
  /** The maps in which the last key of the path has been looked for. */
  readonly holders: ValueMap[];
  readonly suspects: Suspect[];
}

/** A key that stands for the child `name`: a near miss of it, or that name one level too high. */
export interface Suspect {
  readonly map: ValueMap;
  readonly key: string;
  readonly name: string;
}

type IsTypo = (key: string, name: string) => boolean;

const known = new WeakMap<Trace, readonly Survey[]>();

export function surveysOf(trace: Trace, recipes: Recipes): readonly Survey[] {
  return getOrMake(known, trace, () => surveyAll(trace, recipes));
}

function surveyAll({ outermost, visited }: Trace, recipes: Recipes): Survey[] {
  const verdicts = new Map<string, boolean>();
  const isTypo: IsTypo = (key, name) =>
    getOrMake(verdicts, `${name}\0${key}`, () => !recipes.readsField(key) && resembles(key, name));
  const collections = new Map<Loop, Set<Collection>>();
  const collectionsOf = (loop: Loop) =>
    getOrMake(collections, loop, () => new Set(visited.get(loop)));

  // A parent comes before its children, so its collections are all known by then.
  return childLoops(outermost.run.owner.loops).map((child) => {
    const survey: Survey = { child, furthest: -1, keys: new Set(), holders: [], suspects: [] };
    for (const collection of collectionsOf(child.parent)) {
      if (isMap(collection)) noteOutdented(survey, collection);
      for (const item of collection.values()) {
        const children = noteItem(survey, item, isTypo);
        if (!isScalar(children)) collectionsOf(child.loop).add(children);
      }
    }
    return survey;
  });
}

function noteOutdented({ child, suspects }: Survey, map: ValueMap): void {
  const [name = ""] = child.keys;
  const item = map.get(name);
  if (isMap(item) && item.size > 0 && !item.has(name)) suspects.push({ map, key: name, name });
}

/** Gives the item's child collection, or null. */
function noteItem(survey: Survey, item: Value, isTypo: IsTypo): Value {
  const { child, keys, holders, suspects } = survey;
  const { found, value, missing } = follow(item, child.keys);
  const reached = missing === undefined ? child.keys.length : found;
  if (reached > survey.furthest) keys.clear();
  survey.furthest = Math.max(survey.furthest, reached);
  if (missing !== undefined && isMap(value)) {
    for (const key of value.keys()) {
      if (found === survey.furthest) keys.add(key);
      if (isTypo(key, missing)) suspects.push({ map: value, key, name: missing });
    }
  }

  const name = child.keys.at(-1) ?? "";
  const map = found >= child.keys.length - 1 ? follow(item, child.keys.slice(0, -1)).value : null;
  if (!isMap(map)) return null;
  holders.push(map);
  // A null, as from a template or a default, hides a near miss no more than a missing key does.
  if (map.get(name) === null) {
    for (const [key, other] of map)
      if (!isScalar(other) && isTypo(key, name)) suspects.push({ map, key, name });
  }
  return map.get(name) ?? null;
}

export function tryHint(child: ChildLoop): string {
  return `If it is meant, loop over try(${textOfPath(child)}, []).`;
}
