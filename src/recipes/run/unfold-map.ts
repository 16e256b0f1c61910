import { Fault } from "../../core/diagnostics/fault.ts";
import { locate } from "../../core/diagnostics/report.ts";
import { mergeEntries } from "../../core/merge.ts";
import { type Entries, type Entry, toValue } from "../../core/node.ts";
import type { Value } from "../../core/value.ts";
import { conflictFinding } from "../../network/selectors/conflict.ts";
import { fold } from "../../network/selectors/fold.ts";
import {
  conflictsAmong,
  portGroupsOf,
  type Stanza,
  sameValue,
} from "../../network/selectors/overlap.ts";
import type { Grammar } from "../../network/selectors/selector.ts";

/** An entry's value need not be a map, so each stanza holds it under this one name. */
const HOLDER = "the value";

/** Expands the selector keys of any map, by the overlap rule. Throws a `Fault` at the entry. */
export function unfoldMap(
  entries: Entries,
  grammar: Grammar,
  onCopy: (size: number) => void,
): Map<string, Value> {
  const stanzas = [...entries].map(([selector, at]): Stanza => {
    const names = namesIn(selector, at, grammar);
    onCopy(names.size);
    return { selector, at, names, layer: 0, settings: new Map([[HOLDER, at]]) };
  });
  const unfolded = new Map<string, Value>();
  for (const group of portGroupsOf(stanzas)) {
    onCopy(2 * group.stanzas.length);
    const [conflict] = conflictsAmong(group.stanzas, sameValue);
    if (conflict) {
      const path = conflict.path.length > 1 ? conflict.path.slice(1) : conflict.path;
      throw Fault.of(conflictFinding({ ...conflict, path }, fold(group.names)));
    }
    const merged = mergeEntries(group.stanzas.map(({ settings }) => settings)).get(HOLDER) as Entry;
    const value = toValue(merged.value);
    for (const name of group.names) unfolded.set(name, value);
  }
  return unfolded;
}

function namesIn(selector: string, at: Entry, grammar: Grammar): ReadonlySet<string> {
  try {
    return grammar(selector).names;
  } catch (error) {
    throw error instanceof Fault ? Fault.of(locate(error, at, selector)) : error;
  }
}
