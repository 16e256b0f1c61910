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
import { quotePath } from "../core/wording.ts";
import { checkFileSize } from "../formats/document.ts";
import { chunksOf } from "./descriptors.ts";
import { orFault } from "./system-error.ts";

function attempt<T>(verb: "read" | "write", path: string, work: () => T): T {
  const advice =
    verb === "read"
      ? "Check the path. In a spec it is relative to that file, and elsewhere to the working directory."
      : "Check the path and its permissions.";
  const hasBackslash = sep === "/" && path.includes("\\");
  const hint = hasBackslash ? "Write the path with /, which works on every system." : advice;
  return orFault(`${verb} ${quotePath(path)}`, hint, work);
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
