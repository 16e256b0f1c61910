import type { Report } from "../core/diagnostics/report.ts";
import { LIMITS } from "../core/limits.ts";
import { type MapNode, type Node, oneOrMany, stringIn, toValue } from "../core/node.ts";
import type { Span } from "../core/source.ts";
import { kindOf } from "../core/value.ts";
import { quotePath } from "../core/wording.ts";
import { markerMismatch } from "./marker.ts";
import { type Reader, readNamed, resolvePath } from "./reader.ts";

/** How the layers of one format are read. */
export interface LayerFormat {
  readonly version: 1 | 2;
  /** Gives back a layer with a fault in the place of each part that has the wrong shape. */
  checkShape(layer: MapNode, report: Report): MapNode;
  /** Gives back the layers with the keys of format 2, and with the files that they load. */
  toModel(layers: readonly MapNode[], reader: Reader): Promise<MapNode[]>;
}

/**
 * The layers of a spec, lowest first, from its root documents. A file that is reached twice counts
 * at its first place only, so that a shared base cannot undo the layers on top of it. Gives
 * undefined if a layer is missing, since checks on the rest would only be noise.
 */
export async function readLayers(
  reader: Reader,
  roots: readonly (Node | undefined)[],
  format: LayerFormat,
): Promise<MapNode[] | undefined> {
  const { files, report } = reader;
  const layers: MapNode[] = [];
  const seen = new Set<string>();
  let whole = true;

  const add = async (root: Node | undefined, chain: ReadonlyMap<string, string>): Promise<void> => {
    if (root?.kind !== "map") {
      if (root && root.kind !== "fault") reportNotAMap(reader, root);
      whole = false;
      return;
    }
    const { source } = root;
    const identity = source.inline ? source.name : files.identity(source.name);
    const here = new Map([...chain, [identity, source.name]]);
    seen.add(identity);

    const mismatch = markerMismatch(root, format.version);
    if (mismatch) {
      report.add(mismatch);
      whole = false;
      return;
    }
    const layer = format.checkShape(root, report);
    for (const base of oneOrMany(layer.entries.get("extends")?.value)) {
      const typed = stringIn(base);
      const path = typed && resolvePath(source, typed);
      if (!path || !mayFollow(reader, path, base, here)) whole = false;
      else if (!seen.has(files.identity(path)))
        await add(await readNamed(reader, path, base, []), here);
    }
    layers.push(layer);
  };

  for (const root of roots) await add(root, new Map());
  const model = await format.toModel(layers, reader);
  return whole ? model : undefined;
}

function mayFollow(
  { files, report, used }: Reader,
  path: string,
  at: Span,
  chain: ReadonlyMap<string, string>,
): boolean {
  const identity = files.identity(path);
  used.add(identity);
  if (chain.has(identity)) {
    const cycle = [...chain.values(), path].slice([...chain.keys()].indexOf(identity));
    const message = `extends goes in a cycle: ${cycle.map(quotePath).join(" -> ")}`;
    report.add({
      code: "extends-cycle",
      at,
      message,
      hint: "Move what they share to a file that extends neither.",
    });
  } else if (chain.size > LIMITS.depth) {
    const message = `extends goes more than ${LIMITS.depth} files deep`;
    report.add({
      code: "limit-depth",
      at,
      message,
      hint: "List the layers side by side in one extends.",
    });
  } else {
    return true;
  }
  return false;
}

function reportNotAMap({ report }: Reader, root: Node): void {
  report.add({
    code: "invalid-value",
    at: root,
    message: `a spec must be a map, not ${kindOf(toValue(root))}`,
    hint: "Start with a key such as ethernet_interfaces, bridge_interfaces or tables. Bring in data files with load.",
  });
}
