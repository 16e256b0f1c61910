import { type Source, type Span, textOf } from "../../core/source.ts";
import { Spans } from "../spans.ts";
import type { CsvRecord } from "./record.ts";

/**
 * The rows of a CSV file as places in its text. A string for each cell and an object for each row
 * would take many times the memory of the file.
 */
export class Grid {
  readonly #rows: Spans;
  readonly #cells: Spans;

  constructor(
    source: Source,
    private readonly width: number,
  ) {
    this.#rows = new Spans(source);
    this.#cells = new Spans(source);
  }

  get rows(): number {
    return this.#rows.length;
  }

  add({ start, end, bounds }: CsvRecord): void {
    this.#rows.add(start, end);
    for (let i = 0; i < this.width; i++)
      this.#cells.add(bounds[2 * i] ?? end, bounds[2 * i + 1] ?? end);
  }

  rowSpan(row: number): Span {
    return this.#rows.at(row);
  }

  cellSpan(row: number, column: number): Span {
    return this.#cells.at(row * this.width + column);
  }

  cell(row: number, column: number): string {
    const typed = textOf(this.cellSpan(row, column));
    if (!typed.startsWith('"')) return typed;
    // A line break in a cell must not depend on the system that saved the file.
    return typed.slice(1, -1).replaceAll('""', '"').replace(/\r\n?/g, "\n");
  }
}
