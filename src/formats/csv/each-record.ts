import { Fault } from "../../core/diagnostics/fault.ts";
import type { Source } from "../../core/source.ts";
import { type CsvRecord, filledWidth } from "./record.ts";
import { brokenQuote, splitRecords } from "./split.ts";

/** The spellings of a file's delimiter, longest first. */
export type Delimiters = readonly [string, ...string[]];

const LINE_BREAKS = ["\r\n", "\n", "\r"];

/** Hands over the records from offset `from` on, or the first `most`. Blank ones are left out. */
export function eachRecord(
  source: Source,
  { from, delimiters, most }: { from: number; delimiters: Delimiters; most?: number },
  onRecord: (record: CsvRecord) => void,
): void {
  const text = source.text.slice(from);
  let at = 0;

  // The parser counts bytes, so offsets are found by laying its cells back over the text.
  const place = (cells: readonly string[]): CsvRecord => {
    while (text[at] === "\n" || text[at] === "\r") at++;
    const start = from + at;
    const bounds: number[] = [];
    for (const cell of cells) {
      if (bounds.length > 0) at += delimiters.find((one) => text.startsWith(one, at))?.length ?? 0;
      const isQuoted = text[at] === '"';
      const typed = isQuoted ? `"${cell.replaceAll('"', '""')}"` : cell;
      if (isQuoted && !text.startsWith(typed, at))
        throw brokenQuote("text follows the closing quote of this cell", at);
      if (text[at] === " " && /^ +"/.test(typed))
        throw brokenQuote("a space stands before the opening quote of this cell", at);
      bounds.push(from + at, from + at + typed.length);
      at += typed.length;
    }
    return { source, start, end: from + at, cells, bounds };
  };

  try {
    const splitting = { delimiters, lineBreaks: LINE_BREAKS, allowsBareQuotes: true, most };
    splitRecords(text, splitting, (cells) => {
      const record = place(cells);
      if (filledWidth(record) > 0) onRecord(record);
    });
  } catch (error) {
    if (!(error instanceof Fault) || error.code !== "csv-syntax") throw error;
    throw brokenQuote(error.message, from + (error.range?.start ?? 0));
  }
}
