// An item may have no children. But where its text suggests that they are only indented wrongly,
// it gets a warning.
import type { Problem } from "../../core/diagnostics/finding.ts";
import { entriesIn, isBlank } from "../../core/node.ts";
import { isMap, isScalar, kindOf, type Value, type ValueMap } from "../../core/value.ts";
import { quote } from "../../core/wording.ts";
import type { RowCheck } from "../../lint/rule.ts";
import type { Origins } from "../../recipes/run/origins.ts";
import { surveysOf, tryHint } from "./survey.ts";

export const findMisplacedChildren: RowCheck = function* (trace, { recipes }) {
  for (const { child, furthest, holders, suspects } of surveysOf(trace, recipes)) {
    if (furthest < child.keys.length || suspects.length > 0) continue;
    const related = [{ at: child.loop.collection.at, message: "the loop" }];
    for (const problem of misindented(
      child.keys.at(-1) ?? "",
      holders,
      trace.outermost.run.origins,
    ))
      yield { ...problem, hint: `${problem.hint} ${tryHint(child)}`, related };
  }
};

/**
 * `holders` are the maps in which a loop has looked for the child collection `name`. Those that
 * have it show what is usual, and what is usual is never taken for a mistake.
 */
function* misindented(
  name: string,
  holders: readonly ValueMap[],
  origins: Origins,
): Generator<Problem> {
  const isFull = (map: ValueMap): boolean => (map.get(name) ?? null) !== null;
  const empty = holders.filter((map) => !isFull(map) && map.size > 0);
  if (empty.length === 0) return;
  const usual = usualIn(holders.filter(isFull), name);

  for (const map of empty) {
    let before: string | undefined;
    for (const [key, value] of map) {
      if (holds(value, name) && !usual.holding.has(key)) {
        const at = entriesIn(origins.nodeOf(value)).get(name);
        const message = `${quote(name)} stands inside ${quote(key)}, where the loop does not look`;
        const hint = `Indent it as far as ${quote(key)}.`;
        if (at) yield { at, message, hint };
      } else if (before === name && !usual.keys.has(key) && usual.kinds.has(kindOf(value))) {
        const entries = entriesIn(origins.nodeOf(map));
        const [blank, at] = [entries.get(name), entries.get(key)];
        const message = `${quote(key)} stands beside the blank ${quote(name)}, so it gives no row`;
        const hint = `Indent it under ${quote(name)}.`;
        if (at && blank && isBlank(blank)) yield { at, message, hint };
      }
      before = key;
    }
  }
}

interface Usual {
  readonly keys: Set<string>;
  /** The keys whose value has a collection of the same name, of its own. */
  readonly holding: Set<string>;
  /** The kinds of value that the children are, where they have keys. */
  readonly kinds: Set<string>;
}

function usualIn(full: readonly ValueMap[], name: string): Usual {
  const kinds = new Set(full.length > 0 ? [] : [kindOf(new Map())]);
  const usual: Usual = { keys: new Set(), holding: new Set(), kinds };
  for (const map of full) {
    for (const [key, value] of map) {
      usual.keys.add(key);
      if (holds(value, name)) usual.holding.add(key);
      if (key === name && isMap(value))
        for (const child of value.values()) kinds.add(kindOf(child));
    }
  }
  return usual;
}

function holds(value: Value, name: string): boolean {
  return isMap(value) && !isScalar(value.get(name) ?? null);
}
