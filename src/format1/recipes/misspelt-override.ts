// A layer that misspells a name adds a key beside the one that it meant to add to. The recipes
// still find that one, in the other layer, so no error ever comes of it.
import type { Problem } from "../../core/diagnostics/finding.ts";
import { differInDigits, nearMiss } from "../../core/diagnostics/suggest.ts";
import { type Entries, entriesIn } from "../../core/node.ts";
import { quote } from "../../core/wording.ts";
import type { RecipeCheck } from "../../lint/rule.ts";
import type { Recipes } from "../../recipes/recipes.ts";

/** A key that no recipe names, beside a like one from another file that a recipe does. */
export const findMisspeltOverrides: RecipeCheck = ({ recipes, data, vars }) =>
  [data, vars].flatMap((entries) => [...overridesIn(entries, true, recipes)]);

function* overridesIn(entries: Entries, isTop: boolean, recipes: Recipes): Generator<Problem> {
  // Further down, rows pass their fields on, and `site` beside `size` is no typo.
  const all = [...entries].filter(([, { value }]) => isTop || value.kind !== "scalar");
  const named = all.filter(([name]) => recipes.mentions(name));
  for (const [name, at] of all) {
    if (at.value.kind === "map") yield* overridesIn(entriesIn(at.value), false, recipes);
    if (recipes.mentions(name)) continue;
    const [meant, other] =
      named.find(
        ([known, { source }]) =>
          source !== at.source && !differInDigits(name, known) && nearMiss(name, [known]),
      ) ?? [];
    if (!meant || !other) continue;
    yield {
      at,
      message: `${quote(name)} is not ${meant}, which the recipes read, so it changes nothing there`,
      hint: `Did you mean ${meant}?`,
      related: [{ at: other, message: `${meant} is set here` }],
    };
  }
}
