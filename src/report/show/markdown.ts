import { code, table } from "../markdown.ts";
import type { Sheet } from "./sheet.ts";

export function showMarkdown(sheets: readonly Sheet[]): string {
  return `${sheets.flatMap(blocksOf).join("\n\n")}\n`;
}

function blocksOf({ kind, name, counts, settings, columns, rows }: Sheet): string[] {
  const header = columns.map(({ title, isField }) => (isField ? code(title) : title));
  const cells = rows.map((row) => row.map(code));
  return [
    `### ${kind}${name ? ` ${code(name)}` : ""}`,
    `${counts}${settings ? `; ${code(settings)}` : ""}`,
    ...(rows.length > 0 ? [table(header, cells)] : []),
  ];
}
