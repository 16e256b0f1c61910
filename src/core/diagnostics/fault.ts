import type { Span } from "../source.ts";
import type { Code } from "./code.ts";
import type { Finding, Related } from "./finding.ts";

/** Offsets into a piece of text. The end is exclusive. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

/**
 * What code throws when its input does not let it go on. `Report.attempt` catches and records it.
 *
 * Code that sees only a piece of text (a selector, a VLAN list, an expression) gives a range in
 * that text, and the caller that knows the file places it. Work that depends on something which
 * has failed throws the same fault again, since a report records each finding once.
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
    /** Where in the text, or in a file. Without it, all of the text is meant. */
    readonly range?: Range | Span,
    readonly related?: readonly Related[],
  ) {
    this.#hint = hint;
  }

  /** A fault that has its place in a file already. */
  static of({ code, message, hint, at, related }: Finding): Fault {
    return new Fault(code, message, hint, at, related);
  }

  /** The way out, in whole sentences. */
  get hint(): string {
    return typeof this.#hint === "string" ? this.#hint : this.#hint();
  }

  /** Its place in a file, if it has one yet. */
  get at(): Span | undefined {
    return this.range && "source" in this.range ? this.range : undefined;
  }
}
