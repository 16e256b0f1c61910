import { quote } from "../../core/wording.ts";
import type { CsvTable } from "../../formats/csv/table.ts";
import type { Check, Rule } from "../rule.ts";
import { csvFilesOf } from "./csv-files.ts";

/** What spreadsheets write in front of a sum, in a few languages. */
const TOTAL =
  "(?:grand |sub-?)?total(?:s|e|es)?|totaal|(?:zwischen|gesamt)?summe|sum(?:ma)?|gesamt(?:ergebnis)?";

/** What the first filled cell of a line that is no data looks like. The match is its mark. */
const KINDS: readonly [what: string, pattern: RegExp][] = [
  ["a line of totals", new RegExp(`^(?:${TOTAL})(?= *$| *\\(| *:|(?: \\S+)*: *\\d)`, "i")],
  ["a count of the rows", /^\((?=\d+ rows?(?: affected)?\)$)/],
  ["a ruled line", /^(?::?-{3,}:?|={3,})$/],
  ["a comment", /^#(?= +\S)/],
];

const check: Check = function* (subject) {
  for (const { table } of csvFilesOf(subject)) {
    // One of each kind is enough to have the file looked at.
    const kinds = new Set(KINDS);
    for (let row = 0; row < table.grid.rows; row++) {
      const label = labelOf(table, row);
      for (const kind of kinds) {
        const mark = kind[1].exec(label.trim())?.[0];
        if (!mark) continue;
        const words = [label, label.trim(), mark].flatMap((word) => [word, word.toLowerCase()]);
        if (words.some((word) => subject.recipes?.mentions(word))) continue;
        kinds.delete(kind);
        yield {
          at: table.grid.rowSpan(row),
          message: `this looks like ${kind[0]}, but is a row like any other`,
          hint: `Remove it, or leave it out with a where that compares its cell with ${quote(label)}.`,
        };
      }
    }
  }
};

function labelOf({ grid, columns }: CsvTable, row: number): string {
  for (const column of columns.values()) {
    const cell = grid.cell(row, column);
    if (cell.trim()) return cell;
  }
  return "";
}

export const csvStrayRow: Rule<"csv-stray-row"> = {
  code: "csv-stray-row",
  severity: "warning",
  summary: "A row of a CSV file looks like a total, a comment or a ruled line",
  why: "It would become a resource. There is no warning if a recipe contains the text of its first cell.",
  fix: "Remove the line, or leave it out with `where`.",
  example: {
    files: {
      "disks.csv": `
name,size
web,20
Total,20
`,
      "spec.yaml": `
tf-unfold: 2
load: { disks: disks.csv }
`,
    },
  },
  check,
};
