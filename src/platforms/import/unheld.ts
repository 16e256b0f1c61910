import { groupBy } from "../../core/collections.ts";
import { lineAround, type Span } from "../../core/source.ts";
import { formatRuns } from "../../network/vlans/runs.ts";
import type { ImportedSwitch, UnheldLine } from "./imported-switch.ts";
import { selectorFor } from "./selector.ts";
import { declaresVlans, undeclaredVlans } from "./vlan-spelling.ts";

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

export function unheldGroups(imported: ImportedSwitch): UnheldGroup[] {
  const lines = [...imported.unheld, ...unheldVlans(imported)]
    .map((line) => ({ ...line, text: quoted(line.at) }))
    .sort((a, b) => a.at.start - b.at.start);
  return [...groupBy(lines, ({ text, reason }) => `${text}\n${reason}`).values()].map((same) => {
    const [{ at, text, reason }] = same;
    return {
      at,
      text,
      reason,
      owners: selectorFor([...new Set(same.flatMap(({ owner }) => owner ?? []))]),
    };
  });
}

function unheldVlans(imported: ImportedSwitch): UnheldLine[] {
  const [first] = imported.vlans;
  if (!first || declaresVlans(imported)) return [];
  const missing = shortened(formatRuns(undeclaredVlans(imported)));
  const reason = `no VLAN is managed, since ports use ${missing}, which the config does not create`;
  return [{ at: first.at, reason }];
}

function shortened(list: string): string {
  return list.replace(/^(.{40}[^,]*),.*/, "$1,...");
}

/** The text inside a span on its first line, with a mark if the line goes on. */
export function quoted({ source, start, end }: Span): string {
  const line = lineAround(source, start);
  const text = source.text.slice(start, Math.min(end, line.end));
  // An export wraps a long line with a backslash.
  if (end > line.end) return `${text.replace(/ ?\\$/, "")} ...`;
  return end < line.end ? `${text} ...`.trimStart() : text;
}
