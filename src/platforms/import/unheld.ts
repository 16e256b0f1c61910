import { groupBy } from "../../core/collections.ts";
import { lineAround, type Span } from "../../core/source.ts";
import { fold } from "../../network/selectors/fold.ts";
import type { ImportedSwitch } from "./imported-switch.ts";

/** A line that the spec cannot hold, with all the ports that have the same one. */
export interface UnheldGroup {
  /** The first of them. */
  readonly at: Span;
  /** What may be quoted of it. */
  readonly text: string;
  /** A selector, or empty. */
  readonly owners: string;
  readonly reason: string | undefined;
}

export function unheldGroups({ unheld }: ImportedSwitch): UnheldGroup[] {
  const lines = unheld
    .map((line) => ({ ...line, text: quoted(line.at) }))
    .sort((a, b) => a.at.start - b.at.start);
  return [...groupBy(lines, ({ text, reason }) => `${text}\n${reason}`).values()].map((same) => {
    const [{ at, text, reason }] = same;
    return { at, text, reason, owners: fold(new Set(same.flatMap(({ owner }) => owner ?? []))) };
  });
}

/** The text inside a span on its first line, with a mark if the line goes on. */
export function quoted({ source, start, end }: Span): string {
  const line = lineAround(source, start);
  const text = source.text.slice(start, Math.min(end, line.end));
  return end < line.end ? `${text} ...`.trimStart() : text;
}
