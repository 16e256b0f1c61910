import { Report } from "../core/diagnostics/report.ts";
import { NO_ENTRIES } from "../core/node.ts";
import { ignoresOf, silencer } from "../lint/ignores.ts";
import type { Files } from "../spec/files.ts";
import { pathFinder } from "../spec/reader.ts";
import { readVariables } from "../spec/variables.ts";
import { failsRun, severityOf, toDiagnostics } from "./diagnostics.ts";
import { expand } from "./expand.ts";
import { readSpec } from "./read-spec.ts";
import type { Outcome, Request } from "./request.ts";

/** The one way from text to tables, shared by the data source and every command. */
export async function unfold(request: Request, files: Files): Promise<Outcome> {
  const report = new Report();
  const variables = await readVariables(request.vars ?? [], report);
  const { format, reader, spec } = await readSpec(request, variables ?? NO_ENTRIES, files, report);
  const pathOf = pathFinder(reader.documents);
  const isSilenced = silencer(ignoresOf(spec?.merged ?? NO_ENTRIES), pathOf);
  // Where the format makes a guess about a file's text an error, what follows from it is noise.
  const isMisread = report.findings.some(
    (finding) =>
      !finding.isCertain && severityOf(finding, format) === "error" && !isSilenced(finding),
  );
  const result = isMisread
    ? undefined
    : spec && variables && (await expand({ spec, format, variables, isSilenced }, request, reader));

  const findings = report.findings.filter((finding) => finding.isCertain || !isSilenced(finding));
  const diagnostics = toDiagnostics(findings, format, pathOf);
  const fails = failsRun(diagnostics, request.strict);
  if (!result && !fails) throw new Error("a table is missing, but no error says why");
  const { used, globs, missing } = reader;
  return { diagnostics, result: fails ? undefined : result, used, globs, missing };
}
