import { counted } from "../printable.ts";
import { aligned, type Line, type Style, terminalText } from "../terminal.ts";
import type { Diff } from "./compare.ts";
import { type KeyList, MOVE_NOTE, outlineOf, titleOf } from "./outline.ts";
import type { Changed } from "./port-changes.ts";
import type { Action } from "./tables.ts";

/** The signs of a Terraform plan. */
const SIGNS: Readonly<Record<Action, [sign: string, style: Style]>> = {
  destroy: ["-", "red"],
  move: ["-/+", "red"],
  change: ["~", "yellow"],
  add: ["+", "green"],
};

export function diffText(diff: Diff, colour: boolean): string {
  const { headline, actions, counts, lists } = outlineOf(diff);
  const header = ["table", ...actions].map((title) => title.toUpperCase());
  const rows = counts.map(({ name, cells }) => [name, ...cells]);
  const grid = rows.length > 0 ? aligned([header, ...rows], 1) : [];
  return terminalText(
    [
      [
        { text: headline, style: "bold" },
        ...grid.map((text, i): Line => ({ text, style: i === 0 ? "dim" : undefined })),
        ...(actions.includes("move") ? [{ text: `  ${MOVE_NOTE}` }] : []),
      ],
      changedLines("Ports", diff.ports),
      changedLines("Bridges", diff.bridges),
      ...lists.map(listLines),
    ],
    colour,
  );
}

function changedLines(title: string, changed: readonly Changed[]): Line[] {
  const lines = changed.map(
    ({ subject, changes, isLoss }): Line => ({
      text: `  ${subject}: ${changes.join("; ")}`,
      style: isLoss ? "red" : undefined,
    }),
  );
  return lines.length > 0 ? [{ text: title, style: "bold" }, ...lines] : [];
}

function listLines({ action, table, count, lines }: KeyList): Line[] {
  const [sign, style] = SIGNS[action];
  return [
    { text: `${titleOf(action)} ${counted(count, "key")} in ${table}`, style: "bold" },
    ...lines.map(({ text }) => ({ text: `  ${sign} ${text}`, style })),
  ];
}
