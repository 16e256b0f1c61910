import { join, normalize, relative, sep } from "node:path";
import picomatch from "picomatch";
import { Report } from "../core/diagnostics/report.ts";
import { compareNatural } from "../core/order.ts";
import { formatOf, readFile } from "../formats/document.ts";
import type { Files } from "../spec/files.ts";
import { MARKER } from "../spec/keys.ts";
import { markerOf } from "../spec/marker.ts";
import { peek } from "../spec/peek.ts";

/** A file that may be a spec. */
export interface Candidate {
  readonly path: string;
  readonly identity: string;
  /** The user named it, rather than a folder above it. */
  readonly isNamed: boolean;
}

const SKIPPED = [".terraform", ".terragrunt-cache", "node_modules", ".git"];
/** The marker as a top-level key of YAML, or as the first key of JSON. */
const MARKER_LINE = new RegExp(
  `(?:^|(?<![^])\\s*\\{\\s*)["']?${MARKER}["']?\\s*:\\s*\\d+\\s*(?:$|[,#}])`,
  "m",
);

export const LOCK_ENDING = /\.lock\.json$/i;

/** The named files, and the YAML and JSON files below the named folders, but no lock files. */
export function findCandidates(
  operands: readonly string[],
  excludes: readonly string[],
  files: Files,
): Candidate[] {
  return findDocuments(operands, excludes, files).filter(({ path }) => !LOCK_ENDING.test(path));
}

/** The named files, and those below the named folders that have the name of a lock file. */
export function findLocks(
  operands: readonly string[],
  excludes: readonly string[],
  files: Files,
): Candidate[] {
  return findDocuments(operands, excludes, files).filter(
    ({ path, isNamed }) => isNamed || LOCK_ENDING.test(path),
  );
}

/** The named files, and the YAML and JSON files below the named folders, each once. */
function findDocuments(
  operands: readonly string[],
  excludes: readonly string[],
  files: Files,
): Candidate[] {
  const isExcluded = exclusionTest(excludes);
  const found = new Map<string, Candidate>();
  const visited = new Set<string>();

  const add = (path: string, isNamed: boolean): void => {
    const identity = files.identity(path);
    if (isNamed ? !found.get(identity)?.isNamed : !found.has(identity))
      found.set(identity, { path, identity, isNamed });
  };
  const search = (root: string, folder: string): void => {
    if (visited.has(files.identity(folder))) return;
    visited.add(files.identity(folder));
    for (const name of files.list(folder).sort(compareNatural)) {
      const path = join(folder, name);
      if (SKIPPED.includes(name) || isExcluded(path, root)) continue;
      const kind = files.kind(path);
      if (kind === "folder") search(root, path);
      else if (kind === "file" && ["yaml", "json"].includes(formatOf(name) ?? "")) add(path, false);
    }
  };

  for (const operand of operands) {
    if (operand === "-") add(operand, true);
    else if (isExcluded(operand, ".")) continue;
    else if (files.kind(operand) === "folder") search(operand, operand);
    else add(operand, true);
  }
  return [...found.values()];
}

/** As in `.gitignore`, a pattern with no slash matches a name at any depth, and a folder its files. */
function exclusionTest(excludes: readonly string[]): (path: string, root: string) => boolean {
  if (excludes.length === 0) return () => false;
  const patterns = excludes
    .map((typed) => typed.replace(/(?<=.)\/+$/, ""))
    .map((typed) => (typed.includes("/") ? typed : `**/${typed}`))
    .flatMap((pattern) => [pattern, `${pattern}/**`]);
  const matches = picomatch(patterns, { dot: true, nonegate: true });
  const asWritten = picomatch(
    patterns.filter((pattern) => !pattern.startsWith("**/")),
    { dot: true, nonegate: true },
  );
  const slashed = (path: string): string => path.replaceAll(sep, "/");
  return (path, root) =>
    matches(slashed(relative(root, path))) ||
    asWritten(slashed(normalize(path))) ||
    asWritten(slashed(relative(".", path)));
}

/** Whether a file says that it is a spec. One that does not parse is taken at its word too. */
export async function isMarked(path: string, files: Files): Promise<boolean> {
  const content = peek(path, files);
  if (!content?.text.includes(MARKER)) return false;
  const root = await readFile(path, content.bytes, {}, new Report());
  return root ? markerOf(root) !== undefined : MARKER_LINE.test(content.text);
}
