import type { Ignore } from "../check/ignores.ts";
import { severityOf } from "../diagnostics/codes.ts";
import { type DataPath, indexPaths, isUnder } from "../diagnostics/data-path.ts";
import type { Diagnostic, Finding } from "../diagnostics/report.ts";
import { getOrMake } from "../model/collections.ts";
import { compareText } from "../model/order.ts";
import type { Source, Span } from "../model/source.ts";
import type { Document } from "../read/reader.ts";

/** Gives each finding its severity and data path, drops the silenced ones, and sorts the rest. */
export function toDiagnostics(
  findings: readonly Finding[],
  documents: readonly Document[],
  ignores: readonly Ignore[],
): Diagnostic[] {
  const bySource = new Map(documents.map((document) => [document.root.source, document]));
  const indexes = new Map<Source, (offset: number) => DataPath>();
  const pathOf = ({ source, start }: Span): DataPath | undefined => {
    const document = bySource.get(source);
    return (
      document && [
        ...document.path,
        ...getOrMake(indexes, source, () => indexPaths(document.root))(start),
      ]
    );
  };
  const isSilenced = ({ code, severity, path = [] }: Diagnostic): boolean =>
    severity === "warning" &&
    ignores.some((ignore) => ignore.code === code && (!ignore.at || isUnder(path, ignore.at)));

  return findings
    .map(
      (finding): Diagnostic => ({
        ...finding,
        severity: severityOf(finding.code),
        path: pathOf(finding.at),
      }),
    )
    .filter((diagnostic) => !isSilenced(diagnostic))
    .sort(({ at: a }, { at: b }) => compareText(a.source.name, b.source.name) || a.start - b.start);
}
