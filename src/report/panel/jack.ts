import type { Look } from "./roles.ts";
import { element, INK, pixelsOf, text } from "./xml.ts";

export const JACK = { width: 34, height: 32 } as const;

/** The outline of an RJ45 socket, with its latch at the top or at the bottom. */
const OUTLINES = {
  up: "M1 6H8V3H12V1H22V3H26V6H33V31H1Z",
  down: "M1 26H8V29H12V31H22V29H26V26H33V1H1Z",
} as const;

type Latch = keyof typeof OUTLINES;

/** One port: solid for access, striped for a trunk, dashed outside a bridge, slashed if unused. */
export function jack({ kind, colour, label, tagged, letter }: Look, latch: Latch): string {
  const isSolid = kind === "access" || kind === "plain";
  const isIdle = kind === "loose" || kind === "unused";
  const top = latch === "up" ? 6 : 1;
  const outline = element("path", {
    d: OUTLINES[latch],
    fill: isSolid ? colour : INK.socket,
    stroke: isIdle ? INK.faint : colour,
    "stroke-width": isIdle ? 1 : 1.5,
    "stroke-dasharray": kind === "loose" ? "3 2" : undefined,
    "stroke-linejoin": "round",
  });
  const centred = { x: 17, "text-anchor": "middle", fill: isSolid ? INK.socket : INK.text };
  const isStriped = kind === "trunk";
  const stripes = (letter ? [2, 25] : [2, 7.75, 13.5, 19.25, 25])
    .map((x) => `M${x} ${top + 25}l4 -7h3l-4 7z`)
    .join("");
  const small = [letter, tagged].filter(Boolean).join("");
  const y = top + (isStriped || small ? 13.5 : 17);
  return [
    outline,
    isStriped ? element("path", { d: stripes, fill: colour }) : "",
    kind === "unused" ? element("path", { d: `M5 ${top + 21}l24 -17`, stroke: INK.faint }) : "",
    label
      ? text(label, {
          ...centred,
          y,
          "font-size": label.length > 3 ? 11 : 12,
          "font-weight": "bold",
        })
      : "",
    small ? text(small, { ...centred, y: top + 23, "font-size": 9 }) : "",
  ].join("");
}

/** Marks a port with the number of its bond, in the corner that `disabled` leaves free. */
export function bondMark(number: number): string {
  const label = String(number);
  const width = pixelsOf(label, 9) + 6;
  return (
    element("rect", {
      x: -1,
      y: -2,
      width,
      height: 11,
      rx: 3,
      fill: INK.text,
      stroke: INK.socket,
    }) + text(label, { x: 2, y: 7, fill: INK.socket, "font-size": 9, "font-weight": "bold" })
  );
}

/** Dims what is drawn, and crosses its corner. */
export function disabled(xml: string): string {
  return [
    element("g", { opacity: 0.65 }, xml),
    element("circle", { cx: 29, cy: 4, r: 6, fill: INK.text, stroke: INK.socket }),
    element("path", { d: "M26.5 1.5l5 5m0-5l-5 5", stroke: "#b3001b", "stroke-width": 1.8 }),
  ].join("");
}
