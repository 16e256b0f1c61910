import { LIMITS } from "../limits.ts";
import { quote, withCommas } from "../wording.ts";
import { Fault } from "./fault.ts";

export function tooManyRows(table: string, maxRows: number, count?: number): Fault {
  const size = count === undefined ? "too many" : withCommas(count);
  return new Fault(
    "limit-rows",
    `the table ${quote(table)} would have ${size} rows; the limit is ${withCommas(maxRows)}`,
    "Check the ranges and loops, or raise max_rows (--max-rows on the command line).",
  );
}

/** Throws if a table's JSON would be `length` characters, and that is too long. */
export function checkTableLength(table: string, length: number): void {
  if (length <= LIMITS.tableLength) return;
  const message = `the table ${quote(table)} would be larger than ${LIMITS.tableLength / 1024 / 1024} MiB`;
  throw new Fault("limit-value-size", message, "Split the spec, or put less in each row.");
}
