// A loop such as `subnet in network.subnets` gives no rows for a network without subnets. That
// must not hide a misspelling, in the recipe or in the data.

import { getOrMake } from "../../core/collections.ts";
import type { Report } from "../../core/diagnostics/report.ts";
import { spanWithin } from "../../core/diagnostics/span-within.ts";
import {
  didYouMean,
  differInDigits,
  differInNumber,
  nearMiss,
  quote,
} from "../../core/diagnostics/suggest.ts";
import { entriesIn } from "../../core/node.ts";
import { isMap, isScalar, type Value, type ValueMap } from "../../core/value.ts";
import { pathOf } from "../../expression/syntax/references.ts";
import { loopOf } from "../analyze/uses.ts";
import type { Loop } from "../parse/recipe.ts";
import { misindented } from "./indentation.ts";
import type { Origins } from "./origins.ts";
import type { Collection } from "./turn.ts";

/** A loop over fixed keys inside the item of another loop. */
interface Child {
  readonly loop: Loop;
  readonly parent: Loop;
  readonly path: readonly string[];
  /** How far along the path any item has got, and the keys of the maps that stopped there. */
  furthest: number;
  readonly keys: Set<string>;
  /** For each key that some item has in the place of one on the path: whether it nearly is that. */
  readonly misses: Map<string, boolean>;
  /** The maps in which the last key of the path has been looked for. */
  readonly holders: ValueMap[];
}

/** A key that stands for the child `name`: a near miss of it, or that name one level too high. */
interface Suspect {
  readonly child: Child;
  readonly map: ValueMap;
  readonly key: string;
  readonly name: string;
}

/** How far a path goes into an item. */
interface Reach {
  readonly found: number;
  readonly value: Value;
  /** It ends early, at a map without the key or at null. */
  readonly lacks: boolean;
  /** The map in which the last key is looked for, if the path gets that far. */
  readonly holder: ValueMap | undefined;
}

function follow(item: Value, path: readonly string[]): Reach {
  let value = item;
  let holder: ValueMap | undefined;
  for (const [found, key] of path.entries()) {
    if (found === path.length - 1 && isMap(value)) holder = value;
    const next = isMap(value) ? value.get(key) : undefined;
    if (next === undefined) return { found, value, lacks: value === null || isMap(value), holder };
    value = next;
  }
  return { found: path.length, value, lacks: false, holder };
}

export class Children {
  readonly #children = new Map<Loop, Child>();
  readonly #suspects: Suspect[] = [];
  readonly #surveyed = new Map<Loop, WeakSet<Collection>>();

  constructor(
    loops: readonly Loop[],
    private readonly origins: Origins,
    private readonly report: Report,
  ) {
    for (const [index, loop] of loops.entries()) {
      const [name = "", ...path] = pathOf(loop.collection.expression) ?? [];
      const parent = loops[loopOf(loops, name, index)];
      if (parent?.valueName !== name || path.length === 0) continue;
      this.#children.set(loop, {
        loop,
        parent,
        path,
        furthest: -1,
        keys: new Set(),
        misses: new Map(),
        holders: [],
      });
    }
  }

  /** Whether `loop` is over a child collection that the current item of its parent lacks. */
  isLacking(loop: Loop, itemOf: (name: string) => Value | undefined): boolean {
    const child = this.#children.get(loop);
    return child !== undefined && follow(itemOf(child.parent.valueName) ?? null, child.path).lacks;
  }

  /** Looks into every item of a loop's collection, whether or not `where` will keep it. */
  survey(loop: Loop, collection: Collection): void {
    const children = [...this.#children.values()].filter(({ parent }) => parent === loop);
    const surveyed = children.length > 0 && getOrMake(this.#surveyed, loop, () => new WeakSet());
    if (!surveyed || surveyed.has(collection)) return;
    surveyed.add(collection);
    for (const child of children) {
      if (isMap(collection)) this.#noteOutdented(child, collection);
      for (const item of collection.values()) {
        const { found, value, lacks, holder } = follow(item, child.path);
        const reached = lacks ? found : child.path.length;
        if (reached > child.furthest) child.keys.clear();
        child.furthest = Math.max(child.furthest, reached);
        if (lacks && isMap(value)) this.#noteKeys(child, value, found);
        else if (found === child.path.length && !isScalar(value)) this.survey(child.loop, value);
        if (holder) this.#noteHolder(child, holder);
      }
    }
  }

  /** Reports the child collections that no item has, or that some item has a near miss of. */
  finish(): void {
    for (const { loop, parent, path, furthest, keys } of this.#children.values()) {
      const name = path[furthest];
      if (name === undefined) continue;
      const { at, text, expression } = loop.collection;
      this.report.add({
        code: "missing-collection",
        at: spanWithin(at, text, expression),
        message: `no ${parent.valueName} has ${quote(name)}`,
        hint: `${keys.size > 0 ? didYouMean(name, keys) : "They are all empty."} ${meantHint(loop)}`,
      });
    }
    const blamed = new Set(this.#suspects.map(({ child }) => child));
    for (const child of this.#children.values())
      if (child.furthest === child.path.length && !blamed.has(child)) this.#checkIndentation(child);
    for (const { child, map, key, name } of this.#suspects) {
      if (child.furthest < child.path.length) continue;
      const { at } = child.loop.collection;
      const place = entriesIn(this.origins.nodeOf(map)).get(key);
      const item = child.parent.valueName;
      const [slip, fix] =
        key === name
          ? [
              `${quote(key)} stands beside each ${item}, not inside one`,
              `Indent it under its ${item}.`,
            ]
          : [
              `this ${item} has ${quote(key)} where others have ${quote(name)}`,
              `Did you mean ${quote(name)}?`,
            ];
      this.report.add({
        code: "missing-collection",
        at: place ?? at,
        message: `${slip}, so it would give no rows`,
        hint: `${fix} ${meantHint(child.loop)}`,
        related: place && [{ at, message: "the loop" }],
      });
    }
  }

  #checkIndentation({ loop, path, holders }: Child): void {
    for (const finding of misindented(path.at(-1) ?? "", holders, this.origins)) {
      this.report.warn({
        ...finding,
        hint: `${finding.hint} ${meantHint(loop)}`,
        related: [{ at: loop.collection.at, message: "the loop" }],
      });
    }
  }

  #noteHolder(child: Child, map: ValueMap): void {
    const last = child.path.length - 1;
    child.holders.push(map);
    // A null, as from a template or a default, hides a near miss no more than a missing key does.
    const name = child.path[last] ?? "";
    if (map.get(name) !== null) return;
    for (const [key, value] of map)
      if (!isScalar(value) && isMiss(child, key, last))
        this.#suspects.push({ child, map, key, name });
  }

  #noteOutdented(child: Child, items: ValueMap): void {
    const [name = ""] = child.path;
    const item = items.get(name);
    if (isMap(item) && item.size > 0 && !item.has(name))
      this.#suspects.push({ child, map: items, key: name, name });
  }

  #noteKeys(child: Child, map: ValueMap, found: number): void {
    const name = child.path[found] ?? "";
    for (const key of map.keys()) {
      if (found === child.furthest) child.keys.add(key);
      if (isMiss(child, key, found)) this.#suspects.push({ child, map, key, name });
    }
  }
}

function isMiss({ misses, path }: Child, key: string, step: number): boolean {
  return getOrMake(misses, `${step}.${key}`, () => isSlipFor(key, path[step] ?? ""));
}

/** A host may have `ipv6` addresses and no `ipv4` ones. */
function isSlipFor(key: string, name: string): boolean {
  const isSibling = /\d/.test(key) && /\d/.test(name) && differInDigits(key, name);
  return !isSibling && (nearMiss(key, [name]) !== undefined || differInNumber(key, name));
}

function meantHint({ collection: { text, expression } }: Loop): string {
  return `If it is meant, loop over try(${text.slice(expression.start, expression.end)}, []).`;
}
