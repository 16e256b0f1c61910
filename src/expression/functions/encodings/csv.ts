import { quote } from "../../../core/diagnostics/suggest.ts";
import type { ValueList, ValueMap } from "../../../core/value.ts";
import { type Budget, checkItems, checkKey } from "../../evaluate/budget.ts";
import { failure } from "../../evaluate/failure.ts";
import { listOf, mark, STRING } from "../../types/type.ts";

const BARE_CELL = /[^",\n]*/y;
const USE_LOAD = "For a file as a spreadsheet saves it, use load, which detects its layout.";

/** Terraform's `csvdecode`, which unlike `load` takes only strict, comma-separated text. */
export function decodeCsv(text: string, budget: Budget): ValueList {
  const records = recordsOf(text.replace(/\r(?=\n|$)/g, ""));
  const header = records.next().value;
  if (!header) throw failure("the CSV has no header", "Start it with a line of column names.");
  const attributes = new Map<string, typeof STRING>();
  for (const name of header) {
    if (attributes.has(checkKey(name))) {
      throw failure(`the CSV has the column ${quote(name)} twice`, "Rename one of them.");
    }
    attributes.set(name, STRING);
  }

  const rows: ValueMap[] = [];
  for (const cells of records) {
    if (cells.length !== header.length) {
      const counts = `${cells.length} cells, but the header has ${header.length}`;
      throw failure(`row ${rows.length + 1} of the CSV has ${counts}`, USE_LOAD);
    }
    checkItems(
      rows.push(budget.spendOn(new Map(header.map((name, index) => [name, cells[index] ?? ""])))),
    );
  }
  return mark(rows, listOf({ kind: "object", attributes }));
}

function* recordsOf(text: string): Generator<string[], undefined> {
  for (let offset = 0; offset < text.length; offset++) {
    if (text[offset] === "\n") continue;
    const cells: string[] = [];
    for (; ; offset++) {
      const end = endOfCell(text, offset);
      const cell = text.slice(offset, end);
      checkItems(cells.push(cell[0] === '"' ? cell.slice(1, -1).replaceAll('""', '"') : cell));
      offset = end;
      if (text[offset] !== ",") break;
    }
    if (offset < text.length && text[offset] !== "\n") throw brokenQuote(text, offset);
    yield cells;
  }
}

function endOfCell(text: string, start: number): number {
  if (text[start] !== '"') {
    BARE_CELL.lastIndex = start;
    BARE_CELL.test(text);
    return BARE_CELL.lastIndex;
  }
  let end = start;
  while (text[end] === '"') {
    end = text.indexOf('"', end + 1) + 1;
    if (end === 0) throw brokenQuote(text, start);
  }
  return end;
}

function brokenQuote(text: string, offset: number) {
  return failure(
    `the CSV has a broken quote at ${quote(text.slice(offset, offset + 20))}`,
    "Put quotes around the whole cell, and write each quote inside it twice.",
  );
}
