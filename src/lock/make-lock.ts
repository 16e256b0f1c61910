import { dirname, isAbsolute, join } from "node:path";
import { Fault } from "../core/diagnostics/fault.ts";
import type { Diagnostic } from "../core/diagnostics/finding.ts";
import { wholeFile } from "../core/source.ts";
import { quotePath } from "../core/wording.ts";
import type { Outcome } from "../engine/request.ts";
import { wantedBy } from "../engine/request.ts";
import { unfold } from "../engine/unfold.ts";
import { inlineSource } from "../formats/document.ts";
import { diagnosticTexts } from "../report/diagnostics/text.ts";
import type { Files } from "../spec/files.ts";
import { wouldMatch } from "../spec/load/fileset.ts";
import type { Glob } from "../spec/load/glob.ts";
import { hashesOf } from "./hashes.ts";
import { type Lock, type LockRequest, type Pattern, pathFrom } from "./lock.ts";

export interface Locking {
  /** With paths from the working directory, to be printed. */
  readonly diagnostics: readonly Diagnostic[];
  /** Missing if the spec fails. */
  readonly lock: Lock | undefined;
}

/** Answers `request` for a lock file at `path`, and notes all that the answer depends on. */
export async function makeLock(path: string, request: LockRequest, disk: Files): Promise<Locking> {
  const folder = dirname(path);
  const onDisk = (inner: string): string => (isAbsolute(inner) ? inner : join(folder, inner));
  const recorded = (inner: string): string => pathFrom(folder, onDisk(inner));

  // The spec is read from the lock's folder, so that no warning depends on the working directory.
  const sources = new Map<string, readonly string[]>();
  const files: Files = {
    read(inner) {
      const bytes = disk.read(onDisk(inner));
      sources.set(recorded(inner), hashesOf(bytes));
      return bytes;
    },
    list: (inner) => disk.list(onDisk(inner)),
    kind: (inner) => disk.kind(onDisk(inner)),
    identity: (inner) => disk.identity(onDisk(inner)),
  };
  const { result, used, globs, missing, diagnostics: own } = await answer(request, files);
  const { diagnostics } =
    own.length === 0 || folder === "."
      ? { diagnostics: own }
      : await answer({ ...request, file: onDisk(request.file) }, disk);

  const self = pathFrom(folder, path);
  const isLoaded =
    used.has(files.identity(self)) ||
    missing.map(recorded).includes(self) ||
    globs.some((glob) => glob.covers(self));
  if (isLoaded) {
    throw new Fault(
      "invalid-path",
      `the spec would read its own lock file, ${quotePath(path)}`,
      "Write the lock to another folder with --out, or narrow the spec's pattern.",
    );
  }
  const lock = result && {
    request,
    sources,
    missing: [...new Set(missing.map(recorded))],
    patterns: globs.map((glob) => patternOf(glob, recorded(glob.folder), self, files)),
    warnings: diagnosticTexts(own, false),
    tables: result.tables,
  };
  return { diagnostics, lock };
}

function answer(request: LockRequest, files: Files): Promise<Outcome> {
  const { file, device, vars, tables, maxRows } = request;

  return unfold(
    {
      inputs: [{ path: file, namedAt: wholeFile(file) }],
      vars: [inlineSource("<--vars>", vars)],
      device: device === undefined ? undefined : wantedBy("device", device),
      tables: tables?.map((name) => wantedBy("table", name)),
      withPlatformTables: true,
      maxRows,
    },
    files,
  );
}

/** A pattern of format 1 may find more than it loads, and so the lock file, once that is written. */
function patternOf(glob: Glob, folder: string, self: string, files: Files): Pattern {
  const { pattern, skipsHidden } = glob;
  const written = wouldMatch(files, glob, self)
    ? [pathFrom(files.identity(folder), files.identity(self))]
    : [];
  const matches = [...new Set([...glob.matches(), ...written])]
    .filter((path) => !(skipsHidden && /(?:^|\/)\./.test(path)))
    .sort();
  return { folder, pattern, hidden: !skipsHidden, matches };
}
