import type { Node } from "../node.ts";
import { lastAtOrBefore } from "../source.ts";

export type DataPath = readonly (string | number)[];

interface Step {
  readonly start: number;
  readonly name: string | number;
  readonly parent: Step | undefined;
}

/** Indexes a document once, to tell the keys and indexes that lead to any offset in it. */
export function indexPaths(root: Node): (offset: number) => DataPath {
  const steps = new Map<number, Step>();
  const seen = new Set<Node>();
  const visit = (node: Node, parent: Step | undefined): void => {
    // An alias or a `<<` leads back to text that already has a path, where it was written.
    if (node.kind === "scalar" || seen.has(node)) return;
    seen.add(node);
    const enter = (start: number, name: string | number, child: Node): void => {
      const step = { start, name, parent };
      const taken = steps.get(start);
      if (!taken || taken === parent) steps.set(start, step);
      visit(child, step);
    };
    if (node.kind === "list")
      for (const [i, item] of node.items.entries()) enter(item.start, i, item);
    if (node.kind === "map")
      for (const [key, entry] of node.entries) enter(entry.start, key, entry.value);
  };
  visit(root, undefined);

  const starts = [...steps.keys()].sort((a, b) => a - b);
  return (offset) => {
    const path: (string | number)[] = [];
    const start = starts[lastAtOrBefore(starts, offset)] ?? 0;
    for (let step = start <= offset ? steps.get(start) : undefined; step; step = step.parent) {
      path.unshift(step.name);
    }
    return path;
  };
}

/** `bridge_interfaces.br1.members["ether1,ether2"].trunk.vlans[0]` */
export function formatPath(path: DataPath): string {
  const steps = path.map((name) =>
    typeof name === "string" && /^[\w$-]+$/.test(name) ? `.${name}` : `[${JSON.stringify(name)}]`,
  );
  return steps.join("").replace(/^\./, "");
}

/** Whether `path` is at or below `prefix`, which is written with dots, brackets or both. */
export function isUnder(path: DataPath, prefix: string): boolean {
  const dotted = prefix.replace(/\["((?:[^"\\]|\\.)*)"\]/g, ".$1").replace(/^\./, "");
  const spellings = [path.join("."), formatPath(path)];
  return spellings.some(
    (spelling) =>
      `${spelling}.`.startsWith(`${dotted}.`) ||
      `${spelling}.`.startsWith(`${dotted.replace(/\[(\d+)\]/g, ".$1")}.`),
  );
}
