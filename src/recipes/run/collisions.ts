import type { Finding } from "../../core/diagnostics/finding.ts";
import { placeKey, type Span } from "../../core/source.ts";
import { quote } from "../../core/wording.ts";
import type { Duplicates, Recipe } from "../parse/definitions.ts";
import { describeBinding, type Iteration } from "./iteration.ts";

const HINTS: Readonly<Record<Duplicates, string>> = {
  error:
    "Make the key unique. If it is meant, set duplicates to group (a list of rows for each key) or allow_equal.",
  allow_equal: "allow_equal takes only equal rows. Make them equal, or the key unique.",
  group: "Build the shard from the same fields as the key.",
};

/**
 * Two iterations that give one key, pointed at by the innermost items in which they differ. Items that
 * an expression made are written nowhere, so the message names them.
 */
export function collision(
  key: string,
  first: Iteration,
  second: Iteration,
  duplicates: Duplicates,
): Finding {
  const { origins } = first.run;
  const [ours, theirs] = [origins.placesOf(second), origins.placesOf(first)];
  const notIn = (others: readonly Span[]) => (row: Span) =>
    !others.some((other) => placeKey(other) === placeKey(row));
  const place = ({ run }: Iteration, own: readonly Span[], others: readonly Span[]): Span =>
    own.findLast(notIn(others)) ?? (run.owner as Recipe).key?.at ?? run.owner.at;
  const [at, other] = [place(second, ours, theirs), place(first, theirs, ours)];
  const message = `two rows have the key ${quote(key)}${duplicates === "group" ? ", but not the same shard" : ""}`;
  const finding = { code: "duplicate-row", at, message, hint: HINTS[duplicates] } as const;
  if (at !== other)
    return { ...finding, related: [{ at: other, message: "the other row comes from here" }] };

  const [one, two] = [first, second].map((scope) =>
    scope.bindings().map(describeBinding).join(", "),
  );
  const related = ours.slice(-1).map((item) => ({ at: item, message: "both come from here" }));
  return { ...finding, message: `${message}: one for ${one}, and one for ${two}`, related };
}
