import { counted, withCommas } from "../../core/wording.ts";
import type { Ports } from "../../network/resolve/model.ts";
import { countIn } from "../../network/vlans/runs.ts";
import { type Port, portsOf, vlanNamer, vlansAmong } from "../port.ts";
import { printable } from "../printable.ts";
import { folderFor } from "../selectors.ts";
import { clip } from "../width.ts";
import { bondNumbersOf, socketsOf } from "./bonds.ts";
import { chassis } from "./chassis.ts";
import { legend } from "./legend.ts";
import { rolesOf } from "./roles.ts";
import {
  columnsIn,
  type Drawing,
  element,
  escaped,
  FONT,
  INK,
  joined,
  moved,
  text,
} from "./xml.ts";

/** More than the largest chassis has. A picture of more would help nobody. */
const MOST_PORTS = 2048;
const NARROWEST = 520;
const MARGIN = 18;

/** The switch as a front panel with a legend. It needs no style sheet, script or font file. */
export function panelSvg(ports: Ports | undefined, title: string): string {
  const all = socketsOf(portsOf(ports));
  const drawn = all.slice(0, MOST_PORTS);
  const roles = ports ? rolesOf(drawn, vlanNamer(ports)) : [];
  const bonds = bondNumbersOf(drawn);
  const front = chassis(drawn, roles, bonds, NARROWEST);
  const inner = Math.max(front.width, NARROWEST);
  const summary = summaryOf(all, ports?.bridges.map(({ name }) => name) ?? []);
  const parts = drawn.length > 0 ? [front, legend(roles, bonds, folderFor(ports), inner)] : [];
  const content = joined([heading(title, summary, inner), ...parts], "height", 16);

  const [width, height] = [inner + 2 * MARGIN, content.height + 2 * MARGIN];
  const card = { x: 0.5, y: 0.5, width: width - 1, height: height - 1, rx: 8 };
  const body = [
    element("title", {}, escaped(`${title}: ${summary}`)),
    element("rect", { ...card, fill: INK.card, stroke: INK.edge }),
    moved(MARGIN, MARGIN, content.xml),
  ];
  const root = {
    xmlns: "http://www.w3.org/2000/svg",
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    role: "img",
    "font-family": FONT,
  };
  return `${element("svg", root, `\n${body.join("\n")}\n`)}\n`;
}

function summaryOf(ports: readonly Port[], bridges: readonly string[]): string {
  const front = ports.filter(({ isCpu }) => !isCpu).length;
  if (ports.length + bridges.length === 0) return "No ports";
  const vlans = countIn(vlansAmong(ports.map(({ member }) => member)));
  const bonds = new Set(ports.flatMap(({ inBond }) => inBond ?? [])).size;
  return [
    counted(front, "port") + (front > MOST_PORTS ? ` (${withCommas(MOST_PORTS)} drawn)` : ""),
    ...(bonds > 0 ? [counted(bonds, "bond")] : []),
    counted(vlans, "VLAN"),
    bridges.length === 1 ? `bridge ${bridges[0]}` : counted(bridges.length, "bridge"),
  ].join(" · ");
}

function heading(title: string, summary: string, width: number): Drawing {
  const line = (content: string, y: number, size: number, style: Record<string, string>): string =>
    text(clip(printable(content), columnsIn(width, size)), { y, "font-size": size, ...style });
  return {
    width,
    height: 34,
    xml:
      line(title, 13, 16, { fill: INK.text, "font-weight": "bold" }) +
      line(summary, 32, 13, { fill: INK.faint }),
  };
}
