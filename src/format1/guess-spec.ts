// A file of format 1 does not say that it is a spec, so a search of a folder has to guess.
import { basename, dirname, isAbsolute, join } from "node:path";
import { Report } from "../core/diagnostics/report.ts";
import { nearMiss } from "../core/diagnostics/suggest.ts";
import { type Entries, entriesIn, type Node, oneOrMany, stringIn } from "../core/node.ts";
import { formatOf, readFile } from "../formats/document.ts";
import { PORT_TABLES } from "../network/tables/tables.ts";
import type { Files } from "../spec/files.ts";
import { PORT_SPEC_KEYS } from "../spec/keys.ts";
import { markerOf } from "../spec/marker.ts";
import { peek } from "../spec/peek.ts";
import { isPath, isRecipe } from "./resemblance.ts";

/** The settings of other tools, which extend JSON files that only a package manager puts in place. */
const OTHER_TOOL = /^\.|^[jt]sconfig\b|^(?:biome|tslint|api-extractor)\.json$/;
/** Cheap to look for, so that most files need no parsing. */
const MAY_BE_SPEC = /ether|bridge|vlan_names|interface_range|each|ext[en]|load|tables|tf-unfold/i;
/** For a file that does not parse: a top-level key of a spec, or a loop. */
const SEEMS_A_SPEC =
  /^\W{0,8}(?:ethernet_interfaces|bridge_interfaces|bridge_members_defaults|vlan_names)|\beach["']?\s*:[^:]*?\sin\s/m;

/** When in doubt a file counts, since a spec that is skipped goes unchecked. */
export function mayBeSpec(path: string, files: Files): Promise<boolean> {
  return isSpec(path, files, new Set());
}

/** Whether a file has ports or a loop, which no other tool's file is likely to have. */
export function isPlainlySpec(path: string, files: Files): boolean {
  return SEEMS_A_SPEC.test(peek(path, files)?.text ?? "");
}

async function isSpec(path: string, files: Files, chain: Set<string>): Promise<boolean> {
  if (chain.has(files.identity(path))) return true;
  chain.add(files.identity(path));
  const { bytes, text = "" } = peek(path, files) ?? {};
  if (!bytes || !MAY_BE_SPEC.test(text)) return false;
  const root = await readFile(path, bytes, {}, new Report());
  if (!root) return SEEMS_A_SPEC.test(text) || extendsSpec(path, basesSeenIn(text), files, chain);

  if (markerOf(root)) return true;
  const entries = entriesIn(root);
  if (isExpandedOutput(entries)) return false;
  if ([...entries].some(([name, { value }]) => isSpecKey(name, value))) return true;
  const bases = [...entries]
    .filter(([name]) => name === "extends" || nearMiss(name, ["extends"]))
    .flatMap(([, { value }]) => oneOrMany(value).flatMap((base) => stringIn(base) ?? []));
  return extendsSpec(path, bases, files, chain);
}

/** tsconfig.json and many linters have `extends` too, so it counts only if it leads to a spec. */
async function extendsSpec(
  path: string,
  bases: readonly string[],
  files: Files,
  chain: Set<string>,
): Promise<boolean> {
  for (const base of bases.filter((typed) => !typed.includes("://"))) {
    const target = ["", ".yaml", ".yml"]
      .map((ending) => besideFile(path, base + ending))
      .find((candidate) => files.kind(candidate) === "file");
    if (target ? await isSpec(target, files, chain) : mayBeLostLayer(path, base, files))
      return true;
  }
  return false;
}

/** Many tools have JSON settings that extend a package, a repository or a generated folder. */
function mayBeLostLayer(path: string, base: string, files: Files): boolean {
  if (formatOf(base) !== "json") return formatOf(base) === "yaml";
  if (OTHER_TOOL.test(basename(path)) || /^@|node_modules|:/.test(base)) return false;
  return formatOf(path) === "yaml" || files.kind(dirname(besideFile(path, base))) === "folder";
}

/** The files that a text which does not parse seems to extend. */
function basesSeenIn(text: string): string[] {
  const keys = text.match(/^\W{0,8}extends["']?\s*:.*(?:\s+- .*)*/gm) ?? [];
  return keys.flatMap((key) => key.match(/[^\s"',[\]]+\.(?:ya?ml|json)\b/gi) ?? []);
}

/** The identity of each layer that the file at `path` seems to have, though it may not parse. */
export function basesOfBroken(path: string, files: Files): Set<string> {
  const found = new Set<string>();
  const paths = [path];
  for (const layer of paths) {
    for (const typed of basesSeenIn(peek(layer, files)?.text ?? "")) {
      const base = besideFile(layer, typed);
      if (!found.has(files.identity(base))) paths.push(base);
      found.add(files.identity(base));
    }
  }
  return found;
}

function besideFile(path: string, typed: string): string {
  return isAbsolute(typed) ? typed : join(dirname(path), typed);
}

function isSpecKey(name: string, value: Node): boolean {
  const known = [...PORT_SPEC_KEYS, "tables", "load"];
  const key = known.includes(name) ? name : nearMiss(name, known);
  const children = [...entriesIn(value).values()].map((entry) => entry.value);
  if (key === "tables")
    return children.some(
      (child) => isRecipe(child) || (name === key && oneOrMany(child).some(hasRecipeField)),
    );
  if (key === "load") return children.some(isPath);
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
