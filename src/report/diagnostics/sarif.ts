import { isAbsolute, sep } from "node:path";
import { pathToFileURL } from "node:url";
import { VERSION } from "#generated/version";
import type { Span } from "../../core/source.ts";
import type { LintResult } from "../../engine/lint-specs.ts";
import { ALL_RULES } from "../../engine/rules.ts";
import { jsonDocument } from "../printable.ts";
import { regionOf } from "./region.ts";
import { layersNote } from "./summary.ts";

/** SARIF 2.1.0, for code scanning. */
export function formatSarif({ diagnostics, layers }: LintResult): string {
  const codes = [...new Set(diagnostics.map(({ code }) => code))].sort();
  const rules = codes
    .flatMap((code) => ALL_RULES.filter((rule) => rule.code === code))
    .map(({ code, summary, severity, why, fix }) => ({
      id: code,
      shortDescription: { text: summary },
      fullDescription: { text: withoutLinks(why) },
      help: { text: withoutLinks(fix), markdown: withoutLinks(`${why}\n\n**Fix:** ${fix}`) },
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
  const notes =
    layers.length > 0 ? [{ level: "note", message: messageOf(layersNote(layers)) }] : [];
  return jsonDocument({
    $schema: "https://json.schemastore.org/sarif-2.1.0.json",
    version: "2.1.0",
    runs: [
      {
        tool: { driver: { name: "tf-unfold", version: VERSION, rules } },
        invocations: [{ executionSuccessful: true, toolExecutionNotifications: notes }],
        columnKind: "utf16CodeUnits",
        results,
      },
    ],
  });
}

/** The links of a rule lead to pages of the docs, which are not beside a SARIF file. */
function withoutLinks(markdown: string): string {
  return markdown.replace(/\[([^[\]]+)\]\([\w./-]*(?:#[\w-]+)?\)/g, "$1");
}

/**
 * In a SARIF message, `[text](target)` is a link and `{0}` an argument. Some viewers show escapes
 * as they are, so a text gets them only where it could be misread.
 */
function messageOf(text: string): { text: string } {
  const unlinked = text.includes("](") ? text.replace(/[[\]\\]/g, "\\$&") : text;
  return { text: /\{\d+\}/.test(text) ? unlinked.replace(/[{}]/g, "$&$&") : unlinked };
}

function locationOf(span: Span): object {
  const { file, line, column, end_line, end_column } = regionOf(span);
  const uri = isAbsolute(file)
    ? pathToFileURL(file).href
    : file.split(sep).map(encodeURIComponent).join("/");
  const region = { startLine: line, startColumn: column, endLine: end_line, endColumn: end_column };
  return { physicalLocation: { artifactLocation: { uri }, region } };
}
