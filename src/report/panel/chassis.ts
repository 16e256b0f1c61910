import { formatFields } from "../fields.ts";
import type { Port } from "../port.ts";
import { printable } from "../printable.ts";
import { clip } from "../width.ts";
import { type Bank, stackOf } from "./banks.ts";
import type { BondNumbers } from "./bonds.ts";
import { bondMark, disabled, JACK, jack } from "./jack.ts";
import { isDisabled, type Role } from "./roles.ts";
import { type Drawing, element, escaped, flow, INK, joined, moved, pixelsOf, text } from "./xml.ts";

/** Room for 48 ports, their uplinks and a CPU port. */
const WIDEST = 1200;
/** Up to this many ports sit in one row. */
const MOST_IN_ONE_ROW = 12;
const COLUMNS_IN_BLOCK = 6;
const GAP = { port: 2, block: 7, bank: 18, unit: 8 } as const;
const PADDING = { x: 26, y: 10 } as const;
const [CAPTION, NUMBER] = [16, 15];

/** The front of the switch: one unit, or a stack of them if the ports need it. */
export function chassis(
  ports: readonly Port[],
  roles: readonly Role[],
  bonds: BondNumbers,
  narrowest: number,
): Drawing {
  const roleOf = new Map(roles.flatMap((role) => role.ports.map((port) => [port, role])));
  const rows = ports.length > MOST_IN_ONE_ROW ? 2 : 1;
  const faces = stackOf(ports)
    .map((banks) => banks.map((bank) => drawBank(bank, rows, roleOf, bonds)))
    .flatMap((banks) => flow(banks, WIDEST, GAP.bank))
    .map((line) => joined(line, "width", GAP.bank));
  const width = Math.max(narrowest, ...faces.map((face) => face.width + 2 * PADDING.x));
  return joined(
    faces.map((face) => unit(face, width)),
    "height",
    GAP.unit,
  );
}

function unit(face: Drawing, width: number): Drawing {
  const height = face.height + 2 * PADDING.y;
  const plate = element("rect", { width, height, rx: 5, fill: INK.chassis, stroke: INK.edge });
  const screws = [11, width - 11].flatMap((cx) =>
    [13, height - 13].map((cy) =>
      element("circle", { cx, cy, r: 3, fill: INK.socket, stroke: INK.edge }),
    ),
  );
  return { width, height, xml: plate + screws.join("") + moved(PADDING.x, PADDING.y, face.xml) };
}

/** As on real switches, two rows count downwards first: odd ports above, even ones below. */
function drawBank(
  { caption, ports }: Bank,
  rows: number,
  roleOf: Map<Port, Role>,
  bonds: BondNumbers,
): Drawing {
  const shown = (label: string): string => clip(printable(label), 14);
  const cell = Math.max(JACK.width, ...ports.map(({ label }) => pixelsOf(shown(label), 11) + 4));
  const xOf = (i: number): number => {
    const column = Math.floor(i / rows);
    const blocks = rows > 1 ? Math.floor(column / COLUMNS_IN_BLOCK) : 0;
    return column * (cell + GAP.port) + blocks * GAP.block;
  };
  const sockets = ports.map(({ port, label }, i) => {
    const role = roleOf.get(port) as Role;
    const isBelow = i % rows === 1;
    const socket = jack(role, isBelow ? "down" : "up");
    const number = text(shown(label), {
      x: JACK.width / 2,
      y: isBelow ? JACK.height + 12 : -4,
      fill: INK.text,
      "font-size": 11,
      "text-anchor": "middle",
    });
    const mark = port.inBond ? bondMark(bonds.get(port.inBond) as number) : "";
    return moved(
      xOf(i) + (cell - JACK.width) / 2,
      CAPTION + NUMBER + (isBelow ? JACK.height + GAP.port : 0),
      tooltip(port, role) + (isDisabled(port) ? disabled(socket) : socket) + mark + number,
    );
  });
  const title = clip(printable(caption), 32);
  return {
    width: Math.max(xOf(ports.length - 1) + cell, pixelsOf(title, 11)),
    height: CAPTION + rows * (NUMBER + JACK.height) + GAP.port,
    xml: [text(title, { x: 1, y: 10, fill: INK.faint, "font-size": 11 }), ...sockets].join("\n"),
  };
}

function tooltip({ name, fields, member, inBond }: Port, { description }: Role): string {
  const settings = [fields, member?.fields].map((own) => (own ? formatFields(own) : ""));
  const parts = [`${name}: ${description}`, inBond && `in ${inBond.name}`, ...settings].filter(
    Boolean,
  );
  return element("title", {}, escaped(clip(parts.join("; "), 300)));
}
