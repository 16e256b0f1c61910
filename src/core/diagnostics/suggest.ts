import { quote } from "../wording.ts";

/** Edits (insert, delete, replace, swap two neighbours) that turn `a` into `b`. */
function distance(a: string, b: string): number {
  let beforeLast: number[] = [];
  let last = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const replace = (last[j - 1] ?? 0) + (a[i - 1] === b[j - 1] ? 0 : 1);
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const swap = swapped ? (beforeLast[j - 2] ?? 0) + 1 : Infinity;
      row.push(Math.min(replace, swap, (last[j] ?? 0) + 1, (row[j - 1] ?? 0) + 1));
    }
    [beforeLast, last] = [last, row];
  }
  return last[b.length] ?? 0;
}

/** In lower case, and without hyphens, underscores and spaces. */
export function plainName(name: string): string {
  return name.toLowerCase().replace(/[-_\s]/g, "");
}

function closest(
  name: string,
  known: Iterable<string>,
  allowedEdits: (length: number) => number,
): string | undefined {
  const typed = plainName(name);
  if (typed.length > 200) return undefined;
  let best: { name: string; edits: number } | undefined;
  for (const candidate of known) {
    const wanted = plainName(candidate);
    const allowed = allowedEdits(wanted.length);
    if (candidate === name || Math.abs(typed.length - wanted.length) > allowed) continue;
    const edits = distance(typed, wanted);
    if (edits > allowed) continue;
    if (!best || edits < best.edits || (edits === best.edits && candidate < best.name)) {
      best = { name: candidate, edits };
    }
  }
  return best?.name;
}

/** The known name that a name, already found to be wrong, was most likely meant to be. */
export function suggest(name: string, known: Iterable<string>): string | undefined {
  return closest(name, known, (length) => (length < 3 ? 0 : length < 5 ? 1 : length < 12 ? 2 : 3));
}

/** Like `suggest`, but strict enough to accuse a name that might be right. */
export function nearMiss(name: string, known: Iterable<string>): string | undefined {
  return closest(name, known, (length) => (length < 3 ? 0 : length < 10 ? 1 : 2));
}

/** `dns2` beside `dns1` is another name, not a misspelling. */
export function differInDigits(a: string, b: string): boolean {
  return a.replace(/\d/g, "") === b.replace(/\d/g, "");
}

/** `policy` and `policies`, which are further apart than a near miss. */
export function differInNumber(a: string, b: string): boolean {
  const [one = "", many = ""] = [plainName(a), plainName(b)].sort((x, y) => x.length - y.length);
  return [`${one}s`, `${one}es`, `${one}ren`, one.replace(/y$/, "ies")].some(
    (plural) => plural !== one && plural === many,
  );
}

/** A way out for an unknown name: a suggestion, or else the first few names that exist. */
export function didYouMean(name: string, known: Iterable<string>): string {
  const names = [...new Set(known)];
  const suggestion = suggest(name, names);
  if (suggestion !== undefined) return `Did you mean ${quote(suggestion)}?`;
  if (names.length === 0) return "There are none to choose from.";
  const shown = names.sort().slice(0, 12).map(quote).join(", ");
  return `Choose from ${shown}${names.length > 12 ? ` and ${names.length - 12} more` : ""}.`;
}
