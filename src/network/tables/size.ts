import { checkTableLength, tooManyRows } from "../../core/diagnostics/table-limits.ts";

/** Keeps one table within the limits. Both methods throw a `Fault` when it would not be. */
export interface Size {
  /** Counts rows and characters, where possible before they are made. */
  add(rows: number, length: number): void;
  /** Checks that there is room for `length` more characters. */
  peek(length: number): void;
}

export function sizeOf(table: string, maxRows: number): Size {
  const total = { rows: 0, length: 0 };
  return {
    add(rows, length) {
      total.rows += rows;
      total.length += length;
      if (total.rows > maxRows)
        throw tooManyRows(table, maxRows, rows === total.rows ? rows : undefined);
      checkTableLength(table, total.length);
    },
    peek: (length) => checkTableLength(table, total.length + length),
  };
}
