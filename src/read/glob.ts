import { join } from "node:path";
import picomatch from "picomatch";
import type { Files } from "./files.ts";

/**
 * The files below `folder` that match `pattern`, sorted. Case is ignored, so that every system finds
 * the same files. A folder that cannot be listed throws, since its files would silently be missing.
 */
export function glob(files: Files, folder: string, pattern: string): string[] {
  // Only `* ? [ {` are special, so the folders before the first of them are taken as typed.
  const split = pattern.lastIndexOf("/", pattern.search(/[*?[{]/)) + 1;
  const [base, rest] = [pattern.slice(0, split), pattern.slice(split)];
  const root = /^([A-Za-z]:)?\//.test(base) ? base : join(folder, base);
  if (files.kind(root) !== "folder") return [];
  const matches = picomatch(rest.replace(/[()|+@]|(?<!\[)!/g, "\\$&"), {
    nocase: true,
    posix: true,
  });
  const depth = rest.includes("**") ? Infinity : rest.split("/").length;

  const found: string[] = [];
  const walk = (relative: string, ancestors: readonly string[]): void => {
    const identity = files.identity(join(root, relative));
    if (ancestors.length >= depth || ancestors.includes(identity)) return;
    for (const name of files.list(join(root, relative))) {
      const path = relative + name;
      if (name.startsWith(".") && !rest.includes(name) && !matches(path)) continue;
      if (files.kind(join(root, path)) === "folder") walk(`${path}/`, [...ancestors, identity]);
      else if (matches(path)) found.push(join(root, path));
    }
  };
  walk("", []);
  return found.sort();
}
