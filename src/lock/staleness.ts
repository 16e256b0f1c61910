import { quote, quotePath } from "../core/wording.ts";
import type { Lock } from "./lock.ts";
import { withDigest } from "./write-lock.ts";

/** A lock file's text, cut as modules/query/lock.tf cuts it. */
interface Parts {
  readonly request: unknown;
  readonly sources: Readonly<Record<string, readonly string[]>>;
  readonly missing: unknown;
  readonly patterns: unknown;
  /** Name -> the table as JSON. */
  readonly tables: ReadonlyMap<string, string>;
}

/**
 * Why the lock file `old` is stale, given the lock that would be written and its text. What a newer
 * script alone can change is no reason: the wording of a warning, or one more table by default.
 */
export function staleness(old: string, lock: Lock, text: string): string | undefined {
  if (old === text) return undefined;
  if (old !== withDigest(old.replace(/^(?:.*\n){3}/, ""))) return "it has been edited or merged";

  const [was, now] = [partsOf(old), partsOf(text)];
  const differs = (part: "request" | "missing" | "patterns"): boolean =>
    JSON.stringify(was[part]) !== JSON.stringify(now[part]);
  if (differs("request")) return "it was written for another spec, or with other flags";

  const hashes = new Map(Object.entries(was.sources));
  for (const [path, [own = ""]] of lock.sources) {
    if (!hashes.get(path)?.includes(own))
      return `${quotePath(path)} has ${hashes.has(path) ? "changed" : "been added"}`;
  }
  const gone = [...hashes.keys()].find((path) => !lock.sources.has(path));
  if (gone !== undefined) return `${quotePath(gone)} has been removed`;
  if (differs("missing") || differs("patterns")) return "a pattern matches other files";

  const changed = [...was.tables].find(([name, json]) => now.tables.get(name) !== json);
  return changed && `the table ${quote(changed[0])} has other rows`;
}

function partsOf(text: string): Parts {
  const [head = "", tail = ""] = text.split(',\n  "tables": {');
  const tables = tail
    .replace(/\n {2}\}\n\}\n$/, "")
    .split(/,?\n {4}(?=")/)
    .slice(1);
  const nameOf = (table: string): string => JSON.parse(table.slice(0, table.indexOf(": {")));
  return {
    ...JSON.parse(`${head}}`),
    tables: new Map(tables.map((table) => [nameOf(table), table])),
  };
}
