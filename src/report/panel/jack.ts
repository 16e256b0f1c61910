import type { Look } from "./roles.ts";
import { element, INK, text } from "./xml.ts";

export const JACK = { width: 34, height: 32 } as const;

/** The outline of an RJ45 socket, with its latch at the top or at the bottom. */
const OUTLINES = {
  up: "M1 6H8V3H12V1H22V3H26V6H33V31H1Z",
  down: "M1 26H8V29H12V31H22V29H26V26H33V1H1Z",
} as const;

type Latch = keyof typeof OUTLINES;

/** One port: solid for access, outlined and striped for a trunk, dashed outside a bridge. */
export function jack({ kind, colour, label, letter }: Look, latch: Latch): string {
  const isSolid = kind === "access" || kind === "plain";
  const top = latch === "up" ? 6 : 1;
  const outline = element("path", {
    d: OUTLINES[latch],
    fill: isSolid ? colour : INK.socket,
    stroke: kind === "loose" ? INK.faint : colour,
    "stroke-width": kind === "loose" ? 1 : 1.5,
    "stroke-dasharray": kind === "loose" ? "3 2" : undefined,
    "stroke-linejoin": "round",
  });
  const centred = { x: 17, "text-anchor": "middle", fill: isSolid ? INK.socket : INK.text };
  const isStriped = kind === "trunk";
  const stripes = (letter ? [2, 25] : [2, 7.75, 13.5, 19.25, 25])
    .map((x) => `M${x} ${top + 25}l4 -7h3l-4 7z`)
    .join("");
  const y = top + (isStriped || letter ? 13.5 : 17);
  return [
    outline,
    isStriped ? element("path", { d: stripes, fill: colour }) : "",
    label
      ? text(label, {
          ...centred,
          y,
          "font-size": label.length > 3 ? 11 : 12,
          "font-weight": "bold",
        })
      : "",
    letter ? text(letter, { ...centred, y: top + 23, "font-size": 9 }) : "",
  ].join("");
}

/** Dims what is drawn, and crosses its corner. */
export function disabled(xml: string): string {
  return [
    element("g", { opacity: 0.65 }, xml),
    element("circle", { cx: 29, cy: 4, r: 6, fill: INK.text, stroke: INK.socket }),
    element("path", { d: "M26.5 1.5l5 5m0-5l-5 5", stroke: "#b3001b", "stroke-width": 1.8 }),
  ].join("");
}
