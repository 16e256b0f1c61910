import { Report } from "../core/diagnostics/report.ts";
import { asError } from "../engine/diagnostics.ts";
import { unfold } from "../engine/unfold.ts";
import { formatText } from "../report/diagnostics/text.ts";
import { writeTableResult, writeTablesResult } from "../report/protocol.ts";
import { EXIT } from "./command.ts";
import type { Host } from "./host.ts";
import { readQuery } from "./query.ts";

/** Terraform's `external` protocol. Stdout gets a whole result, or nothing. */
export async function answerQuery({ stdin, stdout, stderr, files }: Host): Promise<number> {
  const report = new Report();
  const query = await readQuery(await stdin.read(), report);
  const { diagnostics, result } = query
    ? await unfold(query, files)
    : { diagnostics: report.findings.map(asError), result: undefined };
  if (!result) {
    const isStrict = diagnostics.every(({ severity }) => severity === "warning");
    stderr.write(
      formatText(diagnostics, false) + (isStrict ? "\nWarnings fail because strict is set.\n" : ""),
    );
    return EXIT.failed;
  }
  const [table] = result.tables;
  stdout.writePieces((write) =>
    query?.isSingle && table
      ? writeTableResult(table, write)
      : writeTablesResult(result.tables, diagnostics, write),
  );
  return EXIT.fine;
}
