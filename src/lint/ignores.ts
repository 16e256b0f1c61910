import { isUnder } from "../core/diagnostics/data-path.ts";
import type { Finding } from "../core/diagnostics/finding.ts";
import { type Entries, entriesIn, oneOrMany, stringIn } from "../core/node.ts";
import type { Span } from "../core/source.ts";
import type { PathFinder } from "../spec/reader.ts";

/** One item of `lint.ignore`. */
export interface Ignore {
  readonly code: string;
  /** The data path at and below which it holds. */
  readonly at: string | undefined;
  /** Where its code is written. */
  readonly place: Span;
}

export function ignoresOf(merged: Entries): Ignore[] {
  return oneOrMany(entriesIn(merged.get("lint")?.value).get("ignore")?.value).flatMap((item) => {
    const place = entriesIn(item).get("code")?.value;
    const code = stringIn(place);
    return place && code !== undefined
      ? { code, at: stringIn(entriesIn(item).get("at")?.value) || undefined, place }
      : [];
  });
}

/** Tells whether one of `ignores` covers a finding. */
export function silencer(
  ignores: readonly Ignore[],
  pathOf: PathFinder,
): (finding: Finding) => boolean {
  return ({ code, at }) =>
    ignores.some(
      (ignore) => ignore.code === code && (!ignore.at || isUnder(pathOf(at) ?? [], ignore.at)),
    );
}
