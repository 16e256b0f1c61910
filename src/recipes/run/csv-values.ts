// Every row of a CSV file has every column, so a name that nearly is one of them may be a typo.
// Inside `try`, or in a `lookup` with a default, nothing else would ever say so.

import { getOrMake } from "../../core/collections.ts";
import { Fault } from "../../core/diagnostics/fault.ts";
import { didYouMean, differInDigits, nearMiss, quote } from "../../core/diagnostics/suggest.ts";
import type { Value, ValueList, ValueMap } from "../../core/value.ts";
import type { ClosedMap } from "../../expression/evaluate/access.ts";
import type { Budget } from "../../expression/evaluate/budget.ts";
import { normalize } from "../../expression/types/strings.ts";
import type { CsvTable } from "../../formats/csv/read-csv.ts";

/** The rows of a CSV file, as maps that know their columns wherever an expression takes them. */
export function csvValues(table: CsvTable, budget: Budget, guesses: Fault[]): ValueList {
  const { source, columns, items } = table;
  const absence = absenceIn(table, budget, guesses);
  const isNormal = normalize(source.text) === source.text;
  return items.map(
    ({ record: { cells } }) => new Cells(columns, isNormal ? cells : cells.map(normalize), absence),
  );
}

function absenceIn(
  { source, columns }: CsvTable,
  budget: Budget,
  guesses: Fault[],
): ClosedMap["absence"] {
  const names = [...columns.keys()];
  const nearMisses = new Map<string, string | false>();
  return (name, range) => {
    const message = `${source.name} has no column ${quote(name)}`;
    const meant = getOrMake(nearMisses, name, () => {
      budget.spend(20 * names.length);
      const others = names.filter((column) => !differInDigits(column, name));
      return nearMiss(name, others) ?? false;
    });
    if (meant) {
      const hint = `Did you mean ${quote(meant)}? If not, add the column to the file, even if it is empty.`;
      guesses.push(new Fault("misspelt-column", message, hint, range));
    }
    return new Fault("missing-attribute", message, () => didYouMean(name, names), range);
  };
}

/** A view of a row's cells. A `Map` for each row would double the memory of a large file. */
class Cells implements ClosedMap {
  constructor(
    private readonly columns: CsvTable["columns"],
    private readonly cells: readonly string[],
    readonly absence: ClosedMap["absence"],
  ) {}

  get size(): number {
    return this.columns.size;
  }

  has(name: string): boolean {
    return this.columns.has(name);
  }

  get(name: string): Value | undefined {
    const index = this.columns.get(name);
    return index === undefined ? undefined : this.cells[index];
  }

  forEach(visit: (value: Value, name: string, map: ValueMap) => void): void {
    this.columns.forEach((index, name) => {
      visit(this.cells[index] ?? "", name, this);
    });
  }

  keys(): MapIterator<string> {
    return this.columns.keys();
  }

  values(): MapIterator<Value> {
    return Array.from(this.columns.values(), (index) => this.cells[index] ?? "").values();
  }

  entries(): MapIterator<[string, Value]> {
    const entries: [string, Value][] = [];
    this.forEach((value, name) => {
      entries.push([name, value]);
    });
    return entries.values();
  }

  [Symbol.iterator](): MapIterator<[string, Value]> {
    return this.entries();
  }
}
