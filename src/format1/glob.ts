import { join, relative, sep } from "node:path";
import picomatch from "picomatch";
import { Fault } from "../core/diagnostics/fault.ts";
import type { Files } from "../spec/files.ts";
import { fileset } from "../spec/load/fileset.ts";
import type { Glob } from "../spec/load/glob.ts";
import { numberRangeIn, type PatternTypo, unmatchedNameIn } from "../spec/load/pattern-typos.ts";
import { coveringPattern, skipsHidden } from "./covering-pattern.ts";

/** A pattern for files. Case is ignored, so that every system finds the same ones. */
export class CaselessGlob implements Glob {
  readonly folder: string;
  readonly pattern: string;
  readonly skipsHidden: boolean;
  readonly #rest: string;
  readonly #matches: (path: string) => boolean;

  constructor(
    private readonly files: Files,
    folder: string,
    private readonly typed: string,
  ) {
    refuse(numberRangeIn(typed));
    if (/\{[^}]*\{/.test(typed)) {
      const message = "a file pattern cannot have a list inside a list";
      throw new Fault("unreadable-file", message, "Write all the names in one pair of braces.");
    }
    // Only `* ? [ {` are special, so the folders before the first of them are taken as typed.
    const split = typed.lastIndexOf("/", typed.search(/[*?[{]/)) + 1;
    const base = typed.slice(0, split);
    this.folder = /^([A-Za-z]:)?\//.test(base) ? base : join(folder, base);
    this.#rest = typed.slice(split);
    this.pattern = coveringPattern(this.#rest);
    this.skipsHidden = skipsHidden(this.#rest);
    this.#matches = matcher(this.#rest);
  }

  matches(): string[] {
    return fileset(this.files, this.folder, this.pattern);
  }

  covers(path: string): boolean {
    const inside = relative(this.files.identity(this.folder), this.files.identity(path));
    return this.#matches(inside.replaceAll(sep, "/"));
  }

  /**
   * The matches, sorted. A folder that cannot be listed throws, as does a listed name with no file,
   * since files would silently be missing.
   */
  paths(): string[] {
    const found = this.files.kind(this.folder) === "folder" ? this.#walk("", []) : [];
    const findsAny = (narrowed: string): boolean => found.some(matcher(narrowed));
    if (found.length > 0)
      refuse(unmatchedNameIn(this.#rest, findsAny), this.typed.length - this.#rest.length);
    return found.map((path) => join(this.folder, path)).sort();
  }

  #walk(folder: string, ancestors: readonly string[]): string[] {
    const { files } = this;
    const depth = this.#rest.includes("**") ? Infinity : this.#rest.split("/").length;
    const identity = files.identity(join(this.folder, folder));
    if (ancestors.length >= depth || ancestors.includes(identity)) return [];
    return files.list(join(this.folder, folder)).flatMap((name) => {
      const path = folder + name;
      if (name.startsWith(".") && !this.#rest.includes(name) && !this.#matches(path)) return [];
      const kind = files.kind(join(this.folder, path));
      if (kind === "folder") return this.#walk(`${path}/`, [...ancestors, identity]);
      return kind !== "other" && this.#matches(path) ? [path] : [];
    });
  }
}

function matcher(pattern: string): (path: string) => boolean {
  const matches = picomatch(pattern.replace(/[()|+@]|(?<!\[)!/g, "\\$&"), {
    nocase: true,
    posix: true,
  });
  // With a second argument, such as the index that `some` passes, picomatch answers with an object.
  return (path) => matches(path);
}

function refuse(typo: PatternTypo | undefined, offset = 0): void {
  if (!typo) return;
  const { message, hint, range } = typo;
  const [start, end] = [offset + range.start, offset + range.end];
  throw new Fault("unreadable-file", message, hint, { start, end });
}
