import { getOrMake } from "../collections.ts";
import type { ListNode, MapNode, Node } from "../node.ts";
import { lastAtOrBefore, type Span } from "../source.ts";

export type DataPath = readonly (string | number)[];

/** The keys or indexes of a collection in the order of the text, and where each starts. */
interface Outline {
  readonly names: readonly (string | number)[];
  readonly starts: readonly number[];
}

/** Tells the keys and indexes that lead to any offset in a document. */
export function indexPaths(root: Node): (offset: number) => DataPath {
  const outlines = new WeakMap<Node, Outline>();
  return (offset) => {
    const path: (string | number)[] = [];
    for (let node = root; node.kind === "list" || node.kind === "map"; ) {
      const parent: ListNode | MapNode = node;
      const { names, starts } = getOrMake(outlines, parent, () => outlineOf(parent));
      const index = lastAtOrBefore(starts, offset);
      const [name, start = Infinity] = [names[index], starts[index]];
      if (name === undefined || start > offset) break;
      path.push(name);
      const child =
        parent.kind === "list"
          ? parent.items[Number(name)]
          : parent.entries.get(String(name))?.value;
      if (!child || child.start < start) break;
      node = child;
    }
    return path;
  };
}

function outlineOf(node: ListNode | MapNode): Outline {
  const [names, starts]: [(string | number)[], number[]] = [[], []];
  let end = node.start;
  const add = (name: string | number, at: Span, value: Node): void => {
    // An alias or a `<<` leads back to text that has its path where it was written.
    if (at.start < end) return;
    names.push(name);
    starts.push(at.start);
    end = Math.max(at.end, value.end);
  };
  if (node.kind === "list") for (const [i, item] of node.items.entries()) add(i, item, item);
  else
    for (const [key, entry] of [...node.entries].sort((a, b) => a[1].start - b[1].start))
      add(key, entry, entry.value);
  return { names, starts };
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
