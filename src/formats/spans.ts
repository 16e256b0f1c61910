import type { Source, Span } from "../core/source.ts";

/** A growing list of places in one source. It takes eight bytes for each, and none of the heap. */
export class Spans {
  #offsets = new Uint32Array(64);
  #length = 0;

  constructor(readonly source: Source) {}

  get length(): number {
    return this.#length;
  }

  add(start: number, end: number): void {
    const at = 2 * this.#length++;
    if (at === this.#offsets.length) {
      const larger = new Uint32Array(2 * at);
      larger.set(this.#offsets);
      this.#offsets = larger;
    }
    this.#offsets[at] = start;
    this.#offsets[at + 1] = end;
  }

  at(index: number): Span {
    const [start = 0, end = 0] = [this.#offsets[2 * index], this.#offsets[2 * index + 1]];
    return { source: this.source, start, end };
  }
}
