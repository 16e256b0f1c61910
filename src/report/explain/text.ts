import { fileAndLine } from "../../core/source.ts";
import { aligned, type Line, terminalText } from "../terminal.ts";
import type { Part } from "./parts.ts";

const HEADER = ["SETTING", "VALUE", "SET AT", "BY"];

export function explainText(parts: readonly Part[], colour: boolean): string {
  return terminalText(parts.map(linesOf), colour);
}

/** A value that lost stands in brackets, so that it cannot be taken for the final one. */
function linesOf({ heading, histories }: Part): Line[] {
  const steps = histories.flatMap(({ setting, steps }) =>
    steps.map((step, i) => ({ ...step, setting: i === 0 ? setting : "" })),
  );
  const rows = steps.map(({ setting, value, isFinal, at, selector, notes }) => [
    setting,
    isFinal ? value : `(${value})`,
    fileAndLine(at),
    selector,
    notes.join("; "),
  ]);
  const header = steps.some(({ notes }) => notes.length > 0) ? [...HEADER, "NOTE"] : HEADER;
  const grid = rows.length > 0 ? aligned([header, ...rows]) : [];
  return [
    { text: heading, style: "bold" },
    ...grid.map((text, i): Line => ({ text, style: steps[i - 1]?.isFinal ? undefined : "dim" })),
  ];
}
