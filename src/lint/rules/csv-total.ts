import { quote } from "../../core/diagnostics/suggest.ts";
import type { Check, Rule } from "../rule.ts";
import { csvFilesOf } from "./csv-files.ts";

/** What spreadsheets write in front of a sum, in a few languages. */
const TOTAL =
  /^(?:(?:grand |sub-?)?total(?:s|e|es)?|totaal|sum(?:me|ma)?|gesamt(?:summe|ergebnis)?)\s*:?$/i;

const check: Check = function* (subject) {
  for (const { table } of csvFilesOf(subject)) {
    const { grid, columns } = table;
    const last = grid.rows - 1;
    const cells = last > 0 ? [...columns.values()].map((column) => grid.cell(last, column)) : [];
    const label = cells.find((cell) => cell.trim()) ?? "";
    const isHandled = [label, label.toLowerCase()].some((word) => subject.recipes?.mentions(word));
    if (!TOTAL.test(label.trim()) || isHandled) continue;
    yield {
      at: grid.rowSpan(last),
      message: "this looks like a line of totals, but is a row like any other",
      hint: `Remove it, or leave it out with a where that compares its cell with ${quote(label)}.`,
    };
  }
};

export const csvTotal: Rule<"csv-total"> = {
  code: "csv-total",
  severity: "warning",
  summary: "The last row of a CSV file looks like a line of totals",
  why: "It would become a resource. There is no warning if a recipe contains its label.",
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
