import type { Code } from "./codes.ts";

/** Offsets into a piece of text. The end is exclusive. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

/**
 * Thrown by code that sees one piece of text (a selector, a VLAN list, an expression) but not the
 * file around it. The caller that knows the file turns it into a diagnostic.
 *
 * It is no `Error`, since `try()` may catch one a row, and recording a stack is slow.
 */
export class Fault {
  readonly #hint: string | (() => string);

  constructor(
    readonly code: Code,
    /** What is wrong: lower case, no full stop. */
    readonly message: string,
    /** A function, where the hint is costly to work out and may never be read. */
    hint: string | (() => string),
    /** Where in the text. Without it, all of the text is meant. */
    readonly range?: Range,
  ) {
    this.#hint = hint;
  }

  /** The way out, in whole sentences. */
  get hint(): string {
    return typeof this.#hint === "string" ? this.#hint : this.#hint();
  }
}
