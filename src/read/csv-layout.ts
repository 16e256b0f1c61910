// Works out what a CSV file does not say about itself: its delimiter and its header row.
import { Fault } from "../diagnostics/fault.ts";
import { groupBy } from "../model/collections.ts";
import { positionAt, type Source } from "../model/source.ts";
import { type CsvRecord, filledWidth, readRecords } from "./csv-records.ts";

const DELIMITERS = new Map([
  [",", "commas"],
  [";", "semicolons"],
  ["\t", "tabs"],
  ["|", "pipes"],
]);
const SAMPLE = 50;

/** The delimiter that splits the most of the first rows into equally many cells. */
export function detectDelimiter(source: Source, from: number): string {
  const candidates = [...DELIMITERS.keys()]
    .map((delimiter) => ({ delimiter, ...evenness(source, from, delimiter) }))
    .filter(({ rows }) => rows > 0)
    .sort((a, b) => b.rows - a.rows);
  const [best, second] = candidates;
  if (!best || !second || best.rows > second.rows) return best?.delimiter ?? ",";
  throw new Fault(
    "csv-ambiguous",
    `${DELIMITERS.get(best.delimiter)} and ${DELIMITERS.get(second.delimiter)} split this file equally well`,
    `Name the delimiter under load: {file: ..., delimiter: ${JSON.stringify(second.delimiter)}}.`,
    best.first,
  );
}

function evenness(
  source: Source,
  from: number,
  delimiter: string,
): { rows: number; first?: CsvRecord } {
  if (!source.text.includes(delimiter, from)) return { rows: 0 };
  // A wrong delimiter breaks quoted cells at once. A broken quote further down is the file's fault.
  for (let most = SAMPLE; most >= 1; most = Math.floor(most / 2)) {
    try {
      const split = readRecords(source, from, delimiter, most).filter(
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
 * The index of the header among `records`, none of them empty. Lines of one cell above a wider
 * table are its title, unless they could as well be the header of a table whose rows are too long.
 */
export function detectHeader(records: readonly CsvRecord[]): number {
  const index = records.findIndex((record) => filledWidth(record) > 1);
  const [first, header] = [records[0], records[index]];
  if (!first || !header || index === 0) return 0;

  const [title = ""] = first.cells;
  const below = records.slice(index + 1, index + SAMPLE);
  const gap = lineOf(header) - lineOf(records[index - 1] ?? first) > 1;
  const couldBeName = /^[\w.-]+$/.test(title.trim()) && !gap;
  const isTable =
    below.every((record) => record.cells.length > 1) && (below.length > 0 || gap || index === 1);
  if (isTable && (!couldBeName || namesColumns(header, below))) return index;
  throw new Fault(
    "csv-ambiguous",
    `this line could be a title above the header on line ${lineOf(header)}, or the header itself`,
    `Name the header's line under load: {file: ..., header_row: ${lineOf(header)}}.`,
    first,
  );
}

/** Column names are distinct words. Cells of data tend to hold numbers, or to recur below. */
function namesColumns(header: CsvRecord, below: readonly CsvRecord[]): boolean {
  const names = header.cells.slice(0, filledWidth(header));
  return (
    below.length > 0 &&
    names.every(
      (name, i) =>
        /^\s*[\p{L}_][\p{L}_ -]*$/u.test(name) && below.every(({ cells }) => cells[i] !== name),
    )
  );
}

export function lineOf({ source, start }: CsvRecord): number {
  return positionAt(source, start).line;
}
