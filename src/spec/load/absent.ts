import { basename, dirname, sep } from "node:path";
import { Fault } from "../../core/diagnostics/fault.ts";
import type { Files } from "../files.ts";

/**
 * Whether there is certainly nothing at a path that leads nowhere. What lies behind a broken link,
 * a closed folder or a backslash in the place of a slash must not pass for a missing optional file.
 */
export function isAbsent(path: string, files: Files): boolean {
  const folder = dirname(path);
  if (sep === "/" && path.includes("\\")) return false;
  if (!files.kind(folder)) return folder === path || isAbsent(folder, files);
  try {
    return !files.list(folder).includes(basename(path));
  } catch (error) {
    if (error instanceof Fault) return false;
    throw error;
  }
}
