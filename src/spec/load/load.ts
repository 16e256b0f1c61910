import { parse } from "node:path";
import { quote } from "../../core/diagnostics/suggest.ts";
import {
  type Entries,
  type Entry,
  entriesIn,
  entryAt,
  faultNode,
  given,
  hasFault,
  isNull,
  mapNode,
  type Node,
  scalarIn,
  stringIn,
} from "../../core/node.ts";
import { checkEncoding } from "../../formats/decode.ts";
import { formatOf, type ReadOptions } from "../../formats/document.ts";
import { folderOf, type Reader, readNamed, resolvePath } from "../reader.ts";

/** `written`, with the content of each file that `requests` names. That stands at `dataPath`. */
export async function withLoaded(
  reader: Reader,
  requests: Node,
  written: Entries,
  dataPath: readonly string[],
): Promise<Entries> {
  const entries = new Map(written);
  for (const [name, entry] of entriesIn(requests)) {
    if (isNull(entry.value)) continue;
    const defined = given(written, name);
    if (defined) {
      reader.report.add({
        code: "load-conflict",
        at: entry,
        message: `${quote(name)} is both loaded and written in this file`,
        hint: "Rename one. To put data on top of the loaded data, do so in a layer that extends this file.",
        related: [{ at: defined, message: "written here" }],
      });
    } else {
      entries.set(
        name,
        entryAt(entry, (await load(reader, [...dataPath, name], entry.value)) ?? faultNode(entry)),
      );
    }
  }
  return entries;
}

async function load(
  reader: Reader,
  dataPath: readonly string[],
  request: Node,
): Promise<Node | undefined> {
  const file = request.kind === "map" ? request.entries.get("file")?.value : request;
  const typed = stringIn(file);
  // A malformed request is reported with the rest of the spec's shape.
  if (!file || !typed || hasFault(request)) return undefined;
  const options = readOptions(reader, entriesIn(request));
  if (!options) return undefined;

  const path = resolvePath(file.source, typed);
  const read = (from: string, ...below: string[]): Promise<Node | undefined> => {
    const isCsv = options.delimiter !== undefined || options.headerRow !== undefined;
    const format = formatOf(from) ?? (isCsv ? "csv" : undefined);
    if (format)
      return readNamed(reader, from, file, [...dataPath, ...below], { ...options, format });
    const message = `the name ${quote(from)} does not tell the file's format`;
    const hint = formatHint(reader, from);
    reader.report.add({ code: "unreadable-file", at: file, message, hint });
    return Promise.resolve(undefined);
  };
  if (!/[*?[{]/.test(typed) || reader.files.kind(path) === "file") return read(path);

  const stems = await matchByStem(reader, file, typed);
  if (!stems) return undefined;
  const entries = new Map<string, Entry>();
  for (const [stem, match] of stems) {
    const root = (await read(match, stem)) ?? faultNode(file);
    entries.set(stem, entryAt({ ...root, end: root.start }, root));
  }
  return mapNode(file, entries);
}

function formatHint({ files }: Reader, path: string): string {
  if (files.kind(path) === "folder") return "It is a folder. For its files, add /*.yaml.";
  return /\.(?:xls[xmb]?|ods|numbers)$/i.test(path)
    ? "Save the sheet as CSV, and load that."
    : "End it in .yaml, .yml, .json, .csv or .tsv, or give a delimiter to read it as CSV.";
}

function readOptions({ report }: Reader, fields: Entries): ReadOptions | undefined {
  const encoding = given(fields, "encoding")?.value;
  const label = stringIn(encoding);
  const stage = report.forStage();
  if (encoding && label) stage.attempt(encoding, label, () => checkEncoding(label));
  if (stage.failed) return undefined;
  const delimiter = stringIn(fields.get("delimiter")?.value);
  return {
    encoding: label,
    delimiter: delimiter === "\\t" || delimiter === "tab" ? "\t" : delimiter,
    headerRow: Number(scalarIn(fields.get("header_row")?.value)) || undefined,
  };
}

/** File stem -> path, for each file that the pattern matches but the one that holds it. */
async function matchByStem(
  { files, report, globs }: Reader,
  at: Node,
  pattern: string,
): Promise<Map<string, string> | undefined> {
  const { Glob } = await import("./glob.ts");
  const self = files.identity(at.source.name);
  const paths = report.attempt(at, pattern, () => {
    const glob = new Glob(files, folderOf(at.source), pattern);
    globs.push(glob);
    return glob.paths().filter((path) => files.identity(path) !== self);
  });
  if (paths?.length === 0) {
    const hint = `Patterns are relative to ${quote(folderOf(at.source))}. To mean no data, write {} instead of loading.`;
    report.add({ code: "unreadable-file", at, message: `no file matches ${quote(pattern)}`, hint });
  }
  if (!paths?.length) return undefined;

  const stems = new Map<string, string>();
  for (const path of paths) {
    const stem = parse(path).name.normalize();
    const first = stems.get(stem);
    if (first === undefined) {
      stems.set(stem, path);
    } else {
      const message = `${quote(first)} and ${quote(path)} would both become the key ${quote(stem)}`;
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
