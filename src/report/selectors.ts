import { LIMITS } from "../core/limits.ts";
import type { Ports } from "../network/resolve/model.ts";
import { fold, foldLike } from "../network/selectors/fold.ts";
import { expandSelector } from "../network/selectors/selector.ts";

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
