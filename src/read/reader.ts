import { dirname, isAbsolute, join } from "node:path";
import type { Report } from "../diagnostics/report.ts";
import type { Node } from "../model/node.ts";
import type { Source, Span } from "../model/source.ts";
import { type ReadOptions, readFile } from "./document.ts";
import type { Files } from "./files.ts";
import type { Glob } from "./glob.ts";

/** A parsed text, and the data path at which the spec holds it. */
export interface Document {
  readonly root: Node;
  readonly path: readonly string[];
}

/** What reading one spec needs, and what it has met so far. */
export interface Reader {
  readonly files: Files;
  readonly report: Report;
  readonly documents: Document[];
  /** The identity of every file that the spec has named. */
  readonly used: Set<string>;
  readonly globs: Glob[];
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
  const root = bytes && (await readFile(path, bytes, options, report));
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
