import { join, posix } from "node:path";
import { Fault } from "../../core/diagnostics/fault.ts";
import type { Span } from "../../core/source.ts";
import { quotePath } from "../../core/wording.ts";
import type { Files } from "../files.ts";
import { folderOf, type Reader } from "../reader.ts";
import { findFiles } from "./fileset.ts";
import { cleanPath } from "./match-files.ts";
import { exactTest, expectedTest, type NameTest } from "./match-name.ts";
import { parsePattern, type Segment } from "./pattern.ts";

/** Warns of each file that `typed`, which stands at `at`, only just misses and nothing else reads. */
export function warnOfNearMisses(
  { files, report, used, globs }: Reader,
  at: Span,
  typed: string,
  layers: ReadonlySet<string>,
): void {
  const pattern = cleanPath(typed);
  const [, start = "", rest = ""] = /^((?:[A-Za-z]:)?\/|(?:\.\.\/)*)(.*)$/s.exec(pattern) ?? [];
  const folder = start.startsWith(".") || start === "" ? join(folderOf(at.source), start) : start;
  for (const path of looseMatches(files, folder, rest)) {
    const identity = files.identity(join(folder, path));
    if (used.has(identity) || layers.has(identity)) continue;
    if (globs.some((glob) => glob.covers(join(folder, path)))) continue;
    const { reason, hint } = explain(path, rest);
    const message = `${quotePath(join(folder, path))} is not loaded, ${reason}`;
    report.warn({ code: "skipped-file", at, message, hint });
  }
}

function looseMatches(files: Files, folder: string, pattern: string): string[] {
  try {
    return findFiles(files, folder, pattern, { testOf: looseTest });
  } catch (error) {
    // A file that is not asked for must not fail the spec.
    if (error instanceof Fault) return [];
    throw error;
  }
}

function looseTest({ tokens }: Segment, isLast: boolean): NameTest {
  const test = expectedTest(tokens, true);
  return (name) => test(name) || (isLast && test(withOtherEnding(name)));
}

function withOtherEnding(name: string): string {
  return name.replace(/\.y(a?)ml$/i, (_, a) => (a ? ".yml" : ".yaml"));
}

function explain(path: string, pattern: string): { reason: string; hint: string } {
  const name = posix.basename(path);
  const { tokens } = parsePattern(pattern).at(-1) as Segment;
  if (!expectedTest(tokens, true)(name)) {
    return {
      reason: `since it ends in ${posix.extname(name)}`,
      hint: "Rename the file, or end the pattern in .{yaml,yml}.",
    };
  }
  if (path !== path.normalize()) {
    return {
      reason: "since its accents are stored apart from their letters (NFD)",
      hint: "Rename the file, and type its name again.",
    };
  }
  const segments = parsePattern(pattern);
  const isOddity = path
    .split("/")
    .some((part) =>
      segments.some(({ tokens }) => expectedTest(tokens)(part) && !exactTest(tokens)(part)),
    );
  if (!isOddity) {
    return {
      reason: "since its letter case differs",
      hint: "Rename it, or correct the pattern. Case counts, as it does for Terraform's fileset.",
    };
  }
  return {
    reason: "since Terraform's fileset does not match it either",
    hint: "Its * can miss when it starts at a character outside ASCII: rename the file, or write *{,?,??,???} for that *. An empty choice never matches at the end of a name.",
  };
}
