import type { Problem } from "../../core/diagnostics/finding.ts";
import { quote } from "../../core/wording.ts";
import type { CsvTable } from "../../formats/csv/table.ts";
import type { Rule } from "../rule.ts";
import { csvFilesOf } from "./csv-files.ts";

/** The doubt about a file's code page, if its text reads badly or as well in another. */
export function codePageDoubt({ source, codePage }: CsvTable): Problem | undefined {
  const start = codePage?.garbledAt ?? codePage?.rival?.at;
  if (!codePage || start === undefined) return undefined;
  const { label, rival } = codePage;
  const reading = `this file is not UTF-8, and as ${label} this is ${wordAt(source.text, start)}`;
  const other = rival?.label ?? "windows-1251";
  return {
    at: { source, start, end: start + 1 },
    message: rival
      ? `${reading}, but as ${rival.label} it is ${wordAt(rival.text, start)}`
      : `${reading}, which looks garbled`,
    hint: `Save the file as UTF-8. Or, if that is right, confirm it under load: {file: ..., encoding: ${label}}. If not, name its code page there, such as ${other}.`,
  };
}

function wordAt(text: string, offset: number): string {
  const before = /[^\s",;|]*$/.exec(text.slice(Math.max(offset - 20, 0), offset))?.[0];
  const after = /^[^\s",;|]*/.exec(text.slice(offset, offset + 20))?.[0];
  return quote(`${before}${after}`);
}

export const csvEncoding: Rule<"csv-encoding"> = {
  code: "csv-encoding",
  severity: "warning",
  summary: "The code page of a CSV file is unclear",
  why: "A file that is not Unicode does not name its code page. The wrong one garbles names, and so changes keys.",
  fix: "Save the file as UTF-8, or set [`encoding`](csv.md#options).",
  example: {
    files: {
      "spec.yaml": `
tf-unfold: 2
load: { sites: sites.csv }
`,
    },
    commands: ["printf 'name\\nKo\\350evje\\n' > sites.csv", "tf-unfold lint spec.yaml"],
  },
  check: (subject) => csvFilesOf(subject).flatMap(({ table }) => codePageDoubt(table) ?? []),
};
