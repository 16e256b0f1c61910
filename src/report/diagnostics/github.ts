import type { Diagnostic } from "../../core/diagnostics/finding.ts";
import { printable } from "../printable.ts";
import { regionOf } from "./region.ts";
import { locationOf } from "./text.ts";

function escapeData(text: string): string {
  return printable(text.replace(/[%\r\n]/g, encodeURIComponent));
}

function escapeProperty(text: string): string {
  return escapeData(text).replace(/[:,]/g, encodeURIComponent);
}

/** Workflow commands, which GitHub Actions shows as annotations. */
export function formatGithub(diagnostics: readonly Diagnostic[]): string {
  return diagnostics
    .map(({ severity, code, message, hint, at, related = [] }) => {
      const { file, line, column, end_line, end_column } = regionOf(at);
      // GitHub drops the columns of an annotation that spans lines.
      const end = end_line === line ? `,endLine=${line},endColumn=${end_column}` : "";
      const text = [
        message,
        ...related.map((other) => `${locationOf(other.at)}: ${other.message}`),
        hint,
      ].join("\n");
      return `::${severity} file=${escapeProperty(file)},line=${line},col=${column}${end},title=${code}::${escapeData(text)}\n`;
    })
    .join("");
}
