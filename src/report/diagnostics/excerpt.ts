import { lineAround, type Span } from "../../core/source.ts";
import { printable } from "../printable.ts";
import { widthOf } from "../width.ts";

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
