import { lineAround, type Span } from "../../model/source.ts";
import { printable } from "../printable.ts";

/** A longer line, such as all of an inline spec, is cut to the part around the marker. */
const WIDTH = 100;
const LEAD = 30;

/** The line on which a span starts, and the marker to print beneath it. */
export function excerptOf({ source, start, end }: Span): { line: string; marker: string } {
  const whole = lineAround(source, start);
  const from = Math.min(start, whole.end);
  const left =
    whole.end - whole.start > WIDTH && from - whole.start > WIDTH - LEAD
      ? from - LEAD
      : whole.start;
  const right = Math.min(whole.end, left + WIDTH);
  const to = Math.min(Math.max(end, from), right);

  const show = (a: number, b: number): string =>
    printable(source.text.slice(a, b).replaceAll("\t", " "));
  const before = (left > whole.start ? "..." : "") + show(left, from);
  return {
    line: (before + show(from, right) + (right < whole.end ? "..." : "")).replace(/ +$/, ""),
    marker: " ".repeat(widthOf(before)) + "^".repeat(Math.max(widthOf(show(from, to)), 1)),
  };
}

/** Columns on a terminal: none for an accent, and two for an ideograph or, by its length, an emoji. */
function widthOf(text: string): number {
  return text
    .replace(/[\u0300-\u036f]|[\u200b-\u200d]|\ufe0f/g, "")
    .replace(/[\u2e80-\ud7a3\uff01-\uff60]/g, "  ").length;
}
