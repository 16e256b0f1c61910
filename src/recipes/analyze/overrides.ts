// A layer that misspells a name adds a key beside the one that it meant to add to. The recipes
// still find that one, in the other layer, so no error ever comes of it.
import type { Report } from "../../core/diagnostics/report.ts";
import { differInDigits, nearMiss, quote } from "../../core/diagnostics/suggest.ts";
import { type Entries, entriesIn } from "../../core/node.ts";
import { childrenOf, type Expression } from "../../expression/syntax/tree.ts";
import { allCodeOf, type Recipe } from "../parse/recipe.ts";

/** Warns of a key that no recipe names, beside a like one from another file that a recipe does. */
export function checkOverrides(
  scopes: readonly Entries[],
  recipes: readonly Recipe[],
  report: Report,
): void {
  const words = new Set(recipes.flatMap(allCodeOf).flatMap((code) => wordsIn(code.expression)));
  const visit = (entries: Entries, isTop: boolean): void => {
    // Further down, rows pass their fields on, and `site` beside `size` is no slip.
    const all = [...entries].filter(([, { value }]) => isTop || value.kind !== "scalar");
    const named = all.filter(([name]) => words.has(name));
    for (const [name, at] of all) {
      if (at.value.kind === "map") visit(entriesIn(at.value), false);
      if (words.has(name)) continue;
      const [meant, other] =
        named.find(
          ([known, { source }]) =>
            source !== at.source && !differInDigits(name, known) && nearMiss(name, [known]),
        ) ?? [];
      if (!meant || !other) continue;
      report.warn({
        code: "misspelt-field",
        at,
        message: `${quote(name)} is not ${meant}, which the recipes read, so it changes nothing there`,
        hint: `Did you mean ${meant}?`,
        related: [{ at: other, message: `${meant} is set here` }],
      });
    }
  };
  for (const entries of scopes) visit(entries, true);
}

/** Whatever in an expression could be a key of the data. */
export function wordsIn(node: Expression): string[] {
  if (node.kind === "literal") return typeof node.value === "string" ? [node.value] : [];
  const inside = childrenOf(node).flatMap(wordsIn);
  return node.kind === "name" || node.kind === "attribute" ? [node.name, ...inside] : inside;
}
