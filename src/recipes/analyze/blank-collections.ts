// A loop over null gives no rows. But a key with nothing at all after it is more often a slip: its
// items are not indented, or it is a variable that the caller was meant to pass.
import type { Report } from "../../core/diagnostics/report.ts";
import { quote } from "../../core/diagnostics/suggest.ts";
import { type Entries, type Entry, isNull } from "../../core/node.ts";
import { textOf } from "../../core/source.ts";
import { pathOf } from "../../expression/syntax/references.ts";
import type { Recipe } from "../parse/recipe.ts";

export function checkBlankCollections(
  data: Entries,
  vars: Entries,
  recipes: readonly Recipe[],
  report: Report,
): void {
  for (const { collection } of recipes.flatMap(({ loops }) => loops)) {
    const [name = "", ...rest] = pathOf(collection.expression) ?? [];
    const isVariable = name === "var";
    if (rest.length !== Number(isVariable)) continue;
    const at = isVariable ? vars.get(rest[0] ?? "") : data.get(name);
    if (!at || !isBlank(at)) continue;
    report.warn({
      code: "blank-collection",
      at,
      message: `${quote(textOf(at))} has no value, so the loop over it gives no rows`,
      hint: `${isVariable ? "Pass the variable" : "Indent its items under it"}. If no rows are meant, write [] or null.`,
      related: [{ at: collection.at, message: "the loop" }],
    });
  }
}

export function isBlank({ value }: Entry): boolean {
  return isNull(value) && !/^(?:null|~)$/i.test(textOf(value));
}
