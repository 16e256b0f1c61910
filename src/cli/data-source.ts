import { Fault } from "../core/diagnostics/fault.ts";
import { Report } from "../core/diagnostics/report.ts";
import { wholeFile } from "../core/source.ts";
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
  const bytes = await readStdin(stdin, report);
  const query = bytes && (await readQuery(bytes, report));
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

async function readStdin(stdin: Host["stdin"], report: Report): Promise<Uint8Array | undefined> {
  try {
    return await stdin.read();
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    const hint =
      error.code === "limit-file-size"
        ? "Put the data in files, and name the spec with file in place of spec."
        : "Send a JSON query to stdin. For the commands, see --help.";
    const message = error.message.replace("the file", "the query");
    report.add({ code: error.code, at: wholeFile("<query>"), message, hint });
    return undefined;
  }
}
