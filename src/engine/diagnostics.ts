import type { Diagnostic, Finding } from "../core/diagnostics/finding.ts";
import type { Reported } from "../core/diagnostics/report.ts";
import { compareText } from "../core/order.ts";
import type { Format } from "../lint/format.ts";
import type { PathFinder } from "../spec/reader.ts";
import { ALL_RULES } from "./rules.ts";

/** Gives each finding its severity and data path, and sorts them by file and line. */
export function toDiagnostics(
  findings: readonly Reported[],
  format: Format,
  pathOf: PathFinder,
): Diagnostic[] {
  return findings
    .map((reported): Diagnostic => {
      const { isCertain: _, ...finding } = reported;
      return { ...finding, severity: severityOf(reported, format), path: pathOf(finding.at) };
    })
    .sort(({ at: a }, { at: b }) => compareText(a.source.name, b.source.name) || a.start - b.start);
}

export function severityOf({ code, isCertain }: Reported, format: Format): Diagnostic["severity"] {
  const rule = isCertain ? undefined : ALL_RULES.find((known) => known.code === code);
  return rule ? format.severityOfGuess(rule) : "error";
}

/** A finding about the request itself, before any spec is read. */
export function asError(finding: Finding): Diagnostic {
  return { ...finding, severity: "error" };
}

/** Whether a run fails: on an error, or under `strict` on a warning too. */
export function failsRun(diagnostics: readonly Diagnostic[], strict = false): boolean {
  return diagnostics.some(({ severity }) => strict || severity === "error");
}
