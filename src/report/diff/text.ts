import { counted } from "../../core/wording.ts";
import { aligned, type Line, type Style, terminalText } from "../terminal.ts";
import type { Diff } from "./compare.ts";
import {
  type ChangeList,
  type KeyList,
  MOVE_NOTE,
  outlineOf,
  subjectOf,
  titleOf,
  WARNING,
  WARNING_ADVICE,
} from "./outline.ts";
import type { Action } from "./tables.ts";

/** The signs of a Terraform plan. */
const SIGNS: Readonly<Record<Action, [sign: string, style: Style]>> = {
  destroy: ["-", "red"],
  move: ["-/+", "red"],
  change: ["~", "yellow"],
  add: ["+", "green"],
};

export function diffText(diff: Diff, colour: boolean): string {
  const { headline, actions, counts, sections, lists } = outlineOf(diff);
  const header = ["table", ...actions].map((title) => title.toUpperCase());
  const rows = counts.map(({ name, cells }) => [name, ...cells]);
  const grid = rows.length > 0 ? aligned([header, ...rows], 1) : [];
  return terminalText(
    [
      warningLines(diff),
      [
        { text: headline, style: "bold" },
        ...grid.map((text, i): Line => ({ text, style: i === 0 ? "dim" : undefined })),
        ...(actions.includes("move") ? [{ text: `  ${MOVE_NOTE}` }] : []),
      ],
      ...sections.map(changedLines),
      ...lists.map(listLines),
    ],
    colour,
  );
}

function warningLines({ warnings }: Diff): Line[] {
  if (warnings.length === 0) return [];
  return [
    { text: WARNING, style: "bold" },
    ...warnings.map(
      (line): Line => ({
        text: `  ${subjectOf(line)} (${line.reason}): ${line.changes.join("; ")}`,
        style: "yellow",
      }),
    ),
    { text: `  ${WARNING_ADVICE}` },
  ];
}

function changedLines({ title, lines }: ChangeList): Line[] {
  return [
    { text: title, style: "bold" },
    ...lines.map(
      (line): Line => ({
        text: `  ${subjectOf(line)}: ${line.changes.join("; ")}`,
        style: line.isLoss ? "red" : undefined,
      }),
    ),
  ];
}

function listLines({ action, table, count, lines }: KeyList): Line[] {
  const [sign, style] = SIGNS[action];
  return [
    { text: `${titleOf(action)} ${counted(count, "key")} in ${table}`, style: "bold" },
    ...lines.map(({ text }) => ({ text: `  ${sign} ${text}`, style })),
  ];
}
