// Format 1 keys the matches of a pattern by their stems, and has no variables in paths.
import { parse } from "node:path";
import type { Entries, Node } from "../core/node.ts";
import { quote, quotePath } from "../core/wording.ts";
import { readDataFile, readEach, readOptions } from "../spec/load/data-file.ts";
import { type LoadRequest, withLoaded } from "../spec/load/with-loaded.ts";
import { folderOf, type Reader, resolvePath } from "../spec/reader.ts";

/** `written`, with the content of each file that `requests` names. */
export function withLoadedKeys(reader: Reader, requests: Node, written: Entries): Promise<Entries> {
  return withLoaded(written, requests, reader.report, (request) => load(reader, request));
}

async function load(
  reader: Reader,
  { name, typed, at, fields }: LoadRequest,
): Promise<Node | undefined> {
  const options = readOptions(reader, fields);
  if (!options) return undefined;
  const path = resolvePath(at.source, typed);
  if (!/[*?[{]/.test(typed) || reader.files.kind(path) === "file")
    return readDataFile(reader, path, at, [name], options);
  const stems = await matchByStem(reader, at, typed);
  return (
    stems &&
    readEach(stems, at, (match, stem) => readDataFile(reader, match, at, [name, stem], options))
  );
}

/** File stem -> path, for each file that the pattern matches but the one that holds it. */
async function matchByStem(
  { files, report, globs }: Reader,
  at: Node,
  pattern: string,
): Promise<Map<string, string> | undefined> {
  const { CaselessGlob } = await import("./glob.ts");
  const self = files.identity(at.source.name);
  const paths = report.attempt(at, pattern, () => {
    const glob = new CaselessGlob(files, folderOf(at.source), pattern);
    globs.push(glob);
    return glob.paths().filter((path) => files.identity(path) !== self);
  });
  if (paths?.length === 0) {
    const hint = `Patterns are relative to ${quotePath(folderOf(at.source))}. To mean no data, write {} instead of loading.`;
    report.add({
      code: "unreadable-file",
      at,
      message: `no file matches ${quotePath(pattern)}`,
      hint,
    });
  }
  if (!paths?.length) return undefined;

  const stems = new Map<string, string>();
  for (const path of paths) {
    const stem = parse(path).name.normalize();
    const first = stems.get(stem);
    if (first === undefined) {
      stems.set(stem, path);
    } else {
      const message = `${quotePath(first)} and ${quotePath(path)} would both become the key ${quote(stem)}`;
      report.add({
        code: "load-conflict",
        at,
        message,
        hint: "Rename one of the files, or narrow the pattern.",
      });
    }
  }
  return stems;
}
