import { printable } from "./printable.ts";
import { widthOf } from "./width.ts";

const STYLES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33 } as const;
/** A cell this much longer than is usual in its column pushes only its own line along. */
const MOST_PADDING = 64;

export type Style = keyof typeof STYLES;

/** One line of output. Its text may be the user's. */
export interface Line {
  readonly text: string;
  readonly style?: Style;
}

/** A header and its rows as indented lines, in columns. From `numbersFrom` on, to the right. */
export function aligned(rows: readonly (readonly string[])[], numbersFrom = Infinity): string[] {
  const cells = rows.map((row) => row.map(printable));
  const widths = (cells[0] ?? []).map((_, i) => {
    const sorted = Uint32Array.from(cells, (row) => widthOf(row[i] ?? "")).sort();
    const median = sorted[sorted.length >> 1] ?? 0;
    return sorted.findLast((width) => width <= median + MOST_PADDING);
  });
  const padded = (cell: string, i: number): string => {
    const space = " ".repeat(Math.max((widths[i] ?? 0) - widthOf(cell), 0));
    return i >= numbersFrom ? space + cell : cell + space;
  };
  return cells.map((row) => `  ${row.map(padded).join("  ")}`.trimEnd());
}

/** Paragraphs with a blank line between them. Empty ones are left out. */
export function terminalText(paragraphs: readonly (readonly Line[])[], colour: boolean): string {
  const render = ({ text, style }: Line): string =>
    colour && style ? `\x1b[${STYLES[style]}m${printable(text)}\x1b[0m\n` : `${printable(text)}\n`;
  return paragraphs
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.map(render).join(""))
    .join("\n");
}
