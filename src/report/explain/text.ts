import { fileAndLine } from "../../core/source.ts";
import { aligned, type Line, terminalText } from "../terminal.ts";
import type { Part } from "./parts.ts";

export function explainText(parts: readonly Part[], colour: boolean): string {
  return terminalText(parts.map(linesOf), colour);
}

/** A value that lost stands in brackets, so that it cannot be taken for the final one. */
function linesOf({ heading, histories }: Part): Line[] {
  const steps = histories.flatMap(({ setting, steps }) =>
    steps.map((step, i) => ({ ...step, setting: i === 0 ? setting : "" })),
  );
  const hasDevices = steps.some(({ device }) => device);
  const rows = steps.map(({ setting, value, isFinal, at, by, device = "-", notes }) => [
    setting,
    isFinal ? value : `(${value})`,
    fileAndLine(at),
    by,
    ...(hasDevices ? [device] : []),
    notes.join("; "),
  ]);
  const header = [
    ...["SETTING", "VALUE", "SET AT", "BY"],
    ...(hasDevices ? ["DEVICE LAYER"] : []),
    ...(steps.some(({ notes }) => notes.length > 0) ? ["NOTE"] : []),
  ];
  const grid = rows.length > 0 ? aligned([header, ...rows]) : [];
  return [
    { text: heading, style: "bold" },
    ...grid.map((text, i): Line => ({ text, style: steps[i - 1]?.isFinal ? undefined : "dim" })),
  ];
}
