import { Report } from "../diagnostics/report.ts";
import { toDiagnostics } from "../pipeline/diagnostics.ts";
import { unfold } from "../pipeline/unfold.ts";
import { formatText } from "../write/diagnostics/text.ts";
import { writeTableResult, writeTablesResult } from "../write/protocol.ts";
import { EXIT } from "./command.ts";
import type { Host } from "./host.ts";
import { readQuery } from "./query.ts";

/** Terraform's `external` protocol. Stdout gets a whole result, or nothing. */
export async function answerQuery({ stdin, stdout, stderr, files }: Host): Promise<number> {
  const report = new Report();
  const query = await readQuery(await stdin.read(), report);
  const { diagnostics, result } = query
    ? await unfold(query, files)
    : { diagnostics: toDiagnostics(report.findings, [], []), result: undefined };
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
