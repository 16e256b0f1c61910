import { Fault } from "../../core/diagnostics/fault.ts";
import type { Report } from "../../core/diagnostics/report.ts";
import { quote } from "../../core/diagnostics/suggest.ts";
import { LIMITS, withCommas } from "../../core/limits.ts";
import {
  type Entries,
  type Entry,
  entryAt,
  type ListNode,
  type MapNode,
  scalarNode,
} from "../../core/node.ts";
import type { Source } from "../../core/source.ts";
import { layoutOf, lineOf } from "./layout.ts";
import { type CsvRecord, cellSpan, type Delimiters, filledWidth, readRecords } from "./records.ts";

const MOST_CELLS = 5 * LIMITS.items;
/** More than this are most likely one fault, in the header or the delimiter. */
const MOST_BAD_ROWS = 5;

export interface CsvOptions {
  readonly delimiter?: string;
  /** The header's line in the file, from 1. */
  readonly headerRow?: number;
}

/** The root of a CSV file. Its place is that of the header. */
export interface CsvTable extends ListNode {
  /** Column name -> index. */
  readonly columns: ReadonlyMap<string, number>;
  readonly items: readonly CsvRow[];
}

/** Reads a CSV file as a list of maps from column name to text. Throws a `Fault` if it cannot. */
export function readCsv(source: Source, options: CsvOptions, report: Report): CsvTable | undefined {
  const declared = /^"?sep=(.)"?[,;\t]*(?:\r\n?|\n)/i.exec(source.text);
  const afterDeclaration = declared?.[0].length ?? 0;
  const from = Math.max(afterDeclaration, startOfLine(source.text, options.headerRow ?? 1));
  const given = options.delimiter ?? declared?.[1];
  const { start, delimiters } = layoutOf(source, from, given, options.headerRow !== undefined);
  checkSize(source.text, delimiters);
  const [header, ...body] = readRecords(source, start, delimiters).filter(filledWidth);
  if (!header) {
    const where = options.headerRow ? ` from line ${options.headerRow} on` : "";
    throw new Fault(
      "empty-file",
      `this file is empty${where}`,
      "A CSV file needs at least a header row.",
    );
  }

  const before = report.errors;
  const columns = readColumns(header, body, report);
  if (report.errors === before) checkRows(header, body, report);
  if (report.errors > before) return undefined;
  const items = body.map((record) => new CsvRow(record, columns));
  return { kind: "list", source, start: header.start, end: header.end, columns, items };
}

/** A cell takes far more room in memory than in the file, so the file's size is no bound. */
function checkSize(text: string, delimiters: Delimiters): void {
  const count = (part: string): number => {
    let found = 0;
    for (let at = text.indexOf(part); at >= 0; at = text.indexOf(part, at + 1)) found++;
    return found;
  };
  const lines = Math.max(count("\n"), count("\r"));
  if (lines <= LIMITS.items && lines + Math.max(...delimiters.map(count)) <= MOST_CELLS) return;
  throw new Fault(
    "limit-value-size",
    `this file has more than ${withCommas(LIMITS.items)} lines or ${withCommas(MOST_CELLS)} cells`,
    "Keep only the rows and columns that the tables need.",
  );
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

function checkRows(header: CsvRecord, body: readonly CsvRecord[], report: Report): void {
  const width = filledWidth(header);
  // One row's spare empty cell may be its last column, pushed out by a comma that lacks quotes.
  const padded = body.reduce((least, { cells }) => Math.min(least, cells.length), Infinity);
  const widest = Math.max(header.cells.length, padded);
  const isRagged = (record: CsvRecord): boolean =>
    record.cells.length < width || record.cells.length > widest || filledWidth(record) > width;
  const ragged = body.filter(isRagged);
  for (const record of ragged.slice(0, ragged.length > MOST_BAD_ROWS ? 1 : undefined)) {
    const count = record.cells.length;
    const others =
      ragged.length > MOST_BAD_ROWS ? `; ${withCommas(ragged.length - 1)} more rows differ` : "";
    report.add({
      code: "csv-ragged-row",
      at: record,
      message: `this row has ${count} ${count === 1 ? "cell" : "cells"}, but the header on line ${lineOf(header)} has ${width}${others}`,
      hint: "Give every row one cell for each column, and put quotes around a cell that holds the delimiter. If the delimiter or header is mistaken, set delimiter or header_row under load.",
    });
  }

  const names = header.cells.slice(0, width).map((cell) => cell.trim());
  const again = body.find(({ cells }) => names.every((name, i) => cells[i]?.trim() === name));
  if (again && width > 1) {
    report.add({
      code: "csv-header",
      at: again,
      message: "this row repeats the header",
      hint: "Remove it, or it would become a row of data.",
    });
  }
}

/** A row makes its entries whenever they are read: kept, they would triple a large file's memory. */
class CsvRow implements MapNode {
  readonly kind = "map";
  readonly source: Source;
  readonly start: number;
  readonly end: number;

  constructor(
    readonly record: CsvRecord,
    private readonly columns: ReadonlyMap<string, number>,
  ) {
    this.source = record.source;
    this.start = record.start;
    this.end = record.end;
  }

  get entries(): Entries {
    const entries = new Map<string, Entry>();
    for (const [name, index] of this.columns) {
      const cell = scalarNode(cellSpan(this.record, index), this.record.cells[index] ?? "");
      entries.set(name, entryAt(cell, cell));
    }
    return entries;
  }
}
