import { formatPath } from "../../core/diagnostics/data-path.ts";
import type { Diagnostic } from "../../core/diagnostics/finding.ts";
import { lineOf, positionAt, type Span } from "../../core/source.ts";
import { counted } from "../../core/wording.ts";
import { printable } from "../printable.ts";
import { excerptOf } from "./excerpt.ts";

const MOST_SHOWN = 200;
/** `util.styleText` would do, but Node 20 has it only from 20.12 on. */
const COLOURS = { error: "1;31", warning: "1;33", related: "36", place: "1" } as const;

/** One text a diagnostic. If there are too many to read, errors come first and the rest are counted. */
export function diagnosticTexts(diagnostics: readonly Diagnostic[], colour: boolean): string[] {
  const hidden = diagnostics.length - MOST_SHOWN;
  if (hidden <= 0) return diagnostics.map((diagnostic) => render(diagnostic, colour));
  const shown = diagnostics
    .toSorted((a, b) => Number(a.severity !== "error") - Number(b.severity !== "error"))
    .slice(0, MOST_SHOWN);
  return [
    ...diagnosticTexts(shown, colour),
    `... and ${counted(hidden, "more diagnostic")}. lint --format json lists them all.`,
  ];
}

export function formatText(diagnostics: readonly Diagnostic[], colour: boolean): string {
  return diagnosticTexts(diagnostics, colour)
    .map((text) => `${text}\n`)
    .join("\n");
}

/** Every line but the first starts with a space, since Terraform re-wraps those that do not. */
function render(
  { severity, code, message, hint, at, related = [], path }: Diagnostic,
  colour: boolean,
): string {
  const paint = (role: keyof typeof COLOURS, text: string): string =>
    colour ? `\x1b[${COLOURS[role]}m${text}\x1b[0m` : text;

  const width = Math.max(
    ...[at, ...related.map((other) => other.at)].map((span) => String(lineOf(span)).length),
  );
  const excerpt = (span: Span, role: keyof typeof COLOURS): string[] => {
    const { line, marker } = excerptOf(span);
    return line === ""
      ? []
      : [
          `  ${String(lineOf(span)).padStart(width)} | ${line}`,
          `  ${" ".repeat(width)} | ${paint(role, marker)}`,
        ];
  };
  return [
    `${paint("place", `${locationOf(at)}:`)} ${paint(severity, `${severity}[${code}]`)}: ${printable(message)}`,
    ...excerpt(at, severity),
    ...(at.source.inline && path?.length ? [`  at: ${printable(formatPath(path))}`] : []),
    ...related.flatMap((other) => [
      `  ${locationOf(other.at)}: ${printable(other.message)}`,
      ...excerpt(other.at, "related"),
    ]),
    `  help: ${printable(hint)}`,
  ].join("\n");
}

/** `switch.yaml:7:12` */
export function locationOf({ source, start }: Span): string {
  const { line, column } = positionAt(source, start);
  return `${printable(source.name)}:${line}:${column}`;
}
