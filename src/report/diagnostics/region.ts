import { positionAt, type Span } from "../../core/source.ts";

/** Counted from 1. The end is the first place after the span. */
export interface Region {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly end_line: number;
  readonly end_column: number;
}

export function regionOf({ source, start, end }: Span): Region {
  const last = positionAt(source, Math.max(start, end));
  return {
    file: source.name,
    ...positionAt(source, start),
    end_line: last.line,
    end_column: last.column,
  };
}
