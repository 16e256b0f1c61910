import { join } from "node:path";
import { holdsRecipe } from "../check/shapes.ts";
import { PORT_SPEC_KEYS } from "../check/spec-keys.ts";
import { Fault } from "../diagnostics/fault.ts";
import { Report } from "../diagnostics/report.ts";
import { nearMiss } from "../diagnostics/suggest.ts";
import { type Entries, entriesIn, type Node, oneOrMany, stringIn } from "../model/node.ts";
import { compareNatural } from "../model/order.ts";
import { PORT_TABLES } from "../ports/tables.ts";
import { decode } from "../read/decode.ts";
import { formatOf, readFile } from "../read/document.ts";
import type { Files } from "../read/files.ts";
import { resolvePath } from "../read/reader.ts";

const SKIPPED = [".terraform", ".terragrunt-cache", "node_modules", ".git"];
/** Cheap to look for, so that most files need no parsing. */
const MAY_BE_SPEC = /ether|bridge|vlan_names|interface_range|each|extends|load|tables/i;
/** For a file that does not parse: a top-level key of a spec, or a loop. */
const SEEMS_A_SPEC =
  /^\W{0,8}(?:ethernet_interfaces|bridge_interfaces|bridge_members_defaults|vlan_names)|\beach["']?\s*:[^:]*?\sin\s/m;

/** The specs below `folder`, in natural order. */
export async function findSpecs(
  folder: string,
  files: Files,
  visited = new Set<string>(),
): Promise<string[]> {
  const found: string[] = [];
  if (visited.has(files.identity(folder))) return found;
  visited.add(files.identity(folder));
  for (const name of files.list(folder).sort(compareNatural)) {
    const path = join(folder, name);
    const kind = SKIPPED.includes(name) ? undefined : files.kind(path);
    if (kind === "folder")
      for (const spec of await findSpecs(path, files, visited)) found.push(spec);
    else if (
      kind &&
      formatOf(name) &&
      formatOf(name) !== "csv" &&
      (await isSpec(path, files, new Set()))
    )
      found.push(path);
  }
  return found;
}

/** When in doubt a file counts, since a spec that is skipped goes unchecked. */
async function isSpec(path: string, files: Files, chain: Set<string>): Promise<boolean> {
  if (chain.has(files.identity(path))) return true;
  chain.add(files.identity(path));
  const bytes = readUnlessHuge(path, files);
  const text = bytes ? decode(bytes, false).text : "";
  if (!bytes || !MAY_BE_SPEC.test(text)) return false;
  const root = await readFile(path, bytes, {}, new Report());
  if (!root) return SEEMS_A_SPEC.test(text);

  const entries = entriesIn(root);
  if (isExpandedOutput(entries)) return false;
  if ([...entries].some(([name, { value }]) => isSpecKey(name, value))) return true;
  // tsconfig.json and many linters have `extends` too.
  for (const base of oneOrMany(entries.get("extends")?.value)) {
    const typed = stringIn(base) ?? "";
    const target = resolvePath(base.source, typed);
    const isFile = files.kind(target) === "file";
    if (isFile ? await isSpec(target, files, chain) : formatOf(typed) === "yaml") return true;
  }
  return false;
}

function isSpecKey(name: string, value: Node): boolean {
  const known = [...PORT_SPEC_KEYS, "tables", "load"];
  const key = known.includes(name) ? name : nearMiss(name, known);
  const children = [...entriesIn(value).values()].map((entry) => entry.value);
  if (key === "tables")
    return children.some(
      (child) => holdsRecipe(child) || (name === key && oneOrMany(child).some(hasRecipeField)),
    );
  if (key === "load")
    return children.some((child) =>
      formatOf(stringIn(entriesIn(child).get("file")?.value ?? child) ?? ""),
    );
  return key !== undefined;
}

function hasRecipeField(recipe: Node): boolean {
  return [...entriesIn(recipe)].some(
    ([name, { value }]) =>
      name === "each" || nearMiss(name, ["each"]) || stringIn(value)?.includes("${"),
  );
}

function isExpandedOutput(entries: Entries): boolean {
  return PORT_TABLES.every((name) => entries.has(name));
}

function readUnlessHuge(path: string, files: Files): Uint8Array | undefined {
  try {
    return files.read(path);
  } catch (error) {
    if (error instanceof Fault && error.code === "limit-file-size") return undefined;
    throw error;
  }
}
