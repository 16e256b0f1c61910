import { Fault } from "../../../core/diagnostics/fault.ts";
import type { ValueList, ValueMap } from "../../../core/value.ts";
import { quote } from "../../../core/wording.ts";
import { splitRecords } from "../../../formats/csv/split.ts";
import { checkItems, checkKey } from "../../evaluate/budget.ts";
import { failure } from "../../evaluate/failure.ts";
import { listOf, mark, STRING, type Type } from "../../types/type.ts";

const STRICT = { delimiters: [","], lineBreaks: ["\n"], allowsBareQuotes: false };
const USE_LOAD = "For a file as a spreadsheet saves it, use load, which detects its layout.";

/** Terraform's `csvdecode`, which unlike `load` takes only strict, comma-separated text. */
export function decodeCsv(given: string): ValueList {
  const text = given.replace(/\r(?=\n|$)/g, "");
  let header: string[] | undefined;
  const rows: ValueMap[] = [];
  const add = (cells: string[]): void => {
    if (!header) header = cells;
    else checkItems(rows.push(rowOf(header, cells, rows.length + 1)));
  };
  try {
    splitRecords(text, STRICT, add);
  } catch (error) {
    if (!(error instanceof Fault) || error.code !== "csv-syntax") throw error;
    const start = error.range?.start ?? 0;
    throw failure(
      `the CSV has a broken quote at ${quote(text.slice(start, start + 20))}`,
      error.hint,
    );
  }
  if (!header) throw failure("the CSV has no header", "Start it with a line of column names.");
  return mark(rows, listOf(rowType(header)));
}

function rowOf(header: readonly string[], cells: readonly string[], number: number): ValueMap {
  if (cells.length !== header.length) {
    const counts = `${cells.length} cells, but the header has ${header.length}`;
    throw failure(`row ${number} of the CSV has ${counts}`, USE_LOAD);
  }
  return new Map(header.map((name, index) => [checkKey(name), cells[index] ?? ""]));
}

function rowType(header: readonly string[]): Type {
  checkItems(header.length);
  const attributes = new Map<string, Type>();
  for (const name of header) {
    if (attributes.has(checkKey(name))) {
      throw failure(`the CSV has the column ${quote(name)} twice`, "Rename one of them.");
    }
    attributes.set(name, STRING);
  }
  return { kind: "object", attributes };
}
