import {
  type Entries,
  type Entry,
  entryAt,
  faultNode,
  given,
  type MapNode,
  mapNode,
  type Node,
  scalarIn,
  stringIn,
} from "../../core/node.ts";
import type { Span } from "../../core/source.ts";
import { quotePath } from "../../core/wording.ts";
import { checkEncoding } from "../../formats/decode.ts";
import { formatOf, type ReadOptions } from "../../formats/document.ts";
import { type Reader, readNamed } from "../reader.ts";

/** Reads a file that `load` names at `at`, in the format that its name or the options tell. */
export async function readDataFile(
  reader: Reader,
  path: string,
  at: Span,
  dataPath: readonly string[],
  options: ReadOptions,
): Promise<Node | undefined> {
  const isCsv = options.delimiter !== undefined || options.headerRow !== undefined;
  const format = formatOf(path) ?? (isCsv ? "csv" : undefined);
  if (format) return readNamed(reader, path, at, dataPath, { ...options, format });
  const message = `the name ${quotePath(path)} does not tell the file's format`;
  reader.report.add({ code: "unreadable-file", at, message, hint: formatHint(reader, path) });
  return undefined;
}

/** The map from each key of `paths` to what `read` gives for its file. */
export async function readEach(
  paths: ReadonlyMap<string, string>,
  at: Span,
  read: (path: string, key: string) => Promise<Node | undefined>,
): Promise<MapNode> {
  const entries = new Map<string, Entry>();
  for (const [key, path] of paths) {
    const root = (await read(path, key)) ?? faultNode(at);
    entries.set(key, entryAt({ ...root, end: root.start }, root));
  }
  return mapNode(at, entries);
}

function formatHint({ files }: Reader, path: string): string {
  if (files.kind(path) === "folder") return "It is a folder. For its files, add /*.yaml.";
  return /\.(?:xls[xmb]?|ods|numbers)$/i.test(path)
    ? "Save the sheet as CSV, and load that."
    : "End it in .yaml, .yml, .json, .csv or .tsv, or give a delimiter to read it as CSV.";
}

export function readOptions({ report }: Reader, fields: Entries): ReadOptions | undefined {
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
