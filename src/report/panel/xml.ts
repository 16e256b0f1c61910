import { printable } from "../printable.ts";
import { widthOf } from "../width.ts";

/** The picture brings its own background, since an <img> cannot know the colour of its page. */
export const INK = {
  card: "#161b22",
  chassis: "#2d333b",
  edge: "#6e7681",
  socket: "#0d1117",
  text: "#f0f6fc",
  faint: "#b1bac4",
} as const;

/** In fixed-width fonts, so that the width of a text is known without measuring it. */
export const FONT = "ui-monospace,SFMono-Regular,Menlo,Consolas,'DejaVu Sans Mono',monospace";
const ADVANCE = 0.61;

/** Their values are never the user's, so they need no escaping. */
export type Attributes = Readonly<Record<string, string | number | undefined>>;

/** Part of the picture, drawn from its own top left corner. */
export interface Drawing {
  readonly width: number;
  readonly height: number;
  readonly xml: string;
}

export function element(name: string, attributes: Attributes, content?: string): string {
  const pairs = Object.entries(attributes).flatMap(([key, value]) =>
    value === undefined ? [] : ` ${key}="${value}"`,
  );
  return `<${name}${pairs.join("")}${content === undefined ? "/>" : `>${content}</${name}>`}`;
}

export function escaped(text: string): string {
  return printable(text)
    .replace(/[\ufffe\uffff]/g, "\ufffd")
    .replace(/[&<>]/g, (mark) => `&#${mark.charCodeAt(0)};`);
}

export function text(content: string, attributes: Attributes): string {
  return element("text", attributes, escaped(content));
}

export function moved(x: number, y: number, xml: string): string {
  return element("g", { transform: `translate(${x} ${y})` }, xml);
}

export function pixelsOf(content: string, fontSize: number): number {
  return Math.ceil(widthOf(printable(content)) * fontSize * ADVANCE);
}

export function columnsIn(pixels: number, fontSize: number): number {
  return Math.floor(pixels / (fontSize * ADVANCE));
}

/** Lays `items` out like words: left to right, on as many lines of `width` as they need. */
export function flow(items: readonly Drawing[], width: number, gap: number): Drawing[][] {
  const lines: Drawing[][] = [];
  let used = Infinity;
  for (const item of items) {
    if (used + item.width > width) {
      lines.push([]);
      used = 0;
    }
    lines.at(-1)?.push(item);
    used += item.width + gap;
  }
  return lines;
}

/** Puts `items` side by side, or each beneath the one before. */
export function joined(items: readonly Drawing[], along: "width" | "height", gap: number): Drawing {
  let offset = 0;
  const parts = items.map((item) => {
    const xml = along === "width" ? moved(offset, 0, item.xml) : moved(0, offset, item.xml);
    offset += item[along] + gap;
    return xml;
  });
  const most = (side: typeof along): number => Math.max(0, ...items.map((item) => item[side]));
  const size = { width: most("width"), height: most("height"), [along]: Math.max(offset - gap, 0) };
  return { ...size, xml: parts.join("\n") };
}
