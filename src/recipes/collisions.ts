import type { Finding } from "../diagnostics/report.ts";
import { quote } from "../diagnostics/suggest.ts";
import { placeKey, type Span } from "../model/source.ts";
import type { Failures } from "./failures.ts";
import type { Duplicates } from "./recipe.ts";
import type { Turn } from "./turn.ts";

const HINTS: Readonly<Record<Duplicates, string>> = {
  error:
    "Make the key unique. If it is meant, set duplicates to group (a list of rows for each key) or allow_equal.",
  allow_equal: "allow_equal takes only equal rows. Make them equal, or the key unique.",
  group: "Build the shard from the same fields as the key.",
};

/** Two turns that give one key, pointed at by the innermost items in which they differ. */
export function collision(
  key: string,
  first: Turn,
  second: Turn,
  duplicates: Duplicates,
  failures: Failures,
): Finding {
  const [ours, theirs] = [failures.rowsOf(second), failures.rowsOf(first)];
  const notIn = (others: readonly Span[]) => (row: Span) =>
    !others.some((other) => placeKey(other) === placeKey(row));
  const place = (turn: Turn, own: readonly Span[], others: readonly Span[]): Span =>
    own.findLast(notIn(others)) ?? turn.run.recipe.key?.at ?? turn.run.recipe.at;
  const [at, other] = [place(second, ours, theirs), place(first, theirs, ours)];
  return {
    code: "duplicate-row",
    at,
    message: `two rows have the key ${quote(key)}${duplicates === "group" ? ", but not the same shard" : ""}`,
    hint: HINTS[duplicates],
    related: at === other ? [] : [{ at: other, message: "the other row comes from here" }],
  };
}
