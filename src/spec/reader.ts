import { dirname, isAbsolute, join } from "node:path";
import { getOrMake } from "../core/collections.ts";
import { type DataPath, indexPaths } from "../core/diagnostics/data-path.ts";
import type { Report } from "../core/diagnostics/report.ts";
import type { Entries, Node } from "../core/node.ts";
import type { Source, Span } from "../core/source.ts";
import { type ReadOptions, readFile } from "../formats/document.ts";
import type { YamlDialect } from "../formats/yaml/dialect.ts";
import type { Files } from "./files.ts";
import type { Glob } from "./load/glob.ts";

/** A parsed text, and the data path at which the spec holds it. */
export interface Document {
  readonly root: Node;
  readonly path: readonly string[];
}

/** What reading one spec needs, and what it has met so far. */
export interface Reader {
  readonly files: Files;
  readonly report: Report;
  readonly yaml: YamlDialect;
  readonly documents: Document[];
  /** The identity of every file that the spec has named. */
  readonly used: Set<string>;
  readonly globs: Glob[];
  /** The paths of the optional files that are not there. */
  readonly missing: string[];
  /** The caller's variables, and the names of all that a path reads. */
  readonly variables: Entries;
  readonly variablesInPaths: Set<string>;
}

/** Reads the file that the spec names at `namedAt`, to become the data at `dataPath`. */
export async function readNamed(
  reader: Reader,
  path: string,
  namedAt: Span,
  dataPath: readonly string[],
  options: ReadOptions = {},
): Promise<Node | undefined> {
  const { files, report } = reader;
  reader.used.add(files.identity(path));
  const bytes = report.attempt(namedAt, "", () => files.read(path));
  const root = bytes && (await readFile(path, bytes, { ...options, yaml: reader.yaml }, report));
  if (root) reader.documents.push({ root, path: dataPath });
  return root;
}

/** A path is relative to the file that names it, or to the working directory for inline text. */
export function folderOf(source: Source): string {
  return source.inline ? "." : dirname(source.name);
}

export function resolvePath(source: Source, path: string): string {
  return isAbsolute(path) ? path : join(folderOf(source), path);
}

export type PathFinder = (at: Span) => DataPath | undefined;

/** Tells the data path of a place in one of `documents`, to which more may still be added. */
export function pathFinder(documents: readonly Document[]): PathFinder {
  const bySource = new Map<Source, Document>();
  const indexes = new Map<Source, (offset: number) => DataPath>();
  let known = 0;
  return ({ source, start }) => {
    for (const document of documents.slice(known)) bySource.set(document.root.source, document);
    known = documents.length;
    const document = bySource.get(source);
    if (!document) return undefined;
    const pathAt = getOrMake(indexes, source, () => indexPaths(document.root));
    return [...document.path, ...pathAt(start)];
  };
}
