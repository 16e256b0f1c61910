// Every row of a CSV file has every column, so a name that nearly is one of them may be a typo.
// Inside `try`, or in a `lookup` with a default, nothing else would ever say so.

import { Fault } from "../../core/diagnostics/fault.ts";
import { didYouMean, differInDigits, nearMiss } from "../../core/diagnostics/suggest.ts";
import { MapView } from "../../core/map-view.ts";
import type { Node } from "../../core/node.ts";
import type { Value, ValueList } from "../../core/value.ts";
import { quote } from "../../core/wording.ts";
import type { ClosedMap } from "../../expression/evaluate/access.ts";
import { type Budget, paidOnce } from "../../expression/evaluate/budget.ts";
import { normalize } from "../../expression/types/strings.ts";
import type { CsvTable } from "../../formats/csv/table.ts";

/** The rows of a CSV file, as maps that know their columns wherever an expression takes them. */
export function csvValues(table: CsvTable, budget: Budget, guesses: Fault[]): ValueList {
  const { source, grid } = table;
  const sheet = { table, isNormal: normalize(source.text) === source.text };
  const absence = absenceIn(table, budget, guesses);
  return Array.from({ length: grid.rows }, (_, row) => new Cells(sheet, row, absence));
}

function absenceIn(
  { source, columns }: CsvTable,
  budget: Budget,
  guesses: Fault[],
): ClosedMap["absence"] {
  const names = [...columns.keys()];
  const nearMissOf = paidOnce(
    () => 20 * names.length,
    (name) => {
      const others = names.filter((column) => !differInDigits(column, name));
      return nearMiss(name, others) ?? false;
    },
  );
  return (name, range) => {
    const message = `${source.name} has no column ${quote(name)}`;
    const meant = nearMissOf(name, budget);
    if (meant) {
      const hint = `Did you mean ${quote(meant)}? If not, add the column to the file, even if it is empty.`;
      guesses.push(new Fault("misspelt-column", message, hint, range));
    }
    return new Fault("missing-attribute", message, () => didYouMean(name, names), range);
  };
}

/** A view of a row's cells, which are cut from the file's text when they are read. */
class Cells extends MapView<Value> implements ClosedMap {
  constructor(
    private readonly sheet: { readonly table: CsvTable; readonly isNormal: boolean },
    private readonly row: number,
    readonly absence: ClosedMap["absence"],
  ) {
    super(sheet.table.columns);
  }

  protected at(column: number): string {
    const cell = this.sheet.table.grid.cell(this.row, column);
    return this.sheet.isNormal ? cell : normalize(cell);
  }

  get node(): Node {
    return this.sheet.table.row(this.row);
  }
}

/** The row of a CSV file that `value` is, if any. */
export function csvRowOf(value: Value): Node | undefined {
  return value instanceof Cells ? value.node : undefined;
}
