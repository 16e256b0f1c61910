import type { Span } from "../../core/source.ts";

/** One row of a CSV file, which spans several lines if a cell contains a line break. */
export interface CsvRecord extends Span {
  readonly cells: readonly string[];
  /** Where each cell starts and ends, with its quotes: two offsets a cell. */
  readonly bounds: readonly number[];
}

export function cellSpan({ source, bounds, end }: CsvRecord, index: number): Span {
  return { source, start: bounds[2 * index] ?? end, end: bounds[2 * index + 1] ?? end };
}

/** The number of cells up to the last one that is not blank. */
export function filledWidth({ cells }: CsvRecord): number {
  return cells.findLastIndex((cell) => cell.trim() !== "") + 1;
}

/** Whether an empty row stands between two records. */
export function hasGap(above: CsvRecord, below: CsvRecord): boolean {
  const between = above.source.text.slice(above.end, below.start);
  return /[\r\n].*[\r\n]/s.test(between.replace("\r\n", "\n"));
}
