// What a lock file records. Its paths have slashes, and are relative to the lock file's folder.
import { isAbsolute, relative, sep } from "node:path";
import { Fault } from "../core/diagnostics/fault.ts";
import { quotePath } from "../core/wording.ts";
import type { BuiltTable } from "../engine/request.ts";

/** What was asked for. A refresh asks for it again. */
export interface LockRequest {
  readonly file: string;
  readonly device: string | undefined;
  /** A JSON object, as text so that long numbers keep their digits. */
  readonly vars: string;
  /** By default every table, and those that the platform's module reads. */
  readonly tables: readonly string[] | undefined;
  readonly maxRows: number | undefined;
}

/** A call of Terraform's `fileset`, and what it gave. */
export interface Pattern {
  readonly folder: string;
  readonly pattern: string;
  /** Whether files count whose names, or whose folders' names, start with a dot. */
  readonly hidden: boolean;
  readonly matches: readonly string[];
}

export interface Lock {
  readonly request: LockRequest;
  /** Path -> the hashes that the file may have, with its own first. */
  readonly sources: ReadonlyMap<string, readonly string[]>;
  /** The optional files that are not there. */
  readonly missing: readonly string[];
  readonly patterns: readonly Pattern[];
  readonly warnings: readonly string[];
  readonly tables: readonly BuiltTable[];
}

/** `path` as a lock file in `folder` records it. */
export function pathFrom(folder: string, path: string): string {
  const inside = relative(folder, path);
  if (!isAbsolute(inside)) return inside.replaceAll(sep, "/") || ".";
  throw new Fault(
    "invalid-path",
    `${quotePath(path)} is on another drive than the lock file`,
    "Keep a lock file in the same repository as its sources.",
  );
}
