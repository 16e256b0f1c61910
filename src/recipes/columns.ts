// Every row of a CSV file has every column, so a name that nearly is one of them is a slip. Inside
// `try`, or behind `&&`, nothing else would ever say so.
import { nearMiss, quote } from "../diagnostics/suggest.ts";
import { placeOfUse } from "./check-names.ts";
import type { CsvFile } from "./origins.ts";
import { PlacedFault } from "./placed-fault.ts";
import type { Recipe } from "./recipe.ts";
import { loopOf, type Use, usesIn } from "./uses.ts";

/** The uses of fields of the item of one loop. */
export function fieldsRead(index: number, recipe: Recipe): Use[] {
  const { loops } = recipe;
  return usesIn(recipe).filter(
    ({ name, attribute, depth }) =>
      attribute !== undefined &&
      name === loops[index]?.valueName &&
      loopOf(loops, name, depth) === index,
  );
}

export function checkColumns(fields: readonly Use[], { header, columns }: CsvFile): void {
  for (const use of fields) {
    const { attribute: name = "" } = use;
    if (columns.includes(name)) continue;
    // `dns2` beside `dns1` is another column, not a misspelling.
    const others = columns.filter((column) => withoutDigits(column) !== withoutDigits(name));
    const meant = nearMiss(name, others);
    if (meant === undefined) continue;
    throw new PlacedFault({
      code: "missing-attribute",
      at: placeOfUse(use),
      message: `${header.source.name} has no column ${quote(name)}`,
      hint: `Did you mean ${quote(meant)}? If not, add the column to the file, even if it is empty.`,
      related: [{ at: header, message: "its columns" }],
    });
  }
}

function withoutDigits(name: string): string {
  return name.replace(/\d/g, "");
}
