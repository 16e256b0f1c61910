import { Report } from "../core/diagnostics/report.ts";
import type { Entries, Node } from "../core/node.ts";
import { FORMAT_1 } from "../format1/format1.ts";
import { decode } from "../formats/decode.ts";
import { readFile, readSource } from "../formats/document.ts";
import type { Format } from "../lint/format.ts";
import type { Files } from "../spec/files.ts";
import { markerOf } from "../spec/marker.ts";
import { readLayers } from "../spec/read-layers.ts";
import type { Reader } from "../spec/reader.ts";
import { type Spec, specOf } from "../spec/spec.ts";
import { FORMAT_2 } from "./format2.ts";
import type { Input, Request } from "./request.ts";

export interface Reading {
  readonly format: Format;
  /** What has been read, even if the spec is not whole. */
  readonly reader: Reader;
  /** Missing if one of its layers is. */
  readonly spec: Spec | undefined;
}

type Opened = Exclude<Input, { path: string }>;

/** Reads the layers of a request. Its first input decides the format of them all. */
export async function readSpec(
  { inputs }: Request,
  variables: Entries,
  files: Files,
  report: Report,
): Promise<Reading> {
  const used = new Set<string>();
  const opened = inputs.map((input): Opened | undefined => {
    if (!("path" in input)) return input;
    used.add(files.identity(input.path));
    const bytes = report.attempt(input.namedAt, "", () => files.read(input.path));
    return bytes && { name: input.path, bytes };
  });
  const [first, ...rest] = opened;
  const { format, root } = await parseFirst(first, report);
  const roots = [root];
  for (const input of rest) roots.push(input && (await parse(input, format, report)));

  const documents = roots.flatMap((root) => (root ? { root, path: [] } : []));
  const reader: Reader = {
    files,
    report,
    yaml: format.yaml,
    documents,
    used,
    globs: [],
    missing: [],
    variables,
    variablesInPaths: new Set(),
  };
  const layers = await readLayers(reader, roots, format.layers);
  return { format, reader, spec: layers && specOf(layers) };
}

function parse(input: Opened, { yaml }: Format, report: Report): Promise<Node | undefined> {
  return "bytes" in input
    ? readFile(input.name, input.bytes, { yaml }, report)
    : readSource(input, { yaml }, report);
}

/** The format decides how YAML is read, so a file is read again if it is not in the likely one. */
async function parseFirst(
  input: Opened | undefined,
  report: Report,
): Promise<{ format: Format; root: Node | undefined }> {
  if (!input) return { format: FORMAT_1, root: undefined };
  const text = "bytes" in input ? decode(input.bytes, false).text : input.text;
  const likely = /tf-unfold["']?\s*:\s*2/.test(text) ? FORMAT_2 : FORMAT_1;
  const trial = new Report();
  const root = await parse(input, likely, trial);
  const marked = markerOf(root)?.version === "2" ? FORMAT_2 : FORMAT_1;
  if (root && marked !== likely)
    return { format: marked, root: await parse(input, marked, report) };
  report.addAll(trial.findings);
  return { format: likely, root };
}
