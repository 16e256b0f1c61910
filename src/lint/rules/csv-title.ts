import type { Problem } from "../../core/diagnostics/finding.ts";
import { lineOf } from "../../core/source.ts";
import { isOneWord, isSpaced, looksLikeHeader } from "../../formats/csv/looks.ts";
import { type CsvRecord, filledWidth, hasGap } from "../../formats/csv/record.ts";
import type { CsvTable } from "../../formats/csv/table.ts";
import type { Rule, Subject } from "../rule.ts";
import { csvFilesOf } from "./csv-files.ts";

/** A title is rarely longer. */
const TOP_ROWS = 4;

/** Two lines, either of which could be the header. */
export interface HeaderDoubt extends Problem {
  readonly table: CsvTable;
  readonly dataPath: readonly string[];
  /** What casts the doubt: only that a title was left out, the file's layout, or its wording. */
  readonly sign: "title" | "layout" | "wording";
}

/** The CSV files whose header is a guess that no recipe confirms by naming one of its columns. */
export function* headerDoubts(subject: Subject): Generator<HeaderDoubt> {
  for (const { table, dataPath } of csvFilesOf(subject)) {
    const { sample, title, isHeaderGiven } = table.layout;
    const [header, ...rows] = sample;
    if (isHeaderGiven || !header) continue;
    const named = (words: readonly string[]): number =>
      words.filter((word) => subject.recipes?.mentions(word.trim().normalize())).length;
    // A word that comes again below is a value, which a recipe may well compare with.
    const namesIn = (record: CsvRecord): number =>
      named(
        record.cells.filter(
          (cell, i) =>
            cell && !rows.some((row) => row.start > record.start && row.cells[i] === cell),
        ),
      );

    const [first] = title;
    if (first) {
      const words = first.cells.flatMap((cell) => cell.split(/[\t|;,]/));
      const inTitle = named(words.filter((word) => word && !dataPath.includes(word)));
      if (namesIn(header) > inTitle) continue;
      const message = `this line is left out as a title, and line ${lineOf(header)} is read as the header`;
      const sign = inTitle > 0 ? "wording" : "title";
      yield { table, dataPath, sign, at: first, message, hint: hint(table, header, first) };
    } else if (namesIn(header) === 0) {
      const byLayout =
        table.layout.rivalHeader ?? belowComment(header, rows) ?? belowGap(header, rows);
      const rival = byLayout ?? belowProse(header, rows) ?? rows.slice(0, TOP_ROWS).find(namesIn);
      if (!rival) continue;
      const message = `this line is read as the header, but could be a title above the header on line ${lineOf(rival)}`;
      const sign = byLayout ? "layout" : "wording";
      yield { table, dataPath, sign, at: header, message, hint: hint(table, header, rival) };
    }
  }
}

function hint({ layout }: CsvTable, taken: CsvRecord, other: CsvRecord): string {
  // The option cannot say "with or without a space", which is how `a, b, c` is read.
  const [exact, spaceless] = layout.delimiters;
  const delimiter = layout.isMixed && !spaceless ? `, delimiter: ${JSON.stringify(exact)}` : "";
  return `If that is right, confirm it under load: {file: ..., header_row: ${lineOf(taken)}${delimiter}}. If line ${lineOf(other)} is the header, set header_row: ${lineOf(other)}.`;
}

function belowComment(first: CsvRecord, rows: readonly CsvRecord[]): CsvRecord | undefined {
  const isComment = ({ cells: [cell = ""] }: CsvRecord): boolean => /^#./.test(cell);
  const next = isComment(first) ? rows.find((row) => !isComment(row)) : undefined;
  if (first.cells.length === 1) return next;
  return next && first.cells[0]?.startsWith("# ") && looksLikeHeader(next, []) ? next : undefined;
}

/** Above one column, a title has as many cells as the table, and only a gap gives it away. */
function belowGap(first: CsvRecord, rows: readonly CsvRecord[]): CsvRecord | undefined {
  if (filledWidth(first) > 1) return undefined;
  const next = rows.slice(0, TOP_ROWS).find((row, i) => hasGap(rows[i - 1] ?? first, row));
  return !isOneWord(first) || (next === rows[0] && isCapitalised(first)) ? next : undefined;
}

/** `Hosts, January` has a space after its comma, and the `name,site` below it has none. */
function belowProse(
  first: CsvRecord,
  [next, ...rest]: readonly CsvRecord[],
): CsvRecord | undefined {
  const isProse = isSpaced(first) && isCapitalised(first);
  return isProse && next && !isSpaced(next) && looksLikeHeader(next, rest) ? next : undefined;
}

function isCapitalised({ cells: [cell = ""] }: CsvRecord): boolean {
  return /^\p{Lu}\p{Ll}/u.test(cell);
}

export const csvTitle: Rule<"csv-title"> = {
  code: "csv-title",
  severity: "warning",
  summary: "A line of a CSV file could be a title or the header",
  why: "With the wrong header, a row is lost or every column has the wrong name. A recipe that names one of the columns confirms the header.",
  fix: "Set [`header_row`](csv.md#options), or remove the title.",
  example: {
    files: {
      "ports.csv": `
Allowed ports
80;443
22;2222
`,
      "spec.yaml": `
tf-unfold: 2
load: { ports: ports.csv }
`,
    },
  },
  check: function* (subject) {
    for (const { at, message, hint } of headerDoubts(subject)) yield { at, message, hint };
  },
};
