// The `<<` key, which adds the keys that a map lacks.
import type { Finding } from "../../core/diagnostics/finding.ts";
import { type Entries, type Entry, entriesIn, type Node, scalarIn } from "../../core/node.ts";
import { quote } from "../../core/wording.ts";

function mapsOf({ value }: Entry): readonly Node[] {
  return value.kind === "list" ? value.items : [value];
}

/** Among several maps, the earlier one wins. */
export function mergeInto(entries: Map<string, Entry>, merge: Entry): void {
  for (const map of mapsOf(merge))
    for (const [key, entry] of entriesIn(map)) if (!entries.has(key)) entries.set(key, entry);
}

export function unmergeable(merge: Entry): Finding | undefined {
  if (mapsOf(merge).every(({ kind }) => kind === "map" || kind === "fault")) return undefined;
  const hint = "Write <<: *name or <<: [*first, *second], where each anchor is on a map.";
  return { code: "yaml-syntax", at: merge, message: "<< can only merge maps", hint };
}

export function secondMerge(first: Entry, second: Entry): Finding {
  const [a, b] = [aliasAfter(first), aliasAfter(second)];
  // Of two such lines `yamldecode` lets the later win, and in a list the earlier does.
  const above = entriesIn(first.value);
  const overlap = [...entriesIn(second.value).keys()].some((key) => above.has(key));
  const list = a && b ? `[${(overlap ? [b, a] : [a, b]).join(", ")}]` : "[*a, *b]";
  return {
    code: "duplicate-key",
    at: second,
    message: 'the key "<<" is given twice',
    hint: `Merge both maps in one line: <<: ${list}. Where they have the same key, the first wins.`,
    related: [{ at: first, message: "first given here" }],
  };
}

function aliasAfter({ source, end }: Entry): string | undefined {
  return /^\s*:\s*(\*[^\s,\]}]+)/.exec(source.text.slice(end, end + 200))?.[1];
}

/** YAML keeps a map's own keys wherever they stand, but `yamldecode` merges over those above. */
export function keysAboveMerge(above: Entries, merge: Entry): Finding[] {
  const merged = entriesIn(merge.value);
  return [...above].flatMap(([key, entry]): Finding | [] => {
    const rival = merged.get(key);
    if (!rival || isSame(entry.value, rival.value)) return [];
    return {
      code: "key-before-merge",
      at: entry,
      message: `${quote(key)} keeps this value, but Terraform's yamldecode would overwrite it with the one from <<`,
      hint: "Move the << line to the top of the map, where both give the map's own value.",
      related: [{ at: rival, message: "the merged value" }],
    };
  });
}

function isSame(a: Node, b: Node): boolean {
  return a === b || (a.kind === "scalar" && String(a.value) === String(scalarIn(b)));
}
