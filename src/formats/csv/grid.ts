import type { Source, Span } from "../../core/source.ts";

/**
 * The rows of a CSV file as offsets into its text. A string for each cell and an object for each
 * row would take thirty times the memory of the file.
 */
export class Grid {
  /** For each row its start and end, and then those of its cells. */
  #offsets = new Uint32Array(1024);
  #length = 0;
  readonly #stride: number;

  constructor(
    readonly source: Source,
    width: number,
  ) {
    this.#stride = 2 + 2 * width;
  }

  get rows(): number {
    return this.#length / this.#stride;
  }

  /** `bounds` has the start and end of each cell, and at least as many as the grid is wide. */
  add({ start, end }: Span, bounds: readonly number[]): void {
    const at = this.#length;
    this.#length += this.#stride;
    if (this.#length > this.#offsets.length) {
      const larger = new Uint32Array(2 * this.#length);
      larger.set(this.#offsets);
      this.#offsets = larger;
    }
    this.#offsets[at] = start;
    this.#offsets[at + 1] = end;
    for (let i = 2; i < this.#stride; i++) this.#offsets[at + i] = bounds[i - 2] ?? end;
  }

  rowSpan(row: number): Span {
    return this.#spanAt(row * this.#stride);
  }

  cellSpan(row: number, column: number): Span {
    return this.#spanAt(row * this.#stride + 2 + 2 * column);
  }

  cell(row: number, column: number): string {
    const { start, end } = this.cellSpan(row, column);
    const { text } = this.source;
    if (start === end || text[start] !== '"') return text.slice(start, end);
    // A line break in a cell must not depend on the system that saved the file.
    return text
      .slice(start + 1, end - 1)
      .replaceAll('""', '"')
      .replace(/\r\n?/g, "\n");
  }

  #spanAt(at: number): Span {
    return { source: this.source, start: this.#offsets[at] ?? 0, end: this.#offsets[at + 1] ?? 0 };
  }
}
