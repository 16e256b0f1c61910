// Patterns that are valid, but match fewer files than they seem to name.
import type { Range } from "../../core/diagnostics/fault.ts";
import { quote } from "../../core/wording.ts";
import { formatOf } from "../../formats/document.ts";

export interface PatternTypo {
  readonly message: string;
  readonly hint: string;
  readonly range: Range;
}

/** A glob reads `[1-24]` as one character, 1, 2 or 4, and has no `{1..24}`. */
export function numberRangeIn(pattern: string): PatternTypo | undefined {
  for (const { 0: group, index } of pattern.matchAll(/\[[!\d,/-]+\]|\{[^{}]*\}/g)) {
    const isRange = group.startsWith("{")
      ? /(?<!\/)\.\.(?!\/)/.test(group)
      : /[[!,](?:\d\d+-\d+|\d-\d\d+)[\],/]|[[!,]\d\d+,|,\d\d+\]/.test(group);
    if (!isRange) continue;
    return {
      message: `a file pattern has no ranges of numbers such as ${quote(group)}`,
      hint: "Write * for any name, or list the names as in {1,2,10}. [1-9] is one character.",
      range: { start: index, end: index + group.length },
    };
  }
  return undefined;
}

/** The first name in braces for which the pattern, with that name alone, finds no file. */
export function unmatchedNameIn(
  pattern: string,
  findsAny: (narrowed: string) => boolean,
): PatternTypo | undefined {
  for (const { 0: list, index } of pattern.matchAll(/\{[^{},]*,[^{}]*\}/g)) {
    let start = index + 1;
    for (const name of list.slice(1, -1).split(",")) {
      const range = { start, end: start + name.length };
      start = range.end + 1;
      if (!isRequired(name)) continue;
      if (findsAny(pattern.slice(0, index) + name + pattern.slice(index + list.length))) continue;
      const hint = "Correct the name, or take it out of the list. A space counts as part of it.";
      return { message: `no file matches ${quote(name)}`, hint, range };
    }
  }
  return undefined;
}

/** `{north,south}` names what must be there. `{yaml,yml}` and `{a*,b*}` only say what may be. */
function isRequired(name: string): boolean {
  const ending = name.replace(/^\./, "");
  const isEnding = !/[./]/.test(ending) && formatOf(`file.${ending}`) !== undefined;
  return ending !== "" && !isEnding && !/[*?[]/.test(name);
}
