import { mergeEntries } from "../../core/merge.ts";
import {
  type Entries,
  entriesIn,
  entryAt,
  given,
  type MapNode,
  mapNode,
  type Node,
  scalarIn,
  scalarNode,
  stringIn,
} from "../../core/node.ts";
import type { Span } from "../../core/source.ts";
import type { ReadOptions } from "../../formats/document.ts";
import { type Reader, resolvePath } from "../reader.ts";
import { dataIn } from "../spec.ts";
import { isAbsent } from "./absent.ts";
import { readDataFile, readEach, readOptions } from "./data-file.ts";
import { type FileSchemas, fileSchemas } from "./file-schemas.ts";
import { cleanPath, matchFiles } from "./match-files.ts";
import { warnOfNearMisses } from "./near-misses.ts";
import { variablesIn, withVariables } from "./path-variables.ts";
import { hasWildcard } from "./pattern.ts";
import { type LoadRequest, withLoaded } from "./with-loaded.ts";

/** What the loads of one spec share. */
interface Loading {
  readonly reader: Reader;
  readonly variables: Entries;
  /** The identities of the spec's own layers, which no pattern matches. */
  readonly layers: ReadonlySet<string>;
  readonly schemas: FileSchemas;
  /** The patterns, and the paths with no file, whose near misses are looked for at the end. */
  readonly searches: { readonly at: Span; readonly pattern: string }[];
}

/** The layers, each with the files that it loads under `data`. */
export async function loadData(layers: readonly MapNode[], reader: Reader): Promise<MapNode[]> {
  const defaults = layers.map(({ entries }) => entriesIn(entries.get("vars")?.value));
  const files = layers.filter(({ source }) => !source.inline);
  const loading: Loading = {
    reader,
    variables: mergeEntries([...defaults, reader.variables]),
    layers: new Set(files.map(({ source }) => reader.files.identity(source.name))),
    schemas: fileSchemas(reader),
    searches: [],
  };
  const loaded: MapNode[] = [];
  for (const layer of layers) loaded.push(await withData(layer, loading));
  for (const { at, pattern } of loading.searches)
    warnOfNearMisses(reader, at, pattern, loading.layers);
  return loaded;
}

async function withData(layer: MapNode, loading: Loading): Promise<MapNode> {
  const [requests, written] = [layer.entries.get("load"), layer.entries.get("data")];
  if (!requests || written?.value.kind === "fault") return layer;
  const data = await withLoaded(
    dataIn(layer.entries),
    requests.value,
    loading.reader.report,
    (request) => load(request, loading),
  );
  const at = written ?? requests;
  return mapNode(layer, new Map(layer.entries).set("data", entryAt(at, mapNode(at.value, data))));
}

async function load(
  { name, at, fields }: LoadRequest,
  loading: Loading,
): Promise<Node | undefined> {
  const { reader, schemas, searches } = loading;
  const schemaAt = given(fields, "schema")?.value;
  const [typed, schemaPath] = [at, schemaAt].map((node) => node && pathIn(node, loading));
  const common = readOptions(reader, fields);
  if (typed === undefined || !common || (schemaAt && schemaPath === undefined)) return undefined;

  // A schema that is missing is an error even while there is no file for it to check.
  const schema = schemaAt && schemaPath ? { typed: schemaPath, at: schemaAt } : undefined;
  if (schema) await schemas.open(schema);
  const isStream = given(fields, "documents") !== undefined;
  const options: ReadOptions = {
    ...common,
    allowsNull: true,
    documents: isStream ? "all" : undefined,
  };
  const read = async (path: string, ...key: string[]): Promise<Node | undefined> => {
    const root = await readDataFile(reader, path, at, ["data", name, ...key], options);
    return root && schemas.check(root, isStream && root.source.format !== "csv", schema);
  };

  const isOptional = scalarIn(fields.get("optional")?.value) === true;
  if (hasWildcard(cleanPath(typed))) {
    const key = stringIn(fields.get("key")?.value);
    const paths = matchFiles(reader, at, typed, { except: loading.layers, key, isOptional });
    searches.push({ at, pattern: typed });
    return paths && readEach(paths, at, read);
  }
  const path = resolvePath(at.source, typed.replace(/\\([*?[\]{}])/g, "$1"));
  if (reader.files.kind(path)) return read(path);
  searches.push({ at, pattern: typed });
  if (!isOptional || !isAbsent(path, reader.files)) return read(path);
  reader.missing.push(path);
  return scalarNode(at, null);
}

function pathIn(node: Node, { reader, variables }: Loading): string | undefined {
  const typed = stringIn(node) ?? "";
  for (const name of variablesIn(typed)) reader.variablesInPaths.add(name);
  return reader.report.attempt(node, typed, () => withVariables(typed, variables));
}
