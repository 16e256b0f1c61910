// Every row of a CSV file has every column, so a name that nearly is one of them is a slip. Inside
// `try`, or in a `lookup` with a default, nothing else would ever say so.
import { Fault, type Range } from "../diagnostics/fault.ts";
import { didYouMean, nearMiss, quote } from "../diagnostics/suggest.ts";
import { ClosedMap } from "../expression/access.ts";
import type { Budget } from "../expression/budget.ts";
import { normalize } from "../expression/text.ts";
import { getOrMake } from "../model/collections.ts";
import type { ValueList } from "../model/value.ts";
import type { CsvTable } from "../read/csv.ts";

/** The rows of a CSV file, as maps that know their columns wherever an expression takes them. */
export function csvValues({ source, columns, items }: CsvTable, budget: Budget): ValueList {
  const names = [...columns.keys()];
  const slips = new Map<string, string | false>();
  const absence = (name: string, range?: Range): Fault => {
    const message = `${source.name} has no column ${quote(name)}`;
    const meant = getOrMake(slips, name, () => {
      budget.spend(20 * names.length);
      // `dns2` beside `dns1` is another column, not a misspelling.
      const others = names.filter((column) => !differInDigits(column, name));
      return nearMiss(name, others) ?? false;
    });
    if (meant) {
      const hint = `Did you mean ${quote(meant)}? If not, add the column to the file, even if it is empty.`;
      throw new Fault("misspelt-column", message, hint, range);
    }
    return new Fault("missing-attribute", message, () => didYouMean(name, names), range);
  };
  return items.map((row) => {
    const cells = new ClosedMap(absence);
    for (const [name, index] of columns) cells.set(name, normalize(row.textAt(index)));
    return cells;
  });
}

export function differInDigits(a: string, b: string): boolean {
  return a.replace(/\d/g, "") === b.replace(/\d/g, "");
}
