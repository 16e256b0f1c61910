import { join, posix } from "node:path";
import { spanWithin } from "../../core/diagnostics/span-within.ts";
import type { Span } from "../../core/source.ts";
import { quote, quotePath } from "../../core/wording.ts";
import type { Files } from "../files.ts";
import { folderOf, type Reader, resolvePath } from "../reader.ts";
import { isAbsent } from "./absent.ts";
import { fileset, findFiles, pathTest, wouldMatch } from "./fileset.ts";
import { hasWildcard } from "./pattern.ts";
import { numberRangeIn, unmatchedNameIn } from "./pattern-typos.ts";

export interface MatchOptions {
  /** The identities of the files to leave out: the spec's own layers. */
  readonly except: ReadonlySet<string>;
  /** By default, a file's key is its path from the first name that has a wildcard. */
  readonly key?: string;
  /** No match is no error. */
  readonly isOptional?: boolean;
}

/**
 * Key -> path, for each file that `typed` matches, or undefined after an error. Once the files have
 * been read, `warnOfNearMisses` tells of those that it should perhaps have matched.
 */
export function matchFiles(
  reader: Reader,
  at: Span,
  typed: string,
  { except, key, isOptional }: MatchOptions,
): Map<string, string> | undefined {
  const { files } = reader;
  const report = reader.report.forStage();
  const names = cleanPath(typed).split("/");
  const first = names.some(hasWildcard) ? names.findIndex(hasWildcard) : names.length - 1;
  const base = names.slice(0, first).map((name) => `${unescaped(name)}/`);
  const folder = resolvePath(at.source, base.join("").replace(/(?<=.)\/$/, ""));
  const pattern = names.slice(first).join("/");

  const onBrokenLink = (path: string): void =>
    report.warn({
      code: "skipped-file",
      at,
      message: `${quotePath(path)} is a link that leads nowhere, so no file behind it is loaded`,
      hint: "Restore what it points to, or delete the link.",
    });
  const found = report.attempt(at, typed, () =>
    findFiles(files, folder, pattern, { onBrokenLink }),
  );
  if (!found) return undefined;
  reader.globs.push({
    folder,
    pattern,
    matches: () => fileset(files, folder, pattern),
    covers: (path) => wouldMatch(files, { folder, pattern }, path),
  });

  const paths = new Map<string, string>();
  for (const match of found) {
    const path = join(folder, match);
    if (except.has(files.identity(path))) continue;
    const { dir, name } = posix.parse(match.normalize());
    const own = key === "stem" ? name : posix.join(dir, name);
    const other = paths.get(own);
    if (other === undefined) paths.set(own, path);
    else {
      report.add({
        code: "load-conflict",
        at,
        message: `${quotePath(other)} and ${quotePath(path)} would both become the key ${quote(own)}`,
        hint: `Rename one of the files, or narrow the pattern.${key === "stem" ? " Without key: stem, the folders are part of the key." : ""}`,
      });
    }
  }
  const mayBeEmpty = isOptional && (files.kind(folder) === "folder" || isAbsent(folder, files));
  if (paths.size === 0 && !mayBeEmpty) {
    const hint = hintForNoMatch(files, at, typed, folder);
    report.add({
      code: "unreadable-file",
      at,
      message: `no file matches ${quotePath(typed)}`,
      hint,
    });
  }

  const findsAny = (narrowed: string): boolean =>
    found.some(pathTest(narrowed.split("/").slice(-pattern.split("/").length).join("/")));
  const typo =
    numberRangeIn(typed) ??
    (paths.size === 0 || isOptional || typed.includes("\\")
      ? undefined
      : unmatchedNameIn(typed, findsAny));
  if (typo) {
    const { range, ...words } = typo;
    report.warn({ code: "suspicious-pattern", at: spanWithin(at, typed, range), ...words });
  }
  return report.failed ? undefined : paths;
}

function hintForNoMatch(files: Files, { source }: Span, typed: string, folder: string): string {
  if (files.kind(resolvePath(source, typed)) === "file")
    return "A file has just this name. To load it, put a backslash before each [, {, * and ?.";
  if (files.kind(folder) === "file")
    return `${quotePath(folder)} is a file, not a folder. Git checks a link out as a file where core.symlinks is false.`;
  return `Patterns are relative to ${quotePath(folderOf(source))}. Under load, optional: true allows a pattern with no files.`;
}

/** A path as `fileset` takes it: in NFC, and with no `.`, inner `..` or spare slash. */
export function cleanPath(typed: string): string {
  return posix.normalize(typed.normalize()).replace(/(?<=.)\/$/, "");
}

/** The name that a part of a pattern with no wildcard stands for. */
function unescaped(name: string): string {
  return name.replace(/\\(.)/gsu, "$1");
}
