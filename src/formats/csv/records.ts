import { Fault } from "../../core/diagnostics/fault.ts";
import type { Source, Span } from "../../core/source.ts";
import { brokenQuote, splitRecords } from "./split.ts";

/** One row of a CSV file, which spans several lines if a cell holds a line break. */
export interface CsvRecord extends Span {
  readonly cells: readonly string[];
  /** Where each cell starts. */
  readonly starts: readonly number[];
}

/** The spellings of a file's delimiter, longest first. */
export type Delimiters = readonly [string, ...string[]];

/** Splits the text from offset `from` into at most `most` records. Empty lines are none. */
export function readRecords(
  source: Source,
  from: number,
  delimiters: Delimiters,
  most?: number,
): CsvRecord[] {
  const { text } = source;
  let at = from;

  // The parser counts bytes, so offsets are found by laying its cells back over the text.
  const place = (cell: string, index: number): number => {
    if (index > 0) at += delimiters.find((spelling) => text.startsWith(spelling, at))?.length ?? 0;
    const start = at;
    const quoted = text[at] === '"';
    const typed = quoted ? `"${cell.replaceAll('"', '""')}"` : cell;
    if (quoted && !text.startsWith(typed, at))
      throw brokenQuote("text follows the closing quote of this cell", start - from);
    if (text[at] === " " && /^ +"/.test(typed))
      throw brokenQuote("a space stands before the opening quote of this cell", start - from);
    at += typed.length;
    return start;
  };
  const toRecord = (cells: string[]): CsvRecord => {
    while (text[at] === "\n" || text[at] === "\r") at++;
    const start = at;
    const starts = cells.map(place);
    return { source, start, end: at, cells: cells.some(hasCr) ? cells.map(withLf) : cells, starts };
  };

  const records: CsvRecord[] = [];
  const splitting = { delimiters, lineBreaks: ["\r\n", "\n", "\r"], allowsBareQuotes: true, most };
  try {
    splitRecords(text.slice(from), splitting, (cells) => records.push(toRecord(cells)));
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    throw brokenQuote(error.message, from + (error.range?.start ?? 0));
  }
  return records;
}

function hasCr(cell: string): boolean {
  return cell.includes("\r");
}

/** A line break in a cell must not depend on the system that saved the file. */
function withLf(cell: string): string {
  return cell.replace(/\r\n?/g, "\n");
}

export function cellSpan({ source, starts, end }: CsvRecord, index: number): Span {
  return { source, start: starts[index] ?? end, end: (starts[index + 1] ?? end + 1) - 1 };
}

/** The number of cells up to the last one that holds anything. */
export function filledWidth({ cells }: CsvRecord): number {
  return cells.findLastIndex((cell) => cell.trim() !== "") + 1;
}
