// The Markdown in which figures are reported.
import type { Timing } from "./measure.ts";

export function table(header: readonly string[], rows: readonly (readonly string[])[]): string {
  const line = (cells: readonly string[]): string => `| ${cells.join(" | ")} |\n`;
  return `${line(header)}|${"---|".repeat(header.length)}\n${rows.map(line).join("")}`;
}

/** `2.9 s (2.8–3.1), 310 MB`: the median, the spread and the peak memory. */
export function cell({ median, least, most, megabytes }: Timing): string {
  const show = (seconds: number): string =>
    median < 1 ? (seconds * 1000).toFixed(0) : seconds.toFixed(1);
  const memory = megabytes === undefined ? "" : `, ${count(Math.round(megabytes))} MB`;
  return `${show(median)} ${median < 1 ? "ms" : "s"} (${show(least)}–${show(most)})${memory}`;
}

export function ratio(a: number | undefined, b: number | undefined): string {
  return a === undefined || b === undefined ? "" : `${(a / b).toFixed(1)}x`;
}

export function count(number: number): string {
  return number.toLocaleString("en-US");
}
