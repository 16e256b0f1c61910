import { Fault } from "../../core/diagnostics/fault.ts";
import type { Report } from "../../core/diagnostics/report.ts";
import { LIMITS } from "../../core/limits.ts";
import type { Source } from "../../core/source.ts";
import { withCommas } from "../../core/wording.ts";
import type { CodePageGuess } from "../code-page.ts";
import { eachRecord } from "./each-record.ts";
import { Grid } from "./grid.ts";
import { type CsvOptions, layoutOf } from "./layout.ts";
import { filledWidth } from "./record.ts";
import { ShapeCheck } from "./shape.ts";
import { CsvTable } from "./table.ts";

const MOST_CELLS = 5 * LIMITS.items;

/** Reads a CSV file. Gives undefined, or throws, if any row is in doubt. */
export function readCsv(
  source: Source,
  options: CsvOptions,
  codePage: CodePageGuess | undefined,
  report: Report,
): CsvTable | undefined {
  const layout = layoutOf(source, options);
  checkSize(source.text, layout.delimiters);
  let body: { shape: ShapeCheck; grid: Grid } | undefined;
  eachRecord(source, layout, (record) => {
    if (!body)
      body = {
        shape: new ShapeCheck(record, layout, options.headerRow !== undefined),
        grid: new Grid(source, filledWidth(record)),
      };
    else if (body.shape.fits(record)) body.grid.add(record);
  });
  if (!body) {
    const where = options.headerRow ? ` from line ${options.headerRow} on` : "";
    const hint = "A CSV file needs at least a header row.";
    throw new Fault("empty-file", `this file is empty${where}`, hint);
  }

  const { shape, grid } = body;
  const errors = shape.errors();
  for (const error of errors) report.add(error);
  if (errors.length > 0) return undefined;
  return new CsvTable(shape.header, shape.columns, grid, layout, codePage);
}

function checkSize(text: string, delimiters: readonly string[]): void {
  const count = (part: string): number => {
    let found = 0;
    for (let at = text.indexOf(part); at >= 0; at = text.indexOf(part, at + 1)) found++;
    return found;
  };
  const lines = Math.max(count("\n"), count("\r"));
  // One line is the header.
  if (lines <= LIMITS.items + 1 && lines + Math.max(...delimiters.map(count)) <= MOST_CELLS) return;
  throw new Fault(
    "limit-value-size",
    `this file has more than ${withCommas(LIMITS.items)} rows or ${withCommas(MOST_CELLS)} cells`,
    "Keep only the rows and columns that the tables need.",
  );
}
