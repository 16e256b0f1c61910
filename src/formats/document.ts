import { extname } from "node:path";
import { Fault } from "../core/diagnostics/fault.ts";
import type { Report } from "../core/diagnostics/report.ts";
import { LIMITS } from "../core/limits.ts";
import { isNull, listNode, type Node } from "../core/node.ts";
import type { Source } from "../core/source.ts";
import type { CodePageGuess } from "./code-page.ts";
import type { CsvOptions } from "./csv/layout.ts";
import { decode } from "./decode.ts";
import { readJson } from "./json/read-json.ts";
import { YAML_DIALECT, type YamlDialect } from "./yaml/dialect.ts";
import { readYaml, readYamlStream } from "./yaml/read-yaml.ts";

export interface ReadOptions extends CsvOptions {
  readonly format?: Source["format"];
  readonly encoding?: string;
  /** By default, that of format 2. */
  readonly yaml?: YamlDialect;
  /** Reads a YAML stream as the list of its documents, without the empty ones. */
  readonly documents?: "all";
  /** A file of `---` and comments is null, and no error. One with no text at all still is. */
  readonly allowsNull?: boolean;
}

const FORMATS = new Map<string, Source["format"]>([
  [".yaml", "yaml"],
  [".yml", "yaml"],
  [".json", "json"],
  [".csv", "csv"],
  [".tsv", "csv"],
]);

export function formatOf(path: string): Source["format"] | undefined {
  return FORMATS.get(extname(path).toLowerCase());
}

/** Text from the caller: JSON if it parses as such, since JSON's numbers are read differently. */
export function inlineSource(name: string, text: string): Source {
  return { name, text, format: isJson(text) ? "json" : "yaml", inline: true };
}

function isJson(text: string): boolean {
  try {
    return /^\s*[[{]/.test(text) && JSON.parse(text) !== undefined;
  } catch {
    return false;
  }
}

export function checkFileSize(bytes: number): void {
  if (bytes <= LIMITS.fileBytes) return;
  const message = `the file is larger than ${LIMITS.fileBytes / 1024 / 1024} MiB`;
  throw new Fault(
    "limit-file-size",
    message,
    "Split it, or keep only the data that the tables need.",
  );
}

/** Decodes and parses a file. Gives undefined if nothing in it can be trusted. */
export async function readFile(
  name: string,
  bytes: Uint8Array,
  options: ReadOptions,
  report: Report,
): Promise<Node | undefined> {
  const named = options.format ?? formatOf(name);
  const { text: decoded, fault, codePage } = decode(bytes, named === "csv", options.encoding);
  // Some programs still end a file with Ctrl-Z, as DOS did.
  const text = decoded.trimEnd().endsWith("\x1a") ? decoded.trimEnd().slice(0, -1) : decoded;
  const source: Source = {
    name,
    text,
    format: named ?? (isJson(text) ? "json" : "yaml"),
    inline: false,
  };
  if (!fault) return readSource(source, options, report, codePage);
  reportFault(fault, source, report);
  return undefined;
}

export async function readSource(
  source: Source,
  options: ReadOptions,
  report: Report,
  codePage?: CodePageGuess,
): Promise<Node | undefined> {
  try {
    checkFileSize(source.text.length);
    checkForConflict(source.text);
    checkForFence(source);
    if (source.format === "csv")
      return (await import("./csv/read-csv.ts")).readCsv(source, options, codePage, report);
    return readDocuments(source, options, report);
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    reportFault(error, source, report);
    return undefined;
  }
}

function readDocuments(source: Source, options: ReadOptions, report: Report): Node | undefined {
  const { yaml = YAML_DIALECT, documents, allowsNull } = options;
  const empty = new Fault(
    "empty-file",
    "this file contains no data",
    "If that is meant, write {} in it.",
  );
  if (!/\S/.test(source.text)) throw empty;
  if (source.format === "yaml" && documents) return readYamlStream(source, yaml, report);
  const root = source.format === "json" ? readJson(source, report) : readYaml(source, yaml, report);
  if (root && isNull(root) && !allowsNull) throw empty;
  return root && documents ? listNode(root, [root]) : root;
}

function checkForConflict(text: string): void {
  const start = text.search(/^(?:<{7}|>{7})(?: |$)/m);
  if (start < 0) return;
  const hint =
    "Finish the merge: keep one side, and delete the <<<<<<<, ======= and >>>>>>> lines.";
  throw new Fault("merge-conflict", "this is a merge-conflict marker", hint, {
    start,
    end: start + 7,
  });
}

function checkForFence({ text, format }: Source): void {
  const start = /^\s*(?=```)/.exec(text)?.[0].length;
  if (start === undefined) return;
  const [message, hint] = [
    "this is a Markdown code fence",
    "Delete this line, and the ``` at the end.",
  ];
  throw new Fault(`${format}-syntax`, message, hint, {
    start,
    end: start + 3,
  });
}

function reportFault(fault: Fault, source: Source, report: Report): void {
  const { code, message, hint, related, range: { start, end } = { start: 0, end: 0 } } = fault;
  report.add({ code, message, hint, related, at: { source, start, end } });
}
