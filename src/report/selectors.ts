import { getOrMake } from "../core/collections.ts";
import { LIMITS } from "../core/limits.ts";
import { foldNames } from "../network/devices/names.ts";
import type { Ports } from "../network/resolve/model.ts";
import { fold, foldLike } from "../network/selectors/fold.ts";
import { expandSelector } from "../network/selectors/selector.ts";
import { formatRuns, runsOf } from "../network/vlans/runs.ts";

/** Gives selectors that, each as a key of the spec, name exactly these ports between them. */
export type Folder = (names: readonly string[]) => string[];

/** Folds in the spec's own grammar. The usual one needs only one selector, up to its limit. */
export function folderFor(ports: Ports | undefined): Folder {
  if (ports && ports.grammar !== expandSelector) return foldLike(ports.stanzas, ports.grammar);
  const most = LIMITS.namesPerSelector;
  return (names) =>
    Array.from({ length: Math.ceil(names.length / most) }, (_, i) =>
      fold(names.slice(i * most, (i + 1) * most)),
    );
}

/** `folderFor`, folding each list once: thousands of VLANs or devices can have the same ports. */
export function cachedFolders(): (ports: Ports | undefined) => Folder {
  const folders = new Map<Ports | undefined, Folder>();
  return (ports) =>
    getOrMake(folders, ports?.grammar === expandSelector ? undefined : ports, () => {
      const [folder, known] = [folderFor(ports), new Map<string, string[]>()];
      return (names) => getOrMake(known, JSON.stringify(names), () => folder(names));
    });
}

/** VLAN ids as one VLAN list. */
export const foldVlans: Folder = (ids) => [formatRuns(runsOf(ids.map(Number)))];

/** `core,tor[1-4]`, as a key of `devices`. */
export function foldDevices(names: Iterable<string>): string {
  return foldNames(names).join(",");
}
