// Works out what a CSV file does not say about itself: its delimiter and its header row. The first
// line is the header, unless it is a title above a table. Whatever is a guess is kept in the
// layout, for the rules to report.

import { groupBy } from "../../core/collections.ts";
import { Fault } from "../../core/diagnostics/fault.ts";
import type { Source } from "../../core/source.ts";
import { type Delimiters, eachRecord } from "./each-record.ts";
import { isOneWord, isPadded, isSpaced, looksLikeHeader } from "./looks.ts";
import { type CsvRecord, filledWidth, hasGap } from "./record.ts";

/** Where two fit equally well the earlier wins, since text is less likely to contain it. */
const DELIMITERS = ["\t", "|", ";", ","];
const SAMPLE_ROWS = 100;

export interface CsvOptions {
  readonly delimiter?: string;
  /** The header's line in the file, from 1. */
  readonly headerRow?: number;
}

export interface Layout {
  /** The offset of the header. */
  readonly from: number;
  readonly delimiters: Delimiters;
  /** The header and the first rows. */
  readonly sample: readonly CsvRecord[];
  readonly isHeaderGiven: boolean;
  /** The lines above the header that are taken for a title. */
  readonly title: readonly CsvRecord[];
  /** A row that would be the header if the lines above it were a title. */
  readonly rivalHeader?: CsvRecord;
  /** Whether more than one delimiter splits some line, so that the choice depends on the header. */
  readonly isMixed: boolean;
  /** Another delimiter that splits the file as evenly. */
  readonly rivalDelimiter?: string;
}

/** The first records as one delimiter splits them. */
interface Split {
  readonly delimiter: string;
  readonly records: readonly CsvRecord[];
  /** How many of them have the same number of cells, and more than one. */
  readonly evenRows: number;
}

export function layoutOf(source: Source, { delimiter, headerRow }: CsvOptions): Layout {
  const declared = /^"?sep=(.)"?[,;\t]*(?:\r\n?|\n)/i.exec(source.text);
  const top = Math.max(declared?.[0].length ?? 0, offsetOfLine(source.text, headerRow ?? 1));
  const given = delimiter ?? declared?.[1];
  const splits = (given ? [given] : candidatesFor(source, top))
    .map((one) => splitBy(source, top, one, given ? [one] : withSpace(one)))
    .filter(({ evenRows }) => given || evenRows > 0)
    .sort((a, b) => b.evenRows - a.evenRows);

  const records = splits[0]?.records ?? [];
  const index = records.findIndex((record) => filledWidth(record) > 1);
  const above = headerRow ? [] : records.slice(0, Math.max(index, 0));
  const title = isTitle(above, records.slice(above.length)) ? above : [];

  // If the first line is the header, a delimiter that splits only the rows is none.
  const [best, second] =
    index > 0 && title.length === 0 && !given
      ? splits.filter(({ records: [first] }) => first && first.cells.length > 1)
      : splits;
  const header = best?.records[title.length];
  const chosen = best?.delimiter ?? ",";
  // The rows have no say in whether a space belongs to it, or an edit to one would change the others.
  const spaced = !given && header && isSpaced(header);
  const sample = (best ?? splitBy(source, top, chosen, [chosen])).records.slice(title.length);
  return {
    from: title.length > 0 && header ? header.start : top,
    delimiters: spaced ? withSpace(chosen) : [chosen],
    sample,
    isHeaderGiven: headerRow !== undefined,
    title,
    rivalHeader: title.length === 0 && above.length > 0 ? records[index] : undefined,
    isMixed: splits.length > 1,
    rivalDelimiter: second && second.evenRows === best?.evenRows ? second.delimiter : undefined,
  };
}

/** Whether the lines of one cell that are `above` a wider row are the title of a table. */
function isTitle(above: readonly CsvRecord[], [header, ...rows]: readonly CsvRecord[]): boolean {
  const [first, last] = [above[0], above.at(-1)];
  if (!first || !last || !header || isOtherHeader(first, header)) return false;
  // Otherwise they are one column, with a note beside one of its rows or a total below them.
  const isColumn = above.length > 1 && above.every(isOneWord);
  const isSetOff = !isOneWord(first) || hasGap(last, header);
  const hasNames = looksLikeHeader(header, rows);
  if (rows.length === 0)
    return isPadded(first, header) && !isColumn && (hasNames || (isSetOff && above.length === 1));
  const splitRows = rows.filter(({ cells }) => cells.length > 1).length;
  // Below a header of names, a short row is a fault of the table, and no sign of a single column.
  const isTable = splitRows === rows.length || (hasNames && 2 * splitRows > rows.length);
  return isTable && (isSetOff || (hasNames && !isColumn));
}

/** `name,site` above `web;north` is a header, with rows that have the wrong delimiter. */
function isOtherHeader({ cells }: CsvRecord, below: CsvRecord): boolean {
  const names = cells.length === 1 ? (cells[0]?.split(/[\t|;,]/) ?? []) : [];
  return names.length === below.cells.length && names.every((name) => /^[\p{L}_]/u.test(name));
}

function candidatesFor({ name, text }: Source, from: number): string[] {
  const present = DELIMITERS.filter((delimiter) => text.includes(delimiter, from));
  return /\.tsv$/i.test(name) && present.includes("\t") ? ["\t"] : present;
}

function splitBy(source: Source, from: number, delimiter: string, delimiters: Delimiters): Split {
  const records: CsvRecord[] = [];
  try {
    eachRecord(source, { from, delimiters, most: SAMPLE_ROWS }, (record) => records.push(record));
  } catch (error) {
    // A wrong delimiter breaks quoted cells. If this is the right one, reading will say so.
    if (!(error instanceof Fault) || error.code !== "csv-syntax") throw error;
  }
  const wide = records.filter(({ cells }) => cells.length > 1);
  const widths = [...groupBy(wide, ({ cells }) => cells.length).values()];
  return { delimiter, records, evenRows: Math.max(0, ...widths.map(({ length }) => length)) };
}

function withSpace(delimiter: string): Delimiters {
  return [`${delimiter} `, delimiter];
}

function offsetOfLine(text: string, line: number): number {
  const lineBreak = /\r\n?|\n/g;
  for (let count = 1; count < line; count++) if (!lineBreak.test(text)) return text.length;
  return lineBreak.lastIndex;
}
