import { CsvError, parse } from "csv-parse/sync";
import { Fault } from "../diagnostics/fault.ts";
import type { Source, Span } from "../model/source.ts";

/** One row of a CSV file, which spans several lines if a cell holds a line break. */
export interface CsvRecord extends Span {
  readonly cells: readonly string[];
  /** Where each cell starts. */
  readonly starts: readonly number[];
}

/** Splits the text from offset `from` into at most `most` records, empty ones included. */
export function readRecords(
  source: Source,
  from: number,
  delimiter: string,
  most?: number,
): CsvRecord[] {
  const { text } = source;
  const records: CsvRecord[] = [];
  let at = from;

  // The parser counts bytes, so offsets are found by laying its cells back over the text.
  const place = (cells: string[]): null => {
    const start = at;
    const starts = cells.map((cell, index) => {
      if (index > 0) at += delimiter.length;
      const cellStart = at;
      const quoted = text[at] === '"';
      at += quoted ? cell.replaceAll('"', '""').length + 2 : cell.length;
      if (!quoted || text.slice(cellStart + 1, at - 1) === cell.replaceAll('"', '""'))
        return cellStart;
      throw brokenQuote("text follows the closing quote of this cell", cellStart);
    });
    records.push({ source, start, end: at, cells, starts });
    at += text.startsWith("\r\n", at) ? 2 : 1;
    return null;
  };

  try {
    parse(text.slice(from), {
      delimiter,
      record_delimiter: ["\r\n", "\n", "\r"],
      relax_column_count: true,
      relax_quotes: true, // `19" rack`
      to: most,
    }).forEach(place);
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    // The records before the open quote are sound, and lead up to it.
    if (Number(error.records) > 0) {
      const last = readRecords(source, from, delimiter, Number(error.records)).at(-1);
      at = last?.end ?? from;
    }
    throw brokenQuote("a quote in this row is never closed", text.indexOf('"', at));
  }
  return records;
}

function brokenQuote(message: string, start: number): Fault {
  const hint =
    'Put quotes around the whole cell, and write each quote inside it twice: "19"" rack".';
  return new Fault("csv-syntax", message, hint, { start, end: start + 1 });
}

export function cellSpan({ source, starts, end }: CsvRecord, index: number): Span {
  return { source, start: starts[index] ?? end, end: (starts[index + 1] ?? end + 1) - 1 };
}

/** The number of cells up to the last one that holds anything. */
export function filledWidth({ cells }: CsvRecord): number {
  return cells.findLastIndex((cell) => cell.trim() !== "") + 1;
}
