import { ignoresOf } from "../check/ignores.ts";
import { checkShape } from "../check/shape.ts";
import { Report } from "../diagnostics/report.ts";
import { mergeEntries } from "../model/merge.ts";
import { type Entries, type MapNode, NO_ENTRIES, type Node } from "../model/node.ts";
import { PORT_KEYS } from "../ports/resolve.ts";
import { readFile, readSource } from "../read/document.ts";
import type { Files } from "../read/files.ts";
import { readLayers } from "../read/layers.ts";
import { type Reader, readNamed } from "../read/reader.ts";
import { toDiagnostics } from "./diagnostics.ts";
import { expand } from "./expand.ts";
import type { Input, Outcome, Request } from "./request.ts";
import { readVariables } from "./variables.ts";

/** The one way from text to tables, shared by the data source and every command. */
export async function unfold(request: Request, files: Files): Promise<Outcome> {
  const report = new Report();
  const reader: Reader = { files, report, documents: [], used: new Set(), globs: [] };

  const variables = await readVariables(request.vars ?? [], report);
  const roots: (Node | undefined)[] = [];
  for (const input of request.inputs) roots.push(await readInput(input, reader));
  const layers = await readLayers(reader, roots, (layer) => checkShape(layer, report));
  const merged = layers ? mergeEntries(layers.map(withoutPorts)) : NO_ENTRIES;
  const result =
    layers && variables && (await expand({ layers, merged, variables }, request, reader));

  const diagnostics = toDiagnostics(report.findings, reader.documents, ignoresOf(merged));
  const fails = diagnostics.some(({ severity }) => severity === "error" || request.strict);
  if (!result && !fails) throw new Error("a table is missing, but no error says why");
  const { used, globs } = reader;
  return { diagnostics, result: fails ? undefined : result, used, globs };
}

async function readInput(input: Input, reader: Reader): Promise<Node | undefined> {
  if ("path" in input) return readNamed(reader, input.path, input.namedAt, []);
  const { report, documents } = reader;
  const root = await ("bytes" in input
    ? readFile(input.name, input.bytes, {}, report)
    : readSource(input, {}, report));
  if (root) documents.push({ root, path: [] });
  return root;
}

function withoutPorts({ entries }: MapNode): Entries {
  const rest = new Map(entries);
  for (const key of PORT_KEYS) rest.delete(key);
  return rest;
}
