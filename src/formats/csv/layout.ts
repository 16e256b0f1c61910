// Works out what a CSV file does not say about itself: its delimiter and its header row.

import { groupBy } from "../../core/collections.ts";
import { Fault } from "../../core/diagnostics/fault.ts";
import { positionAt, type Source } from "../../core/source.ts";
import { type CsvRecord, type Delimiters, filledWidth, readRecords } from "./records.ts";

const DELIMITERS = new Map([
  [",", "commas"],
  [";", "semicolons"],
  ["\t", "tabs"],
  ["|", "pipes"],
]);
const SAMPLE_ROWS = 100;

/** How a file is split, from its header on. */
export interface Layout {
  readonly start: number;
  readonly delimiters: Delimiters;
}

/** Detects what is not given. With `isAtHeader`, the header is at `from`. */
export function layoutOf(
  source: Source,
  from: number,
  given: string | undefined,
  isAtHeader: boolean,
): Layout {
  const delimiter = given ?? detectDelimiter(source, from);
  const spellings: Delimiters = given ? [given] : withSpace(delimiter);
  const start = isAtHeader ? from : detectHeader(source, from, spellings);
  const header = readRecords(source, start, spellings, SAMPLE_ROWS).find(filledWidth);
  return { start, delimiters: header && isSpaced(header) ? spellings : [delimiter] };
}

function withSpace(delimiter: string): Delimiters {
  return [`${delimiter} `, delimiter];
}

/**
 * After a header typed as `a, b, c`, the space is part of the delimiter. The rows have no say in
 * this, or an edit to one would change the cells of the others.
 */
function isSpaced(header: CsvRecord): boolean {
  const { source, cells, starts } = header;
  const names = cells.slice(0, filledWidth(header));
  const followsSpace = (start: number): boolean => source.text[start - 1] === " ";
  return (
    names.length > 1 &&
    names.every((name) => name === name.trim()) &&
    starts.slice(1, names.length).every(followsSpace)
  );
}

/** The delimiter that splits the most of the first rows into equally many cells. */
function detectDelimiter(source: Source, from: number): string {
  if (/\.tsv$/i.test(source.name) && source.text.includes("\t", from)) return "\t";
  const [best, second] = [...DELIMITERS]
    .filter(([delimiter]) => source.text.includes(delimiter, from))
    .map(([delimiter, name]) => ({
      delimiter,
      name,
      ...evenness(source, from, withSpace(delimiter)),
    }))
    .filter(({ rows }) => rows > 0)
    .sort((a, b) => b.rows - a.rows);
  if (!best || !second || best.rows > second.rows) return best?.delimiter ?? ",";
  throw new Fault(
    "csv-ambiguous",
    `${best.name} and ${second.name} split this file equally well`,
    `Name the delimiter under load: {file: ..., delimiter: ${JSON.stringify(second.delimiter)}}.`,
    best.first,
  );
}

function evenness(
  source: Source,
  from: number,
  delimiters: Delimiters,
): { rows: number; first?: CsvRecord } {
  // A wrong delimiter breaks quoted cells at once. A broken quote further down is the file's fault.
  for (let most = SAMPLE_ROWS; most >= 1; most = Math.floor(most / 2)) {
    try {
      const split = readRecords(source, from, delimiters, most).filter(
        (record) => record.cells.length > 1,
      );
      const widths = groupBy(split, (record) => record.cells.length);
      return {
        rows: Math.max(0, ...[...widths.values()].map(({ length }) => length)),
        first: split[0],
      };
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
    }
  }
  return { rows: 0 };
}

/**
 * The offset of the header. Lines of one cell above a wider table are its title, unless they could
 * as well be the header of a table whose rows are too long.
 */
function detectHeader(source: Source, from: number, delimiters: Delimiters): number {
  const records = readRecords(source, from, delimiters, SAMPLE_ROWS).filter(filledWidth);
  const index = records.findIndex((record) => filledWidth(record) > 1);
  const [first, header, above] = [records[0], records[index], records[index - 1]];
  if (first && !header) checkOneColumn(first, records);
  if (first && first === header) checkComment(first, records[1]);
  if (!first || !header || !above) return from;

  const below = records.slice(index + 1);
  // A spreadsheet fills a title's line up to the width of the table.
  const isPadded = first.cells.length >= filledWidth(header);
  const isTable = below.length > 0 ? below.every(({ cells }) => cells.length > 1) : isPadded;
  // A column of one-word lines is a table of its own, with a note beside one of its rows.
  const isColumn = index > 1 && records.slice(0, index).every(couldBeName);
  const isTitle =
    !couldBeName(first) ||
    hasGap(above, header) ||
    (!isColumn && namesColumns(header, below, isPadded));
  if (isTable && isTitle) return header.start;
  throw unclearHeader(first, header);
}

/** With one column, only its wording or a gap can give a title away, and neither is proof. */
function checkOneColumn(first: CsvRecord, records: readonly CsvRecord[]): void {
  const isComment = ({ cells }: CsvRecord): boolean => cells[0]?.startsWith("#") ?? false;
  const header = isComment(first)
    ? records.find((record) => !isComment(record))
    : records.slice(1, 5).find((record, i) => hasGap(records[i] ?? first, record));
  const isHeading = header === records[1] && /^\p{Lu}\p{Ll}/u.test(first.cells[0] ?? "");
  if (header && (isHeading || !couldBeName(first))) throw unclearHeader(first, header);
}

/** A comment with a comma in it has several cells, as a header does. */
function checkComment(first: CsvRecord, next: CsvRecord | undefined): void {
  const isWords = next?.cells.every((cell) => /^[\p{L}_ ]+$/u.test(cell));
  if (next && isWords && first.cells[0]?.startsWith("# ")) throw unclearHeader(first, next);
}

function unclearHeader(first: CsvRecord, header: CsvRecord): Fault {
  return new Fault(
    "csv-ambiguous",
    `this line could be a title above the header on line ${lineOf(header)}, or the header itself`,
    `If it is a title, say so under load: {file: ..., header_row: ${lineOf(header)}}. If it is the header, set header_row: ${lineOf(first)} and the delimiter.`,
    first,
  );
}

function couldBeName({ cells }: CsvRecord): boolean {
  return /^[\p{L}\d_.-]+$/u.test(cells[0]?.trim() ?? "");
}

function hasGap(above: CsvRecord, below: CsvRecord): boolean {
  return lineOf(below) - positionAt(above.source, above.end).line > 1;
}

/** Column names are distinct words. Cells of data tend to hold numbers, or to recur below. */
function namesColumns(header: CsvRecord, below: readonly CsvRecord[], isPadded: boolean): boolean {
  const names = header.cells.slice(0, filledWidth(header));
  const isName = (name: string, i: number): boolean =>
    /^\s*[\p{L}_][\p{L}_ -]*$/u.test(name) && below.every(({ cells }) => cells[i] !== name);
  const headsNumbers = (_: string, i: number): boolean =>
    below.every(({ cells }) => /\d/.test(cells[i] ?? ""));
  return below.length > 0 && names.every(isName) && (isPadded || names.some(headsNumbers));
}

export function lineOf({ source, start }: CsvRecord): number {
  return positionAt(source, start).line;
}
