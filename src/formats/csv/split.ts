import { CsvError, parse } from "csv-parse/sync";
import { Fault } from "../../core/diagnostics/fault.ts";

export interface Splitting {
  /** The spellings of the delimiter, longest first. */
  readonly delimiters: readonly string[];
  /** Longest first. */
  readonly lineBreaks: readonly string[];
  /** Whether a quote may stand inside a cell that has no quotes around it, as in `19" rack`. */
  readonly allowsBareQuotes: boolean;
  /** The number of records after which to stop. */
  readonly most?: number;
}

/** The parser gives all its records at once, so it gets about this many characters at a time. */
const PIECE_LENGTH = 16 * 1024;

const QUOTE_FAULTS: Readonly<Record<string, string>> = {
  CSV_QUOTE_NOT_CLOSED: "a quote in this row is never closed",
  CSV_INVALID_CLOSING_QUOTE: "text follows the closing quote of this cell",
  INVALID_OPENING_QUOTE: "a quote stands inside a cell that has no quotes around it",
};

/**
 * Hands each record of CSV text to `onRecord`, which may throw to stop. An empty line is no record,
 * and records may differ in length. A broken quote is a `Fault` whose range is that quote.
 */
export function splitRecords(
  text: string,
  splitting: Splitting,
  onRecord: (cells: string[]) => void,
): void {
  const lineBreak = new RegExp(splitting.lineBreaks.join("|"), "g");
  let [start, length, left] = [0, PIECE_LENGTH, splitting.most ?? Infinity];
  while (start < text.length && left > 0) {
    lineBreak.lastIndex = start + length;
    const end = lineBreak.test(text) ? lineBreak.lastIndex : text.length;
    const bytes = Buffer.from(text.slice(start, end));
    const { records, error } = parsePiece(bytes, splitting, left);
    // The piece ends at a line break inside a cell.
    if (error?.code === "CSV_QUOTE_NOT_CLOSED" && end < text.length) {
      length = 2 * (end - start);
      continue;
    }
    for (const cells of records) onRecord(cells);
    if (error) {
      // The parser has counted the bytes of all the cells before the broken one.
      const sound = bytes.toString("utf8", 0, Number(error.bytes)).length;
      throw brokenQuote(QUOTE_FAULTS[error.code] ?? "", text.indexOf('"', start + sound));
    }
    [start, length, left] = [end, PIECE_LENGTH, left - records.length];
  }
}

/** At most `most` records, up to the first broken quote. */
function parsePiece(
  bytes: Buffer,
  splitting: Splitting,
  most: number,
): { records: string[][]; error?: CsvError } {
  if (most === 0) return { records: [] };
  try {
    const records = parse(bytes, {
      delimiter: [...splitting.delimiters],
      record_delimiter: [...splitting.lineBreaks],
      relax_column_count: true,
      relax_quotes: splitting.allowsBareQuotes,
      skip_empty_lines: true,
      to: Math.min(most, bytes.length),
    });
    return { records };
  } catch (error) {
    if (!(error instanceof CsvError && error.code in QUOTE_FAULTS)) throw error;
    return { records: parsePiece(bytes, splitting, Number(error.records)).records, error };
  }
}

export function brokenQuote(message: string, start: number): Fault {
  const hint =
    'Put quotes around the whole cell, and write each quote inside it twice: "19"" rack".';
  return new Fault("csv-syntax", message, hint, { start, end: start + 1 });
}
