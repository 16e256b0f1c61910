import type { Series } from "./series.ts";
import type { Span } from "./source.ts";
import type { Value } from "./value.ts";

export interface Row {
  readonly key: string;
  /** Set in every row of a table that has shards, and in no other. */
  readonly shard?: string;
  readonly value: Value;
  /** The value as compact JSON with sorted keys. */
  readonly json: string;
}

/** A table that exists, though its rows are not computed until they are asked for. */
export interface Table {
  /** Where the spec gives rise to it. */
  readonly at: Span;
  readonly sharded: boolean;
  /** In a stable order. Undefined if they cannot be computed; the reason has been reported. */
  rows(): readonly Row[] | undefined;
  /** The same rows in short, for a table whose rows are all in series. */
  series?(): readonly Series[] | undefined;
}
