import type { Row } from "../../core/table.ts";
import type { Iteration } from "./iteration.ts";
import type { Visited } from "./loops.ts";

/** A row, and the iteration that made it. */
export interface TracedRow {
  readonly row: Row;
  readonly iteration: Iteration;
}

/** What running one recipe or check has shown, for the rules that look at its data and rows. */
export interface Trace {
  readonly outermost: Iteration;
  readonly visited: Visited;
  /** Before rows with one key are put together. A check has none. */
  readonly rows: readonly TracedRow[];
}

export type Inspector = (trace: Trace) => void;
