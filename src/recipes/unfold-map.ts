import { Fault } from "../diagnostics/fault.ts";
import { locate } from "../diagnostics/report.ts";
import type { Budget } from "../expression/budget.ts";
import { mergeEntries } from "../model/merge.ts";
import { type Entries, type Entry, toValue } from "../model/node.ts";
import type { Value } from "../model/value.ts";
import { conflictFinding } from "../ranges/conflict.ts";
import { fold } from "../ranges/fold.ts";
import { type Claim, cohortsOf, conflictsAmong, sameValue } from "../ranges/overlap.ts";
import type { Grammar } from "../ranges/selector.ts";
import { PlacedFault } from "./placed-fault.ts";

/** An entry's value need not be a map, so each claim holds it under this one name. */
const HOLDER = "the value";

/** Expands the selector keys of any map, by the overlap rule. Throws a `PlacedFault`. */
export function unfoldMap(entries: Entries, grammar: Grammar, budget: Budget): Map<string, Value> {
  const claims = [...entries].map(([selector, at]): Claim => {
    const names = namesIn(selector, at, grammar);
    budget.map(names.size);
    return { selector, at, names, layer: 0, settings: new Map([[HOLDER, at]]) };
  });
  const unfolded = new Map<string, Value>();
  for (const cohort of cohortsOf(claims)) {
    budget.spend(10 * cohort.claims.length);
    const [conflict] = conflictsAmong(cohort.claims, sameValue);
    if (conflict) {
      const path = conflict.path.length > 1 ? conflict.path.slice(1) : conflict.path;
      throw new PlacedFault(conflictFinding({ ...conflict, path }, fold(cohort.names)));
    }
    const merged = mergeEntries(cohort.claims.map(({ settings }) => settings)).get(HOLDER) as Entry;
    const value = toValue(merged.value);
    for (const name of cohort.names) unfolded.set(name, value);
  }
  return unfolded;
}

function namesIn(selector: string, at: Entry, grammar: Grammar): ReadonlySet<string> {
  try {
    return grammar(selector).names;
  } catch (error) {
    throw error instanceof Fault ? new PlacedFault(locate(error, at, selector)) : error;
  }
}
