import { Fault } from "../diagnostics/fault.ts";
import type { Report } from "../diagnostics/report.ts";
import { quote } from "../diagnostics/suggest.ts";
import { type Entry, entryAt, listNode, mapNode, type Node, scalarNode } from "../model/node.ts";
import type { Source } from "../model/source.ts";
import { detectDelimiter, detectHeader, lineOf } from "./csv-layout.ts";
import { type CsvRecord, cellSpan, filledWidth, readRecords } from "./csv-records.ts";

export interface CsvOptions {
  readonly delimiter?: string;
  /** The header's line in the file, from 1. */
  readonly headerRow?: number;
}

/** Reads a CSV file as a list of maps from column name to text. Throws a `Fault` if it cannot. */
export function readCsv(source: Source, options: CsvOptions, report: Report): Node | undefined {
  const declared = /^"?sep=(.)"?[,;\t]*(?:\r\n?|\n)/i.exec(source.text);
  const afterDeclaration = declared?.[0].length ?? 0;
  const from = Math.max(afterDeclaration, startOfLine(source.text, options.headerRow ?? 1));
  const delimiter = options.delimiter ?? declared?.[1] ?? detectDelimiter(source, from);
  const records = readRecords(source, from, delimiter).filter((record) => filledWidth(record) > 0);

  const headerIndex = options.headerRow ? 0 : detectHeader(records);
  const header = records[headerIndex];
  if (!header) {
    const where = options.headerRow ? ` from line ${options.headerRow} on` : "";
    throw new Fault(
      "empty-file",
      `this file is empty${where}`,
      "A CSV file needs at least a header row.",
    );
  }
  const body = records.slice(headerIndex + 1);

  const before = report.errors;
  const columns = readColumns(header, body, report);
  if (report.errors > before) return undefined;
  const rows = body.map((record) => readRow(record, header, columns, report));
  return report.errors > before ? undefined : listNode(header, rows);
}

function startOfLine(text: string, line: number): number {
  const lineBreak = /\r\n?|\n/g;
  for (let count = 1; count < line; count++) if (!lineBreak.test(text)) return text.length;
  return lineBreak.lastIndex;
}

/** Column name -> index. A column with neither a name nor content is left out. */
function readColumns(
  header: CsvRecord,
  body: readonly CsvRecord[],
  report: Report,
): Map<string, number> {
  const columns = new Map<string, number>();
  for (const [index, cell] of header.cells.entries()) {
    const name = cell.trim().normalize();
    const first = columns.get(name);
    if (name === "") {
      const used = body.find(({ cells }) => cells[index]?.trim());
      if (!used) continue;
      report.add({
        code: "csv-header",
        at: cellSpan(header, index),
        message: `column ${index + 1} holds data but has no name`,
        hint: "Name the column, or remove it. If the header is further down, set header_row under load.",
        related: [{ at: cellSpan(used, index), message: "its first value" }],
      });
    } else if (first === undefined) {
      columns.set(name, index);
    } else {
      report.add({
        code: "csv-header",
        at: cellSpan(header, index),
        message: `two columns are named ${quote(name)}`,
        hint: "Rename one. Otherwise one column would hide the other.",
        related: [{ at: cellSpan(header, first), message: "the first one" }],
      });
    }
  }
  return columns;
}

function readRow(
  record: CsvRecord,
  header: CsvRecord,
  columns: ReadonlyMap<string, number>,
  report: Report,
): Node {
  const count = record.cells.length;
  const width = filledWidth(header);
  if (count < width || filledWidth(record) > width) {
    return report.add({
      code: "csv-ragged-row",
      at: record,
      message: `this row has ${count} ${count === 1 ? "cell" : "cells"}, but the header on line ${lineOf(header)} has ${width}`,
      hint: "Give every row one cell for each column, and put quotes around a cell that holds the delimiter. If the delimiter or header is mistaken, set delimiter or header_row under load.",
    });
  }
  const entries = new Map<string, Entry>();
  for (const [name, index] of columns) {
    // A line break in a cell must not depend on the system that saved the file.
    const text = (record.cells[index] ?? "").replace(/\r\n?/g, "\n");
    const cell = scalarNode(cellSpan(record, index), text);
    entries.set(name, entryAt(cell, cell));
  }
  return mapNode(record, entries);
}
