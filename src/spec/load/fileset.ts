// Terraform's `fileset`. It stops where that would pass over a folder or repeat one without end.
import { join, relative, sep } from "node:path";
import { Fault } from "../../core/diagnostics/fault.ts";
import { quotePath } from "../../core/wording.ts";
import type { Files } from "../files.ts";
import type { Glob } from "./glob.ts";
import { exactTest, type NameTest } from "./match-name.ts";
import { parsePattern, type Segment } from "./pattern.ts";

/** One name of a path, which must pass `test`, after any number of folders if it `isDeep`. */
interface Step {
  readonly test: NameTest;
  readonly isDeep: boolean;
  /** It is a final `**`, which passes over a link that leads nowhere. */
  readonly isAnyFile: boolean;
}

type TestOf = (segment: Segment, isLast: boolean) => NameTest;

const asTerraform: TestOf = ({ tokens }) => exactTest(tokens);

/** The name after a `**` is always one name, even if it is `**` too. */
function stepsOf(pattern: string, testOf: TestOf): Step[] {
  const steps: Step[] = [];
  let isDeep = false;
  for (const [index, segment] of parsePattern(pattern).entries()) {
    const isLast = index === pattern.split("/").length - 1;
    const isGlobstar: boolean = segment.text === "**" && !isDeep;
    if (isLast || !isGlobstar) {
      const test = testOf(segment, isLast);
      steps.push({ test, isDeep: isDeep || isGlobstar, isAnyFile: isGlobstar });
    }
    isDeep = isGlobstar;
  }
  return steps;
}

interface FindOptions {
  readonly testOf?: TestOf;
  /** Hears of each link that leads nowhere, and that would be searched if it led to a folder. */
  onBrokenLink?(path: string): void;
}

/** The paths from `folder` of the files that match, sorted, and spelt as they are on disk. */
export function findFiles(
  files: Files,
  folder: string,
  pattern: string,
  { testOf = asTerraform, onBrokenLink }: FindOptions = {},
): string[] {
  const steps = stepsOf(pattern, testOf);
  const found: string[] = [];

  /** `ancestors` has the folders that this step's `**` has entered, and any link back to each. */
  const walk = (path: string, index: number, ancestors: Map<string, string | undefined>): void => {
    const { test, isDeep, isAnyFile } = steps[index] as Step;
    const identity = isDeep ? files.identity(join(folder, path)) : "";
    if (ancestors.has(identity)) {
      ancestors.set(identity, join(folder, path, "."));
      return;
    }
    ancestors.set(identity, undefined);
    const before = found.length;
    for (const name of files.list(join(folder, path))) {
      const isMatch = test(name);
      if (!isMatch && !isDeep) continue;
      const inner = path === "" ? name : `${path}/${name}`;
      const kind = files.kind(join(folder, inner));
      const isLast = index === steps.length - 1;
      if (kind === "folder" && isDeep) walk(inner, index, ancestors);
      if (kind === "folder" && isMatch && !isLast) walk(inner, index + 1, new Map());
      if (kind === "file" && isMatch && isLast) found.push(inner);
      if (!kind && isMatch && isLast && !isAnyFile) throw brokenLink(join(folder, inner));
      if (!kind) onBrokenLink?.(join(folder, inner));
    }
    const link = ancestors.get(identity);
    if (link !== undefined && found.length > before) throw endlessLink(link);
    ancestors.delete(identity);
  };

  if (files.kind(folder) === "folder") walk("", 0, new Map());
  return [...new Set(found)].sort();
}

/** What `fileset(folder, pattern)` gives. */
export function fileset(files: Files, folder: string, pattern: string): string[] {
  return [...new Set(findFiles(files, folder, pattern).map((path) => path.normalize()))].sort();
}

/** Whether `fileset` would find a file at `path`, even if there is none yet. */
export function wouldMatch(
  files: Files,
  { folder, pattern }: Pick<Glob, "folder" | "pattern">,
  path: string,
): boolean {
  const inside = relative(files.identity(folder), files.identity(path)).replaceAll(sep, "/");
  return !inside.startsWith("../") && pathTest(pattern)(inside);
}

/** Tells whether a path from the pattern's folder matches it. */
export function pathTest(pattern: string): (path: string) => boolean {
  const steps = stepsOf(pattern, asTerraform);
  const matches = (index: number, [name, ...rest]: readonly string[]): boolean => {
    const step = steps[index];
    if (!step || name === undefined) return !step && name === undefined;
    return (step.test(name) && matches(index + 1, rest)) || (step.isDeep && matches(index, rest));
  };
  return (path) => matches(0, path.split("/"));
}

function brokenLink(path: string): Fault {
  return new Fault(
    "unreadable-file",
    `the pattern matches ${quotePath(path)}, which is a link that leads nowhere`,
    "Restore what it points to, or delete the link. Terraform's fileset fails on it too.",
  );
}

function endlessLink(path: string): Fault {
  return new Fault(
    "unreadable-file",
    `${quotePath(path)} leads back to a folder above it, so ** would find its files again and again`,
    "Delete the link, or write * for each level of folders.",
  );
}
