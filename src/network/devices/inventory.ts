// The devices that a spec has. Their own layers are read only when they are needed.
import type { Report } from "../../core/diagnostics/report.ts";
import { spanWithin } from "../../core/diagnostics/span-within.ts";
import { entriesIn, type MapNode, NO_ENTRIES, type Node, stringIn } from "../../core/node.ts";
import { compareNatural } from "../../core/order.ts";
import { inOrder } from "../../core/source.ts";
import { quote } from "../../core/wording.ts";
import type { Reader } from "../../spec/reader.ts";
import { isAbove, portGroupsOf, type Stanza } from "../selectors/overlap.ts";
import { repeatOf } from "../selectors/read-selector.ts";
import { listDevices } from "../shared-problems.ts";
import { checkDeviceName, expandDevices } from "./names.ts";

/** A key of `devices` with its value, or the path of a device's file. */
export interface DeviceEntry extends Stanza {
  readonly value: Node | string;
}

/** Each device in natural order, with its entries, lowest first. Like devices share one list. */
export type Inventory = ReadonlyMap<string, readonly DeviceEntry[]>;

/**
 * Undefined if a device may be missing, which has then been reported. `only` is the one device
 * that is needed, if the others are not.
 */
export async function readInventory(
  layers: readonly MapNode[],
  only: string | undefined,
  parent: Reader,
): Promise<Inventory | undefined> {
  const reader = { ...parent, report: parent.report.forStage() };
  const entries: DeviceEntry[][] = [];
  for (const [layer, { entries: keys }] of layers.entries()) {
    const devices = keys.get("devices")?.value;
    if (!devices) continue;
    const found =
      stringIn(devices) === undefined
        ? written(devices, reader.report)
        : await inFiles(devices, identitiesOf(layers, reader), only, reader);
    entries.push(found.map((entry) => ({ ...entry, layer, settings: NO_ENTRIES })));
  }

  const groups = portGroupsOf(entries.flat());
  for (const { stanzas } of groups) checkNesting(stanzas, reader.report);
  const devices = groups
    .flatMap(({ names, stanzas }) => names.map((name) => [name, stanzas] as const))
    .sort((a, b) => compareNatural(a[0], b[0]));
  return reader.report.failed ? undefined : new Map(devices);
}

/** The files that are the spec's own layers. */
export function identitiesOf(layers: readonly MapNode[], { files }: Reader): Set<string> {
  return new Set(
    layers.flatMap(({ source }) => (source.inline ? [] : files.identity(source.name))),
  );
}

type Found = Pick<DeviceEntry, "selector" | "at" | "names" | "value">;

function written(devices: Node, report: Report): Found[] {
  return [...entriesIn(devices)].flatMap(([selector, at]) => {
    const selection = report.attempt(at, selector, () => expandDevices(selector));
    for (const { name, range } of selection?.repeats ?? [])
      report.warn({
        code: "repeated-port",
        at: spanWithin(at, selector, range),
        ...repeatOf(name),
      });
    return selection ? { selector, at, names: selection.names, value: at.value } : [];
  });
}

async function inFiles(
  at: Node,
  except: ReadonlySet<string>,
  only: string | undefined,
  reader: Reader,
): Promise<Found[]> {
  const pattern = stringIn(at) ?? "";
  const { matchFiles } = await import("../../spec/load/match-files.ts");
  const paths =
    matchFiles(reader, at, pattern, { except, key: "stem" }) ?? new Map<string, string>();
  // A file that the pattern misses cannot matter to a device that it has found.
  if (only === undefined || !paths.has(only)) {
    for (const path of paths.values()) reader.used.add(reader.files.identity(path));
    const { warnOfNearMisses } = await import("../../spec/load/near-misses.ts");
    warnOfNearMisses(reader, at, pattern, except);
  }
  return [...paths].map(([name, path]) => {
    reader.report.attempt(at, "", () => checkDeviceName(name));
    return { selector: name, at, names: new Set([name]), value: path };
  });
}

function checkNesting(entries: readonly DeviceEntry[], report: Report): void {
  for (const [i, upper] of entries.entries()) {
    const lower = entries[i - 1];
    if (!lower || isAbove(upper, lower)) continue;
    const [first, second] = inOrder(lower, upper, ({ at }) => at);
    const both = listDevices([...upper.names].filter((name) => lower.names.has(name)));
    report.add({
      code: "overlap-conflict",
      at: second.at,
      message: `${quote(second.selector)} and ${quote(first.selector)} both name ${both}, and neither is narrower`,
      hint: "Keys of devices that overlap must nest. Move what these devices share to a file, and name it in extends.",
      related: [{ at: first.at, message: "the other key" }],
    });
  }
}
