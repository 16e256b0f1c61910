import { getOrMake, groupBy } from "../../core/collections.ts";
import type { Report } from "../../core/diagnostics/report.ts";
import { weigh } from "../../core/heap.ts";
import { LIMITS } from "../../core/limits.ts";
import { type Entry, entriesIn, hasFault, type Node, oneOrMany } from "../../core/node.ts";
import { compareNatural } from "../../core/order.ts";
import { quote, withCommas } from "../../core/wording.ts";
import { readSelector, withoutTemplates } from "../selectors/read-selector.ts";
import type { Grammar } from "../selectors/selector.ts";
import { choicesFor, listDevices, listPorts, onDevices } from "../shared-problems.ts";
import type { Inventory } from "./inventory.ts";
import type { Link, LinkEnd } from "./model.ts";
import { expandDevices } from "./names.ts";

/** The end of a link before its device is resolved. */
export type NamedEnd = Omit<LinkEnd, "ports">;

export interface Cabling {
  /** In natural order. */
  readonly links: readonly Link<NamedEnd>[];
  /** Device -> port -> the end of its link. */
  readonly ends: ReadonlyMap<string, ReadonlyMap<string, NamedEnd>>;
}

/** Pairs the ends of each item of `links`. An item that is at fault is reported and left out. */
export function readLinks(
  node: Node | undefined,
  inventory: Inventory,
  grammar: Grammar,
  report: Report,
): Cabling {
  const links: Link<NamedEnd>[] = [];
  for (const item of oneOrMany(node).filter((one) => !hasFault(one))) {
    const [a, b] = ["a", "b"].map((side) => {
      const entry = entriesIn(item).get(side);
      return entry && readEnd(entry, inventory, grammar, report);
    });
    if (!a || !b || !canPair(a, b, links.length, report)) continue;
    const theirs = endsOf(b);
    for (const [i, end] of endsOf(a).entries()) {
      const other = theirs[i] as NamedEnd;
      links.push(compareEnds(end, other) <= 0 ? { a: end, b: other } : { a: other, b: end });
    }
  }
  const ends = indexEnds(links, report);
  return { links: links.sort((x, y) => compareEnds(x.a, y.a)), ends };
}

/** One side of an item: each of its ports on each of its devices. */
interface Side {
  readonly entry: Entry;
  readonly devices: readonly string[];
  readonly ports: readonly string[];
  readonly at: Node;
}

function readEnd(
  entry: Entry,
  inventory: Inventory,
  grammar: Grammar,
  report: Report,
): Side | undefined {
  const [named, at] = ["device", "ports"].map((key) => entriesIn(entry.value).get(key)?.value);
  const devices = named && readSelector(named, expandDevices, report);
  const ports = at && readSelector(at, withoutTemplates(grammar), report);
  if (!devices || !ports) return undefined;
  const unknown = [...devices].find((name) => !inventory.has(name));
  if (unknown === undefined) return { entry, devices: [...devices], ports: [...ports], at };
  report.add({
    code: "unknown-device",
    at: named,
    message: `there is no device ${quote(unknown)}`,
    hint: choicesFor(unknown, [...inventory.keys()], listDevices),
  });
  return undefined;
}

function canPair(a: Side, b: Side, paired: number, report: Report): boolean {
  const countOf = ({ devices, ports }: Side): number => devices.length * ports.length;
  if (countOf(a) !== countOf(b)) {
    report.add({
      code: "invalid-link",
      at: b.entry,
      message: `the ends have different numbers of ports: a has ${withCommas(countOf(a))}, and b has ${withCommas(countOf(b))}`,
      hint: "An end has each of its ports on each of its devices, and they are paired in the order written.",
      related: [{ at: a.entry, message: "the other end" }],
    });
    return false;
  }
  if (2 * (paired + countOf(a)) <= LIMITS.names) return true;
  const message = `the links name more than ${withCommas(LIMITS.names)} ports in all`;
  report.add({ code: "limit-names", at: a.entry, message, hint: "Check the ends of each range." });
  return false;
}

function endsOf({ devices, ports, at }: Side): NamedEnd[] {
  weigh("name", devices.length * ports.length);
  return devices.flatMap((device) => ports.map((port) => ({ device, port, at })));
}

function compareEnds(a: NamedEnd, b: NamedEnd): number {
  return compareNatural(a.device, b.device) || compareNatural(a.port, b.port);
}

function indexEnds(links: readonly Link<NamedEnd>[], report: Report): Cabling["ends"] {
  const index = new Map<string, Map<string, NamedEnd>>();
  const repeats: { end: NamedEnd; first: NamedEnd }[] = [];
  for (const end of links.flatMap(({ a, b }) => [a, b])) {
    const first = getOrMake(
      getOrMake(index, end.device, () => new Map()),
      end.port,
      () => end,
    );
    if (first !== end) repeats.push({ end, first });
  }
  for (const [at, alike] of groupBy(repeats, ({ end }) => end.at)) {
    const ports = listPorts(new Set(alike.map(({ end }) => end.port)));
    report.add({
      code: "invalid-link",
      at,
      message: `two links end at ${ports} (${onDevices(alike.map(({ end }) => end.device))})`,
      hint: "A port takes one cable. Correct one of the two ends.",
      related: [{ at: alike[0].first.at, message: "the other link" }],
    });
  }
  return index;
}
