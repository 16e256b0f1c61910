import { printable } from "../../write/printable.ts";
import type { Port } from "../port.ts";
import type { Folder } from "../selectors.ts";
import { clip, widthOf } from "../width.ts";
import { disabled, JACK, jack } from "./jack.ts";
import { isDisabled, type Look, type Role } from "./roles.ts";
import { columnsIn, type Drawing, flow, INK, joined, pixelsOf, text } from "./xml.ts";

const [SIZE, LINE, INDENT, GUTTER] = [13, 17, JACK.width + 10, 16];
const NARROWEST_COLUMN = 230;
const MOST_LINES = 3;
const BLANK: Look = { kind: "plain", colour: INK.faint, label: "" };

/** Each role's look, its VLANs and its ports, on a grid. A long entry takes several columns. */
export function legend(roles: readonly Role[], folder: Folder, width: number): Drawing {
  const column = Math.floor(width / Math.max(Math.floor(width / NARROWEST_COLUMN), 1));
  const room = columnsIn(width - INDENT - GUTTER, SIZE);
  const entry = (swatch: string, description: string, ports: readonly Port[]): Drawing => {
    const heading = wrapped(description, room);
    const lines = [...heading, ...wrapped(folder(ports.map(({ name }) => name)).join(", "), room)];
    const needed = INDENT + GUTTER + Math.max(...lines.map((line) => pixelsOf(line, SIZE)));
    const texts = lines.map((line, i) =>
      text(line, {
        x: INDENT,
        y: 13 + i * LINE,
        "font-size": SIZE,
        ...(i < heading.length ? { fill: INK.text, "font-weight": "bold" } : { fill: INK.faint }),
      }),
    );
    return {
      width: Math.ceil(needed / column) * column,
      height: lines.length * LINE,
      xml: swatch + texts.join(""),
    };
  };

  const entries = roles.map((role) => entry(jack(role, "up"), role.description, role.ports));
  const off = roles.flatMap(({ ports }) => ports.filter(isDisabled));
  if (off.length > 0) entries.push(entry(disabled(jack(BLANK, "up")), "Disabled", off));
  const rows = flow(entries, width, 0).map((row) => joined(row, "width", 0));
  return joined(rows, "height", 12);
}

/** Breaks a list after its commas. One that is still too long ends in an ellipsis. */
function wrapped(list: string, room: number): string[] {
  const lines: string[] = [];
  for (const item of printable(list).split(/(?<=,)/)) {
    const longer = (lines.at(-1) ?? "") + item;
    // One column is kept for the ellipsis.
    if (lines.length > 0 && widthOf(longer) < room) lines[lines.length - 1] = longer;
    else if (lines.length < MOST_LINES) lines.push(clip(item.trimStart(), room - 1));
    else return lines.with(-1, `${lines.at(-1)}…`);
  }
  return lines;
}
