import { aligned, type Line, terminalText } from "../terminal.ts";
import type { Sheet } from "./sheet.ts";

export function showText(sheets: readonly Sheet[], colour: boolean): string {
  return terminalText(sheets.map(linesOf), colour);
}

function linesOf({ kind, name, devices, counts, settings, columns, rows }: Sheet): Line[] {
  const title = `${kind}${name ? ` ${name}` : ""}${devices ? ` on ${devices}` : ""}`;
  const heading = `${title}: ${counts}${settings ? ` (${settings})` : ""}`;
  const header = columns.map(({ title, isField }) => (isField ? title : title.toUpperCase()));
  // A dash leads the eye across a gap. At the end of a line there is nothing to lead it to.
  const dashed = (row: readonly string[]): string[] =>
    row.slice(0, row.findLastIndex(Boolean) + 1).map((cell) => cell || "-");
  const grid = rows.length > 0 ? aligned([header, ...rows.map(dashed)]) : [];
  return [
    { text: heading, style: "bold" },
    ...grid.map((text, i): Line => ({ text, style: i === 0 ? "dim" : undefined })),
  ];
}
