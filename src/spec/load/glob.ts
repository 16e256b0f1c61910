import { join, relative, sep } from "node:path";
import picomatch from "picomatch";
import { Fault } from "../../core/diagnostics/fault.ts";
import { quote } from "../../core/diagnostics/suggest.ts";
import { formatOf } from "../../formats/document.ts";
import type { Files } from "../files.ts";

/** A pattern for files. Case is ignored, so that every system finds the same ones. */
export class Glob {
  readonly #root: string;
  readonly #rest: string;
  readonly #matches: (path: string) => boolean;

  constructor(
    private readonly files: Files,
    folder: string,
    private readonly pattern: string,
  ) {
    refuseNumberRange(pattern);
    if (/\{[^}]*\{/.test(pattern)) {
      const message = "a file pattern cannot have a list inside a list";
      throw new Fault("unreadable-file", message, "Write all the names in one pair of braces.");
    }
    // Only `* ? [ {` are special, so the folders before the first of them are taken as typed.
    const split = pattern.lastIndexOf("/", pattern.search(/[*?[{]/)) + 1;
    const base = pattern.slice(0, split);
    this.#root = /^([A-Za-z]:)?\//.test(base) ? base : join(folder, base);
    this.#rest = pattern.slice(split);
    this.#matches = matcher(this.#rest);
  }

  /** Whether a file at `path` would match, even if there is none yet. */
  covers(path: string): boolean {
    const inside = relative(this.files.identity(this.#root), this.files.identity(path));
    return this.#matches(inside.replaceAll(sep, "/"));
  }

  /**
   * The matches, sorted. A folder that cannot be listed throws, as does a listed name with no file,
   * since files would silently be missing.
   */
  paths(): string[] {
    const found = this.files.kind(this.#root) === "folder" ? this.#walk("", []) : [];
    if (found.length > 0) this.#checkListed(found);
    return found.map((path) => join(this.#root, path)).sort();
  }

  #walk(folder: string, ancestors: readonly string[]): string[] {
    const { files } = this;
    const depth = this.#rest.includes("**") ? Infinity : this.#rest.split("/").length;
    const identity = files.identity(join(this.#root, folder));
    if (ancestors.length >= depth || ancestors.includes(identity)) return [];
    return files.list(join(this.#root, folder)).flatMap((name) => {
      const path = folder + name;
      if (name.startsWith(".") && !this.#rest.includes(name) && !this.#matches(path)) return [];
      if (files.kind(join(this.#root, path)) === "folder")
        return this.#walk(`${path}/`, [...ancestors, identity]);
      return this.#matches(path) ? [path] : [];
    });
  }

  #checkListed(found: readonly string[]): void {
    const rest = this.#rest;
    for (const { 0: list, index } of rest.matchAll(/\{[^{},]*,[^{}]*\}/g)) {
      let start = this.pattern.length - rest.length + index + 1;
      for (const name of list.slice(1, -1).split(",")) {
        const range = { start, end: start + name.length };
        start = range.end + 1;
        if (!isRequired(name)) continue;
        if (found.some(matcher(rest.slice(0, index) + name + rest.slice(index + list.length))))
          continue;
        const hint = "Correct the name, or take it out of the list. A space counts as part of it.";
        throw new Fault("unreadable-file", `no file matches ${quote(name)}`, hint, range);
      }
    }
  }
}

/** `{north,south}` names what must be there. `{yaml,yml}` and `{a*,b*}` only say what may be. */
function isRequired(name: string): boolean {
  const ending = name.replace(/^\./, "");
  const isEnding = !/[./]/.test(ending) && formatOf(`file.${ending}`) !== undefined;
  return ending !== "" && !isEnding && !/[*?[]/.test(name);
}

function matcher(pattern: string): (path: string) => boolean {
  const matches = picomatch(pattern.replace(/[()|+@]|(?<!\[)!/g, "\\$&"), {
    nocase: true,
    posix: true,
  });
  // With a second argument, such as the index that `some` passes, picomatch answers with an object.
  return (path) => matches(path);
}

/** A glob reads `[1-24]` and `{1..24}` as one character: 1, 2 or 4. */
function refuseNumberRange(pattern: string): void {
  for (const { 0: group, index } of pattern.matchAll(/\[[!\d,/-]+\]|\{[^{}]*\}/g)) {
    const isRange = group.startsWith("{")
      ? /(?<!\/)\.\.(?!\/)/.test(group)
      : /[[!,](?:\d\d+-\d+|\d-\d\d+)[\],/]|[[!,]\d\d+,|,\d\d+\]/.test(group);
    if (!isRange) continue;
    throw new Fault(
      "unreadable-file",
      `a file pattern has no ranges of numbers such as ${quote(group)}`,
      "Write * for any name, or list the names as in {1,2,10}. [1-9] is one character.",
      { start: index, end: index + group.length },
    );
  }
}
