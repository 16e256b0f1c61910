import { type CsvTable, isCsvTable } from "../../formats/csv/table.ts";
import type { Subject } from "../rule.ts";

/** The CSV files that a spec loads. */
export function csvFilesOf({
  documents,
}: Subject): { table: CsvTable; dataPath: readonly string[] }[] {
  return documents.flatMap(({ root, path }) =>
    isCsvTable(root) ? { table: root, dataPath: path } : [],
  );
}
