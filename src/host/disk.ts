import {
  closeSync,
  fchmodSync,
  fstatSync,
  fsyncSync,
  mkdirSync,
  openSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, resolve, sep } from "node:path";
import type { WritableFiles } from "../cli/host.ts";
import { Fault } from "../core/diagnostics/fault.ts";
import { checkFileSize } from "../formats/document.ts";
import { chunksOf } from "./descriptors.ts";

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file",
  ENOTDIR: "a part of its path is not a folder",
  EEXIST: "a part of its path is not a folder",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  ENOSPC: "the disk is full",
};

function attempt<T>(verb: "read" | "write", path: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof Fault) throw error;
    const { code = "" } = error as NodeJS.ErrnoException;
    const advice =
      verb === "read"
        ? "Check the path. In a spec it is relative to that file, and elsewhere to the working directory."
        : "Check the path and its permissions.";
    const hint =
      sep === "/" && path.includes("\\")
        ? "Write the path with /, which works on every system."
        : advice;
    throw new Fault("unreadable-file", `cannot ${verb} "${path}": ${REASONS[code] ?? code}`, hint);
  }
}

function withOpen<T>(path: string, flags: string, work: (descriptor: number) => T): T {
  const descriptor = openSync(path, flags);
  try {
    return work(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

function identity(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return resolve(path);
  }
}

function writeAtomically(path: string, content: string | Uint8Array): void {
  const target = identity(path);
  const old = statSync(target, { throwIfNoEntry: false });
  // A device or pipe, such as /dev/stdout, must not be replaced by a file.
  if (old && !old.isFile()) {
    writeFileSync(path, content);
    return;
  }
  const temporary = `${target}.${process.pid}.tmp`;
  mkdirSync(dirname(target), { recursive: true });
  try {
    withOpen(temporary, "w", (descriptor) => {
      if (old) fchmodSync(descriptor, old.mode);
      writeFileSync(descriptor, content);
      fsyncSync(descriptor);
    });
    renameSync(temporary, target);
  } finally {
    rmSync(temporary, { force: true });
  }
}

export const disk: WritableFiles = {
  read: (path) =>
    attempt("read", path, () =>
      withOpen(path, "r", (descriptor) => {
        const { size } = fstatSync(descriptor);
        checkFileSize(size);
        return Buffer.concat([...chunksOf(descriptor, size)]);
      }),
    ),
  readOwn: (path) => attempt("read", path, () => readFileSync(path)),
  list: (folder) => attempt("read", folder, () => readdirSync(folder)),
  kind(path) {
    try {
      const stats = statSync(path);
      return stats.isFile() ? "file" : stats.isDirectory() ? "folder" : "other";
    } catch {
      return undefined;
    }
  },
  identity,
  write: (path, content) => attempt("write", path, () => writeAtomically(path, content)),
  remove: (path) => attempt("write", path, () => rmSync(path)),
};
