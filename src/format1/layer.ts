import { spec1 } from "#generated/validators";
import type { Report } from "../core/diagnostics/report.ts";
import {
  type Entry,
  entriesIn,
  entryAt,
  isNull,
  type MapNode,
  mapNode,
  type Node,
} from "../core/node.ts";
import { CONTROL_KEYS, PORT_SPEC_KEYS } from "../spec/keys.ts";
import type { LayerFormat } from "../spec/read-layers.ts";
import type { Reader } from "../spec/reader.ts";
import { checkShape } from "../spec/shape.ts";

/** Any other top-level key is data. */
export const RESERVED_KEYS: readonly string[] = [...PORT_SPEC_KEYS, ...CONTROL_KEYS];

export const FORMAT_1_LAYERS: LayerFormat = {
  version: 1,
  checkShape: checkReserved,
  async toModel(layers, reader) {
    const model: MapNode[] = [];
    for (const layer of layers) model.push(withDataKey(await withFiles(layer, reader)));
    return model;
  },
};

function withDataKey(layer: MapNode): MapNode {
  const entries = new Map<string, Entry>();
  const data = new Map<string, Entry>();
  for (const [key, entry] of layer.entries)
    (RESERVED_KEYS.includes(key) ? entries : data).set(key, entry);
  return mapNode(layer, entries.set("data", entryAt(layer, mapNode(layer, data))));
}

function checkReserved(layer: MapNode, report: Report): MapNode {
  return checkShape(layer, RESERVED_KEYS, spec1, report);
}

/** A loaded file becomes a top-level key, which may be a reserved one such as `tables`. */
async function withFiles(layer: MapNode, reader: Reader): Promise<MapNode> {
  const load = layer.entries.get("load")?.value;
  if (!load) return layer;
  const { withLoadedKeys } = await import("./load.ts");
  const entries = await withLoadedKeys(reader, loadable(load, reader.report), layer.entries);
  return checkReserved(mapNode(layer, entries), reader.report);
}

function loadable(load: Node, report: Report): Node {
  const requests = new Map(entriesIn(load));
  for (const name of ["extends", "load"]) {
    const at = requests.get(name);
    if (!at || isNull(at.value)) continue;
    const hint = `Write ${name} in the spec itself, or choose another name.`;
    report.add({
      code: "reserved-name",
      at,
      message: `${name} cannot be loaded from a file`,
      hint,
    });
    requests.delete(name);
  }
  return mapNode(load, requests);
}
