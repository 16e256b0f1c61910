// Plan time against rows, as SVG. Both axes are logarithmic, so a square law shows as a steeper line.
import { count } from "./table.ts";

export interface Line {
  readonly name: string;
  readonly points: readonly { readonly x: number; readonly y: number }[];
}

const [WIDTH, HEIGHT] = [720, 400];
const PLOT = { left: 64, right: 620, top: 48, bottom: 344 };
/** Each line has its name at its end, and a dash of its own, so colour is not needed. */
const STYLES = [
  { colour: "#c2410c", dash: "8 4" },
  { colour: "#1d4ed8", dash: "none" },
  { colour: "#57606a", dash: "2 4" },
];
const SECONDS = [0.1, 0.3, 1, 3, 10, 30, 100, 300, 1000];

function scale(values: readonly number[], from: number, to: number): (value: number) => number {
  const [least, most] = [Math.min(...values), Math.max(...values)];
  return (value) =>
    Math.round(from + ((to - from) * Math.log(value / least)) / Math.log(most / least));
}

export function chart(lines: readonly Line[]): string {
  const points = lines.flatMap((line) => line.points);
  const rows = [...new Set(points.map(({ x }) => x))];
  const times = points.map(({ y }) => y);
  const seconds = SECONDS.slice(
    Math.max(
      SECONDS.findLastIndex((tick) => tick <= Math.min(...times)),
      0,
    ),
    SECONDS.findLastIndex((tick) => tick < Math.max(...times)) + 2,
  );
  const [x, y] = [scale(rows, PLOT.left, PLOT.right), scale(seconds, PLOT.bottom, PLOT.top)];

  const axes = [
    ...seconds.flatMap((tick) => [
      `<path d="M${PLOT.left} ${y(tick)}H${PLOT.right}" stroke="#d8dee4"/>`,
      `<text x="${PLOT.left - 10}" y="${y(tick) + 4}" text-anchor="end">${tick} s</text>`,
    ]),
    ...rows.map(
      (tick) =>
        `<text x="${x(tick)}" y="${PLOT.bottom + 20}" text-anchor="middle">${count(tick)}</text>`,
    ),
    `<text x="${(PLOT.left + PLOT.right) / 2}" y="${HEIGHT - 14}" text-anchor="middle">resources</text>`,
  ];
  const drawn = lines.flatMap(({ name, points }, i) => {
    const { colour, dash } = STYLES[i] ?? {};
    const places = points.map((point) => [x(point.x), y(point.y)] as const);
    const [endX = 0, endY = 0] = places.at(-1) ?? [];
    return [
      `<polyline points="${places.join(" ")}" fill="none" stroke="${colour}" stroke-width="2" stroke-dasharray="${dash}"/>`,
      ...places.map(([cx, cy]) => `<circle cx="${cx}" cy="${cy}" r="3.5" fill="${colour}"/>`),
      `<text x="${endX + 10}" y="${endY + 4}" fill="${colour}" font-weight="bold">${name}</text>`,
    ];
  });
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${HEIGHT}" viewBox="0 0 ${WIDTH} ${HEIGHT}" font-family="sans-serif" font-size="13" fill="#24292f">
<title>The time of terraform plan against the number of resources</title>
<rect width="${WIDTH}" height="${HEIGHT}" rx="6" fill="#fff"/>
<text x="16" y="26" font-size="15" font-weight="bold">Time of terraform plan (both axes are logarithmic)</text>
${[...axes, ...drawn].join("\n")}
</svg>
`;
}
