import { code, table } from "../markdown.ts";
import type { Sheet } from "./sheet.ts";

export function showMarkdown(sheets: readonly Sheet[]): string {
  return `${sheets.flatMap(blocksOf).join("\n\n")}\n`;
}

function blocksOf(sheet: Sheet): string[] {
  const { kind, name, devices, counts, settings, columns, rows } = sheet;
  const header = columns.map(({ title, isField }) => (isField ? code(title) : title));
  const cells = rows.map((row) => row.map(code));
  return [
    `### ${kind}${name ? ` ${code(name)}` : ""}${devices ? ` on ${code(devices)}` : ""}`,
    `${counts}${settings ? `; ${code(settings)}` : ""}`,
    ...(sheet.diagram ? [fenced(sheet.diagram())] : []),
    ...(rows.length > 0 ? [table(header, cells)] : []),
  ];
}

function fenced(diagram: string | undefined): string {
  return diagram
    ? `\`\`\`mermaid\n${diagram}\n\`\`\``
    : "There are too many links to draw. `--device` draws those of one device.";
}
