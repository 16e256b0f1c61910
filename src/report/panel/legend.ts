import type { Port } from "../port.ts";
import { printable } from "../printable.ts";
import type { Folder } from "../selectors.ts";
import { clip, widthOf } from "../width.ts";
import type { BondNumbers } from "./bonds.ts";
import { bondMark, disabled, JACK, jack } from "./jack.ts";
import { isDisabled, type Look, type Role } from "./roles.ts";
import { columnsIn, type Drawing, flow, INK, joined, pixelsOf, text } from "./xml.ts";

const [SIZE, LINE, INDENT, GUTTER] = [13, 17, JACK.width + 10, 16];
/** In characters. A text that is longer than this may be broken, to fit in another column. */
const USUAL_LINE = 28;
const MOST_LINES = 4;
const BLANK: Look = { kind: "plain", colour: INK.faint, label: "" };

interface Entry {
  readonly swatch: string;
  readonly description: string;
  readonly selector: string;
}

/** Each role's look, its VLANs and its ports, in as many equal columns as their texts allow. */
export function legend(
  roles: readonly Role[],
  bonds: BondNumbers,
  folder: Folder,
  width: number,
): Drawing {
  const entry = (
    swatch: string,
    description: string,
    ports: readonly Pick<Port, "name">[],
  ): Entry => ({
    swatch,
    description,
    selector: folder(ports.map(({ name }) => name)).join(", "),
  });
  const entries = roles.map((role) => entry(jack(role, "up"), role.description, role.ports));
  for (const [{ name, lacp, members }, number] of bonds) {
    const description = `Bond ${name}, ${lacp === "static" ? lacp : `LACP ${lacp}`}`;
    const ports = members.map((port) => ({ name: port }));
    entries.push(entry(jack(BLANK, "up") + bondMark(number), description, ports));
  }
  const off = roles.flatMap(({ ports }) => ports.filter(isDisabled));
  if (off.length > 0) entries.push(entry(disabled(jack(BLANK, "up")), "Disabled", off));

  const texts = entries.flatMap(({ description, selector }) => [description, selector]);
  const needed = INDENT + GUTTER + pixelsOf("0".repeat(Math.max(...texts.map(roomFor))), SIZE);
  const column = Math.floor(width / Math.max(Math.floor(width / needed), 1));
  const drawn = entries.map((one) => drawEntry(one, column));
  const rows = flow(drawn, width, 0).map((row) => joined(row, "width", 0));
  return joined(rows, "height", 12);
}

/** The characters that a line needs, so that `list` breaks only at commas and stays whole. */
function roomFor(list: string): number {
  const whole = widthOf(printable(list));
  const longest = itemsOf(list).reduce((most, item) => Math.max(most, widthOf(item.trim())), 0);
  return 1 + Math.max(longest, Math.min(whole, USUAL_LINE), Math.ceil((2 * whole) / MOST_LINES));
}

function drawEntry({ swatch, description, selector }: Entry, width: number): Drawing {
  const room = columnsIn(width - INDENT - GUTTER, SIZE);
  const heading = wrapped(description, room);
  const lines = [...heading, ...wrapped(selector, room)];
  const texts = lines.map((line, i) =>
    text(line, {
      x: INDENT,
      y: 13 + i * LINE,
      "font-size": SIZE,
      ...(i < heading.length ? { fill: INK.text, "font-weight": "bold" } : { fill: INK.faint }),
    }),
  );
  return { width, height: lines.length * LINE, xml: swatch + texts.join("") };
}

/** The pieces between commas. A short phrase such as `tagged 10,20` stays in one piece. */
function itemsOf(list: string): string[] {
  return printable(list)
    .split(/(?<=,)(?= )/)
    .flatMap((phrase) => (widthOf(phrase) <= USUAL_LINE ? phrase : phrase.split(/(?<=,)/)));
}

/** Breaks a list after its commas. One that is still too long ends in an ellipsis. */
function wrapped(list: string, room: number): string[] {
  const lines: string[] = [];
  for (const item of itemsOf(list)) {
    const longer = (lines.at(-1) ?? "") + item;
    // One column is kept for the ellipsis.
    if (lines.length > 0 && widthOf(longer) < room) lines[lines.length - 1] = longer;
    else if (lines.length < MOST_LINES) lines.push(clip(item.trimStart(), room - 1));
    else return lines.with(-1, `${lines.at(-1)}…`);
  }
  return lines;
}
