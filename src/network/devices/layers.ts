// The layers of a device: its entries under `devices`, and the files that those extend.
import { spec2 } from "#generated/validators";
import { getOrMake } from "../../core/collections.ts";
import type { Finding } from "../../core/diagnostics/finding.ts";
import type { Report } from "../../core/diagnostics/report.ts";
import { suggest } from "../../core/diagnostics/suggest.ts";
import {
  type Entry,
  isNull,
  type MapNode,
  mapNode,
  NO_ENTRIES,
  type Node,
  oneOrMany,
  stringIn,
  toValue,
} from "../../core/node.ts";
import { kindOf } from "../../core/value.ts";
import { quote } from "../../core/wording.ts";
import { MARKER, NETWORK_KEYS, SPEC_KEYS } from "../../spec/keys.ts";
import { type LayerFormat, readLayers } from "../../spec/read-layers.ts";
import { type Reader, readNamed, resolvePath } from "../../spec/reader.ts";
import { checkShape } from "../../spec/shape.ts";
import type { Layer } from "../resolve/model.ts";
import type { DeviceEntry } from "./inventory.ts";

const DEVICE_KEYS = [...NETWORK_KEYS, "extends", "vars", "$schema", MARKER];

const DEVICE_LAYERS: LayerFormat = {
  version: 2,
  checkShape: checkDevice,
  toModel: async (layers) => [...layers],
};

/**
 * Gives the layers of a device's entries, lowest first, or undefined if one is at fault. Each file
 * is read once. `ofSpec` are the files that lie beneath every device anyway.
 */
export function deviceLayerReader(
  ofSpec: ReadonlySet<string>,
  parent: Reader,
): (entries: readonly DeviceEntry[]) => Promise<Layer[] | undefined> {
  const { files } = parent;
  const bases = new Map<string, Promise<MapNode[] | undefined>>();
  const known = new Map<DeviceEntry, Promise<FileLayer[] | undefined>>();

  const readBase = async (path: string, at: Node): Promise<MapNode[] | undefined> => {
    const reader = { ...parent, report: parent.report.forStage() };
    const layers = await readLayers(reader, [await readNamed(reader, path, at, [])], DEVICE_LAYERS);
    return reader.report.failed ? undefined : layers;
  };
  const readEntry = async (entry: DeviceEntry): Promise<FileLayer[] | undefined> => {
    const own = await ownLayer(entry, { ...parent, report: parent.report.forStage() });
    if (!own) return undefined;
    const at = typeof entry.value === "string" ? { ...own, end: own.start } : entry.at;
    const device = { key: entry.selector, at };
    const layers: FileLayer[] = [];
    for (const base of oneOrMany(own.entries.get("extends")?.value)) {
      const path = resolvePath(own.source, stringIn(base) ?? "");
      if (ofSpec.has(files.identity(path))) continue;
      const found = await getOrMake(bases, files.identity(path), () => readBase(path, base));
      if (!found) return undefined;
      for (const { entries, source } of found)
        layers.push({ entries, device, file: files.identity(source.name) });
    }
    return [...layers, { entries: own.entries, device }];
  };

  return async (entries) => {
    const layers: Layer[] = [];
    const seen = new Set(ofSpec);
    for (const entry of entries) {
      const found = await getOrMake(known, entry, () => readEntry(entry));
      if (!found) return undefined;
      // As in a spec, a file that is reached twice counts at its first place only.
      for (const layer of found) {
        if (!layer.file || !seen.has(layer.file)) layers.push(layer);
        if (layer.file) seen.add(layer.file);
      }
    }
    return layers;
  };
}

interface FileLayer extends Layer {
  /** The identity of a file that is extended. */
  readonly file?: string;
}

async function ownLayer(
  { selector, at, value }: DeviceEntry,
  reader: Reader,
): Promise<MapNode | undefined> {
  const root =
    typeof value === "string"
      ? await readNamed(reader, value, at, ["devices", selector], { allowsNull: true })
      : value;
  if (!root || root.kind === "fault") return undefined;
  if (root.kind !== "map" && !isNull(root)) {
    reader.report.add({
      code: "invalid-value",
      at: root,
      message: `a device must be a map, not ${kindOf(toValue(root))}`,
      hint: "Give it the keys of a switch, such as bridge_interfaces, or name a file with extends.",
    });
  }
  const layer = checkDevice(root.kind === "map" ? root : mapNode(root, NO_ENTRIES), reader.report);
  return reader.report.failed ? undefined : layer;
}

function checkDevice(layer: MapNode, report: Report): MapNode {
  for (const [key, at] of layer.entries)
    if (!DEVICE_KEYS.includes(key)) report.add(unknownKey(key, at));
  return checkShape(layer, DEVICE_KEYS, spec2, report);
}

function unknownKey(key: string, at: Entry): Finding {
  const meant = suggest(key, DEVICE_KEYS);
  const hint = SPEC_KEYS.includes(key)
    ? "It is for the whole network, so move it to the top level of the spec."
    : meant
      ? `Did you mean ${meant}?`
      : "Check its indentation. Values for the device's templates go under vars.";
  return { code: "unknown-field", at, message: `${quote(key)} is not a key of a device`, hint };
}
