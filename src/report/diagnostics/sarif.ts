import { isAbsolute, sep } from "node:path";
import { pathToFileURL } from "node:url";
import { VERSION } from "#generated/version";
import type { Diagnostic } from "../../core/diagnostics/finding.ts";
import type { Span } from "../../core/source.ts";
import { ALL_RULES } from "../../engine/rules.ts";
import { jsonDocument } from "../printable.ts";
import { regionOf } from "./region.ts";

/** SARIF 2.1.0, for code scanning. */
export function formatSarif(diagnostics: readonly Diagnostic[]): string {
  const codes = [...new Set(diagnostics.map(({ code }) => code))].sort();
  const rules = codes
    .flatMap((code) => ALL_RULES.filter((rule) => rule.code === code))
    .map(({ code, summary, severity }) => ({
      id: code,
      shortDescription: { text: summary },
      defaultConfiguration: { level: severity },
    }));
  const results = diagnostics.map(({ severity, code, message, hint, at, related = [] }) => ({
    ruleId: code,
    ruleIndex: codes.indexOf(code),
    level: severity,
    message: messageOf(`${message}. ${hint}`),
    locations: [locationOf(at)],
    relatedLocations: related.map((other, id) => ({
      id,
      message: messageOf(other.message),
      ...locationOf(other.at),
    })),
  }));
  return jsonDocument({
    $schema: "https://json.schemastore.org/sarif-2.1.0.json",
    version: "2.1.0",
    runs: [
      {
        tool: { driver: { name: "tf-unfold", version: VERSION, rules } },
        columnKind: "utf16CodeUnits",
        results,
      },
    ],
  });
}

/** In a SARIF message, `[text](target)` is a link and `{0}` an argument. */
function messageOf(text: string): { text: string } {
  return { text: text.replace(/\[([^[\]]*)\](?=\()/g, "\\[$1\\]").replace(/\{\d+\}/g, "{$&}") };
}

function locationOf(span: Span): object {
  const { file, line, column, end_line, end_column } = regionOf(span);
  const uri = isAbsolute(file)
    ? pathToFileURL(file).href
    : file.split(sep).map(encodeURIComponent).join("/");
  const region = { startLine: line, startColumn: column, endLine: end_line, endColumn: end_column };
  return { physicalLocation: { artifactLocation: { uri }, region } };
}
