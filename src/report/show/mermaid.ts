// The links of a network as a Mermaid diagram, which GitHub and GitLab draw in Markdown.
import { getOrMake, groupBy } from "../../core/collections.ts";
import { counted, printable } from "../printable.ts";
import { foldDevices } from "../selectors.ts";
import { clip } from "../width.ts";
import type { CableEnd, Cables } from "./cables.ts";

/** Beyond this many devices, those with the same neighbours share a box. */
const MOST_DEVICES = 16;
/** By default Mermaid refuses more than 500 lines or 50,000 characters. */
const MOST_LINES = 200;
const MOST_CHARACTERS = 45_000;
const LONGEST_LABEL = 40;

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
  const boxOf = new Map(boxes.flatMap((devices, i) => devices.map((name) => [name, `d${i}`])));

  // The device with more neighbours comes first, which puts the core on the left.
  const degreeOf = ({ device }: CableEnd): number => neighbours.get(device)?.size ?? 0;
  const outward = cables.map((own) =>
    degreeOf(own.a) < degreeOf(own.b) ? { ...own, a: own.b, b: own.a } : own,
  );
  const endsOf = ({ a, b }: Cables) => [boxOf.get(a.device), boxOf.get(b.device)];
  const lines = groupBy(outward, (own) => (isFolded ? endsOf(own).sort().join() : own));
  if (lines.size > MOST_LINES) return undefined;

  const text = [
    "graph LR",
    ...boxes.map((devices, i) => {
      const count = devices.length > 1 ? [counted(devices.length, "device")] : [];
      return `  d${i}[${label([foldDevices(devices), ...count])}]`;
    }),
    ...[...lines.values()].map((like) => {
      const [{ a, b }] = like;
      const [from, to] = endsOf(like[0]);
      const count = like.reduce((sum, own) => sum + own.count, 0);
      const ends = [a, b].map(({ bond, selector }) => clip(bond ?? selector, LONGEST_LABEL / 2));
      const words = [
        ...(like.length > 1 ? [] : [ends.join(" – ")]),
        ...(count > 1 ? [counted(count, "link")] : []),
      ];
      return `  ${from} ${count > 1 ? "===" : "---"}|${label(words)}| ${to}`;
    }),
  ].join("\n");
  return text.length <= MOST_CHARACTERS ? text : undefined;
}

/** Mermaid reads Markdown, HTML, icons and formulas in a label, but none of them in entity codes. */
function label(lines: readonly string[]): string {
  const escaped = lines.map((line) =>
    clip(printable(line), LONGEST_LABEL + 3).replace(
      /[!-+:-@[-`{-~]/g,
      (mark) => `#${mark.charCodeAt(0)};`,
    ),
  );
  return `"${escaped.join("<br>")}"`;
}
