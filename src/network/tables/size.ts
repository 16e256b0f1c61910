import { Fault } from "../../core/diagnostics/fault.ts";
import { checkTableLength, tooManyRows } from "../../core/diagnostics/table-limits.ts";
import { weigh } from "../../core/heap.ts";

/** Keeps one table within the limits. Both methods throw a `Fault` when it would not be. */
export interface Size {
  /** Counts rows and characters, where possible before they are made. */
  add(rows: number, length: number): void;
  /** Checks that there is room for `length` more characters. */
  peek(length: number): void;
}

/** `moreHelp` is for a table of several devices, whose rows are not all counted at once. */
export function sizeOf(table: string, maxRows: number, moreHelp = ""): Size {
  const total = { rows: 0, length: 0 };
  return {
    add(rows, length) {
      total.rows += rows;
      total.length += length;
      if (total.rows > maxRows) {
        const count = rows === total.rows && !moreHelp ? rows : undefined;
        const { code, message, hint } = tooManyRows(table, maxRows, count);
        throw new Fault(code, message, hint + moreHelp);
      }
      checkTableLength(table, total.length);
      weigh("row", rows);
      weigh("rowCharacter", length);
    },
    peek: (length) => checkTableLength(table, total.length + length),
  };
}
