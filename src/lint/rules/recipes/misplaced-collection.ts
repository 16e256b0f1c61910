// An item that is indented one level too far, or too little, is still valid YAML. It then stands
// last in the item before it, or right after its collection, and has the fields of an item.
import type { Problem } from "../../../core/diagnostics/finding.ts";
import { type Entries, type Entry, entriesIn } from "../../../core/node.ts";
import { isMap, type Value, type ValueMap } from "../../../core/value.ts";
import { quote } from "../../../core/wording.ts";
import { type LoopPath, pathsIn } from "../../../recipes/analyze/paths.ts";
import type { Origins } from "../../../recipes/run/origins.ts";
import type { Trace } from "../../../recipes/run/trace.ts";
import type { RecipeSubject, RowCheck, Rule } from "../../rule.ts";
import { lookupsIn } from "./lookups.ts";

/** A map under `name`, which may be an item of a collection. */
interface Stray {
  readonly name: string;
  readonly fields: readonly string[];
  /** The entries among which it is written. Finding them is slow. */
  siblings(): Entries;
}

const checkRows: RowCheck = function* (trace, subject) {
  const { owner, globals, origins } = trace.outermost.run;
  for (const path of pathsIn(owner.loops)) {
    if (path.parent || path.keys.length > 0) continue;
    const name = keyAfter(subject.data, path.root) ?? "";
    const fields = [...entriesIn(subject.data.get(name)?.value).keys()];
    const strays = [{ name, fields, siblings: () => subject.data }];
    yield* misplaced(path, [globals.get(path.root)], strays, trace, subject);
  }
  for (const { path, key, holders, isLast } of lookupsIn(trace)) {
    if (!isLast || path.root === "table" || path.root === "local") continue;
    const strays = holders.flatMap((holder) => strayIn(holder, keyAfter(holder, key), origins));
    const collections = holders.map((holder) => holder.get(key));
    yield* misplaced(path, collections, rare(strays), trace, subject);
  }
};

function* misplaced(
  { loop }: LoopPath,
  collections: readonly (Value | undefined)[],
  outdented: readonly Stray[],
  { outermost }: Trace,
  { recipes }: RecipeSubject,
): Generator<Problem> {
  const { origins } = outermost.run;
  const items = collections
    .filter(isMap)
    .flatMap((collection) => [...collection.values()].filter(isMap))
    .filter(({ size }) => size > 0);
  const indented = rare(items.flatMap((item) => lastIn(item, origins)));
  const groups = [
    [outdented, "Indent it as far as the items above it."],
    [indented, "Indent it only as far as the item above it."],
  ] as const;
  let counts: Map<string, number> | undefined;
  for (const [strays, hint] of groups) {
    for (const { name, fields, siblings } of strays) {
      if (fields.length === 0 || recipes.readsField(name) || recipes.reads(name)) continue;
      counts ??= countOf(items.flatMap((item) => [...item.keys()]));
      const at = isLikeItems(name, fields, counts, items.length) && siblings().get(name);
      // No indentation moves an item to another file, as to the map of a pattern's files.
      const isInReach = ({ value }: Entry) =>
        collections.some((one) => isMap(one) && origins.nodeOf(one)?.source === value.source);
      if (at && followsInFile(at, siblings()) && isInReach(at)) {
        const message = `${quote(name)} has the fields of a ${loop.valueName}, but the loop does not reach it`;
        yield { at, message, hint, related: [{ at: loop.collection.at, message: "the loop" }] };
      }
    }
  }
}

/** It has the fields that every item has, and none that no item has. */
function isLikeItems(
  name: string,
  fields: readonly string[],
  counts: ReadonlyMap<string, number>,
  total: number,
): boolean {
  if (!fields.every((field) => counts.has(field))) return false;
  return [...counts].every(([field, n]) => n < total || field === name || fields.includes(field));
}

function strayIn(holder: ValueMap, name: string | undefined, origins: Origins): Stray[] {
  const value = name === undefined ? undefined : holder.get(name);
  if (name === undefined || !isMap(value)) return [];
  return [{ name, fields: [...value.keys()], siblings: () => entriesIn(origins.nodeOf(holder)) }];
}

/** The map that ends an item, and one that ends that in turn if it has no like beside it. */
function lastIn(item: ValueMap, origins: Origins): Stray[] {
  const name = [...item.keys()].at(-1) ?? "";
  const last = item.get(name);
  if (!isMap(last)) return [];
  const isAlone = last.size > 1 && [...last.values()].filter(isMap).length === 1;
  return [...strayIn(item, name, origins), ...(isAlone ? lastIn(last, origins) : [])];
}

/** A name that several items have is one of their fields. */
function rare(strays: readonly Stray[]): Stray[] {
  const counts = countOf(strays.map(({ name }) => name));
  return strays.filter(({ name }) => counts.get(name) === 1);
}

/** Only YAML has indentation, and only what starts a line is indented. */
function followsInFile({ source, start }: Entry, siblings: Entries): boolean {
  const before = source.text.slice(source.text.lastIndexOf("\n", start) + 1, start);
  const hasSiblingAbove = [...siblings.values()].some(
    (sibling) => sibling.source === source && sibling.start < start,
  );
  return source.format === "yaml" && before.trim() === "" && hasSiblingAbove;
}

function keyAfter(map: ReadonlyMap<string, unknown>, key: string): string | undefined {
  const keys = map.has(key) ? [...map.keys()] : [];
  return keys[keys.indexOf(key) + 1];
}

function countOf(names: readonly string[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const name of names) counts.set(name, (counts.get(name) ?? 0) + 1);
  return counts;
}

export const misplacedCollection: Rule<"misplaced-collection"> = {
  code: "misplaced-collection",
  severity: "warning",
  summary: "An item of a collection seems to be indented wrongly",
  why: "It becomes a field of the map around it, and gives no row.",
  fix: "Correct the indentation.",
  example: {
    files: {
      "spec.yaml": `
tf-unfold: 2
data:
  networks:
    prod:
      subnets:
        a: { cidr: 10.1.1.0/24 }
      b: { cidr: 10.1.2.0/24 }
tables:
  subnets:
    each: [network in networks, subnet in network.subnets]
`,
    },
  },
  checkRows,
};
