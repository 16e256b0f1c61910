// What a header, a title and a row tend to look like. Nothing here is proof.
import { type CsvRecord, filledWidth } from "./record.ts";

/** Column names are words, and unlike the cells of a row they do not come again below. */
export function looksLikeHeader(record: CsvRecord, below: readonly CsvRecord[]): boolean {
  return record.cells.slice(0, filledWidth(record)).every((cell, i) => {
    const isWords = /^\s*[\p{L}_][\p{L}_ -]*$/u.test(cell);
    return isWords && below.every(({ cells }) => cells[i] !== cell);
  });
}

/** A line of one word is as likely the name of a column, or a value in it, as a title. */
export function isOneWord({ cells }: CsvRecord): boolean {
  return /^[\p{L}\d_.-]+$/u.test(cells[0]?.trim() ?? "");
}

/** A spreadsheet fills the line of a title up to the width of the table. */
export function isPadded(title: CsvRecord, header: CsvRecord): boolean {
  return title.cells.length >= filledWidth(header);
}

/** Typed as `a, b, c`, when it is split with the space as part of the delimiter. */
export function isSpaced(record: CsvRecord): boolean {
  const names = record.cells.slice(0, filledWidth(record));
  const followsSpace = (i: number): boolean =>
    record.source.text[(record.bounds[2 * i] ?? 0) - 1] === " ";
  return (
    names.length > 1 &&
    names.every((name, i) => name === name.trim() && (i === 0 || followsSpace(i)))
  );
}
