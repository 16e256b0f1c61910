// What format 1 says about its files. Its guesses that were released as errors stay errors, and it
// gets no new warning about a file that it evidently reads well.
import type { Problem } from "../../core/diagnostics/finding.ts";
import { isOneWord, isPadded } from "../../formats/csv/looks.ts";
import { filledWidth, hasGap } from "../../formats/csv/record.ts";
import type { Rule, Subject } from "../../lint/rule.ts";
import {
  ambiguousScalar,
  checkScalars,
  isUnquoted,
  readsOtherwise,
  type ScalarCheck,
  textOrOther,
} from "../../lint/rules/ambiguous-scalar.ts";
import { tiedDelimiters } from "../../lint/rules/csv-delimiter.ts";
import { codePageDoubt } from "../../lint/rules/csv-encoding.ts";
import { csvFilesOf } from "../../lint/rules/csv-files.ts";
import { csvTitle, type HeaderDoubt, headerDoubts } from "../../lint/rules/csv-title.ts";
import { encoding } from "../../lint/rules/files.ts";

const DATE = /^\d{4}-(?:0?[1-9]|1[0-2])-(?:0?[1-9]|[12]\d|3[01])(?:[ t]\d\d?:\d\d?:\d\d?\S*)?$/;

/** Keys and dates too. */
const checkText: ScalarCheck = (value, at, isKey) => {
  if (!isUnquoted(value, at)) return undefined;
  if (DATE.test(value)) return readsOtherwise(value, at, "a timestamp");
  if (/^(?:~|null|Null|NULL)$/.test(value)) return readsOtherwise(value, at, "null");
  return textOrOther(value, at, isKey);
};

function severityOf({ table, sign }: HeaderDoubt): Rule["severity"] | undefined {
  const { title, sample, delimiters } = table.layout;
  const [first, last, [header, ...rows]] = [title[0], title.at(-1), sample];
  if (!first || !last || !header) return sign === "layout" ? "error" : "warning";

  const names = header.cells.slice(0, filledWidth(header));
  const column = (i: number): string[] => rows.map(({ cells }) => cells[i] ?? "");
  const areNames = names.every(
    (name, i) => /^\s*[\p{L}_]/u.test(name) && !column(i).includes(name),
  );
  const headsNumbers =
    rows.length > 0 &&
    names.some((name, i) => !/\d/.test(name) && column(i).every((cell) => /\d/.test(cell)));
  const isSetOff = hasGap(last, header) || (isPadded(first, header) && names.length > 2);
  if (sign === "title" && areNames && (headsNumbers || isSetOff)) return undefined;
  if (isPadded(first, header) || hasGap(last, header)) return "warning";
  if (isOneWord(first)) return "error";
  // The items of a list in one cell are rarely separated by the usual delimiters of a file.
  return sign === "title" && areNames && /^[,\t]/.test(delimiters[0]) ? undefined : "warning";
}

function headerProblems(subject: Subject, severity: Rule["severity"]): Problem[] {
  return [...headerDoubts(subject)]
    .filter((doubt) => severityOf(doubt) === severity)
    .filter(({ dataPath: [name = ""] }) => severity === "error" || subject.isRead(name))
    .map(({ at, message, hint }) => ({ at, message, hint }));
}

export const csvAmbiguous: Rule<"csv-ambiguous"> = {
  code: "csv-ambiguous",
  severity: "error",
  isGuess: true,
  summary: "The delimiter or header of a CSV file is unclear",
  why: "The file can be read in two ways that give different rows.",
  fix: "Set [`delimiter` or `header_row`](csv.md#options).",
  example: {
    files: {
      "hosts.csv": `
name;zone,size
web;a,small
`,
      "spec.yaml": `
load: { hosts: hosts.csv }
`,
    },
  },
  check: (subject) => [...tiedDelimiters(subject), ...headerProblems(subject, "error")],
};

export const FORMAT_1_FILE_CHECKS = [
  csvAmbiguous,
  {
    ...encoding,
    // Text that reads well as Windows-1252 is taken for that, whatever else it could be.
    check: (subject: Subject) =>
      csvFilesOf(subject).flatMap(({ table }) => {
        const { label, garbledAt } = table.codePage ?? {};
        return (
          ((label !== "windows-1252" || garbledAt !== undefined) && codePageDoubt(table)) || []
        );
      }),
  },
  { ...csvTitle, check: (subject: Subject) => headerProblems(subject, "warning") },
  { ...ambiguousScalar, check: (subject: Subject) => checkScalars(subject, checkText) },
];
