import { type Entries, entriesIn, oneOrMany, stringIn } from "../model/node.ts";
import type { Span } from "../model/source.ts";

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
