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
  { delimiters, lineBreaks, allowsBareQuotes, most }: Splitting,
  onRecord: (cells: string[]) => void,
): void {
  const bytes = Buffer.from(text);
  try {
    parse(bytes, {
      delimiter: [...delimiters],
      record_delimiter: [...lineBreaks],
      relax_column_count: true,
      relax_quotes: allowsBareQuotes,
      skip_empty_lines: true,
      to: most,
      on_record(cells) {
        onRecord(cells);
        return null; // So that the parser does not keep it.
      },
    });
  } catch (error) {
    const message = error instanceof CsvError && QUOTE_FAULTS[error.code];
    if (!message) throw error;
    // The parser has counted the bytes of all the cells before the broken one.
    const sound = bytes.toString("utf8", 0, Number(error.bytes)).length;
    throw brokenQuote(message, text.indexOf('"', sound));
  }
}

export function brokenQuote(message: string, start: number): Fault {
  const hint =
    'Put quotes around the whole cell, and write each quote inside it twice: "19"" rack".';
  return new Fault("csv-syntax", message, hint, { start, end: start + 1 });
}
