import { groupBy } from "../../core/collections.ts";
import { compareText } from "../../core/order.ts";
import { counted } from "../../core/wording.ts";
import type { LintResult } from "../../engine/lint-specs.ts";
import { printable } from "../printable.ts";

/** The last lines of `lint`: what it checked only in part, and what it found. */
export function formatSummary({ diagnostics, paths, layers }: LintResult): string {
  const counts = [...groupBy(diagnostics, ({ severity }) => severity)]
    .sort(([a], [b]) => compareText(a, b))
    .map(([severity, { length }]) => counted(length, severity));
  const note = layers.length > 0 ? `${printable(layersNote(layers))}\n` : "";
  return `${note}Checked ${counted(paths.length, "spec")}: ${counts.join(", ") || "no problems"}.\n`;
}

export function layersNote(layers: readonly string[]): string {
  const lead = layers.length === 1 ? "a layer or a loaded file" : "layers or loaded files";
  return `Checked only as ${lead}: ${layers.join(", ")}. If you also use such a file on its own, lint it alone.`;
}
