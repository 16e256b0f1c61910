// A layer of format 2, which is closed: a key that it does not know is an error.
import { spec2 } from "#generated/validators";
import type { Finding } from "../core/diagnostics/finding.ts";
import type { Report } from "../core/diagnostics/report.ts";
import { suggest } from "../core/diagnostics/suggest.ts";
import { type Entry, entryAt, faultNode, type MapNode, mapNode } from "../core/node.ts";
import { quote } from "../core/wording.ts";
import { SPEC_KEYS } from "./keys.ts";
import type { LayerFormat } from "./read-layers.ts";
import { checkShape } from "./shape.ts";

export const LAYER_FORMAT: LayerFormat = {
  version: 2,
  checkShape: (layer, report) => checkShape(withKnownKeys(layer, report), SPEC_KEYS, spec2, report),
  async toModel(layers, reader) {
    if (!layers.some(({ entries }) => entries.has("load"))) return [...layers];
    return (await import("./load/load.ts")).loadData(layers, reader);
  },
};

/** An unknown key may hold anything, so `extends` becomes a fault: the layer cannot be trusted. */
function withKnownKeys(layer: MapNode, report: Report): MapNode {
  const unknown = [...layer.entries].filter(([key]) => !SPEC_KEYS.includes(key));
  for (const [key, at] of unknown) report.add(unknownKey(key, at));
  const [, first] = unknown[0] ?? [];
  if (!first) return layer;
  return mapNode(layer, new Map(layer.entries).set("extends", entryAt(first, faultNode(first))));
}

function unknownKey(key: string, at: Entry): Finding {
  const meant = suggest(key, SPEC_KEYS);
  const asData = `your own data, move it under data, as in data: {${quote(key).slice(1, -1)}: ...}.`;
  return {
    code: "unknown-field",
    at,
    message: `${quote(key)} is not a top-level key of a spec`,
    hint: meant
      ? `Did you mean ${meant}? If it is ${asData}`
      : `If it belongs to the section above, indent it. If it is ${asData}`,
  };
}
