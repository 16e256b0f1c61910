// The links of a network as a Mermaid diagram, which GitHub and GitLab draw in Markdown.
import { getOrMake, groupBy } from "../../core/collections.ts";
import { counted } from "../../core/wording.ts";
import { printable } from "../printable.ts";
import { foldDevices } from "../selectors.ts";
import { clip } from "../width.ts";
import type { CableEnd, Cables } from "./cables.ts";

/** Beyond this many devices, those with the same neighbours share a box. */
const MOST_DEVICES = 16;
/** By default Mermaid refuses more than 500 lines or 50,000 characters. */
const MOST_LINES = 200;
const MOST_CHARACTERS = 45_000;
const LONGEST_LABEL = 56;

/** Undefined if the network is too large and too irregular to draw. */
export function mermaidOf(cables: readonly Cables[]): string | undefined {
  const neighbours = new Map<string, Set<string>>();
  for (const { a, b } of cables) {
    getOrMake(neighbours, a.device, () => new Set()).add(b.device);
    getOrMake(neighbours, b.device, () => new Set()).add(a.device);
  }
  const isFolded = neighbours.size > MOST_DEVICES;
  const kindOf = (device: string): string =>
    isFolded ? [...(neighbours.get(device) ?? [])].sort().join("/") : device;
  const boxes = [...groupBy(neighbours.keys(), kindOf).values()];
  const boxOf = new Map(boxes.flatMap((devices, i) => devices.map((name) => [name, i])));
  const idOf = ({ device }: CableEnd): number => boxOf.get(device) ?? 0;
  const lines = groupBy(cables, (own) => (isFolded ? [own.a, own.b].map(idOf).sort().join() : own));
  if (lines.size > MOST_LINES) return undefined;

  // The device that is nearer to all the others comes first, which puts the core on the left.
  const hops = boxes.map(([device]) => totalHopsFrom(device, neighbours));
  const text = [
    "graph LR",
    ...boxes.map((devices, i) => {
      const count = devices.length > 1 ? [counted(devices.length, "device")] : [];
      return `  d${i}[${label([foldDevices(devices), ...count])}]`;
    }),
    ...[...lines.values()].map((like) => {
      const [{ a, b }] = like;
      const ends = (hops[idOf(b)] ?? 0) < (hops[idOf(a)] ?? 0) ? [b, a] : [a, b];
      const count = like.reduce((sum, own) => sum + own.count, 0);
      const ports = ends.map(({ bond, selector }) => clip(bond ?? selector, LONGEST_LABEL / 2 - 2));
      const words = [
        ...(like.length > 1 ? [] : [ports.join(" to ")]),
        ...(count > 1 ? [counted(count, "link")] : []),
      ];
      const line = ` ${count > 1 ? "===" : "---"}|${label(words)}| `;
      return `  ${ends.map((end) => `d${idOf(end)}`).join(line)}`;
    }),
  ].join("\n");
  return text.length <= MOST_CHARACTERS ? text : undefined;
}

function totalHopsFrom(start: string, neighbours: ReadonlyMap<string, Set<string>>): number {
  const reached = new Map([[start, 0]]);
  let total = 0;
  for (const [device, hops] of reached) {
    total += hops;
    for (const next of neighbours.get(device) ?? [])
      if (!reached.has(next)) reached.set(next, hops + 1);
  }
  return total;
}

/** Mermaid reads Markdown, HTML, icons and formulas in a label, but none of them in entity codes. */
function label(lines: readonly string[]): string {
  const escaped = lines.map((line) =>
    clip(printable(line), LONGEST_LABEL).replace(
      /[!-+:-@[-`{-~]/g,
      (mark) => `#${mark.charCodeAt(0)};`,
    ),
  );
  return `"${escaped.join("<br>")}"`;
}
