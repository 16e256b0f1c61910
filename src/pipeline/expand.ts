import { lacksSection } from "../check/hold-back.ts";
import { runRules } from "../check/run-rules.ts";
import { CONTROL_KEYS, PORT_SPEC_KEYS } from "../check/spec-keys.ts";
import type { Report } from "../diagnostics/report.ts";
import { LIMITS } from "../model/limits.ts";
import { mergeEntries } from "../model/merge.ts";
import {
  type Entries,
  type Entry,
  entriesIn,
  entryAt,
  faultNode,
  given,
  hasFault,
  type MapNode,
  mapNode,
} from "../model/node.ts";
import type { Table } from "../model/table.ts";
import { expandedSections } from "../ports/expanded.ts";
import { PORT_KEYS, resolvePorts } from "../ports/resolve.ts";
import { portTables } from "../ports/tables.ts";
import type { Reader } from "../read/reader.ts";
import type { Recipes } from "../recipes/recipes.ts";
import { readRanges } from "./ranges.ts";
import type { Request, Result } from "./request.ts";
import { selectTables } from "./select.ts";
import { checkVariables } from "./variables.ts";

/** A spec that has been read. */
export interface Layered {
  /** Lowest first, and at least one. */
  readonly layers: readonly MapNode[];
  /** The layers merged, without the two port sections, whose ranges must be expanded first. */
  readonly merged: Entries;
  readonly variables: Entries;
}

/** Checks a spec and computes its tables. It goes on past a fault as far as it can without noise. */
export async function expand(
  { layers, merged, variables }: Layered,
  request: Request,
  reader: Reader,
): Promise<Result | undefined> {
  const { report, documents } = reader;
  const { maxRows = LIMITS.rows } = request;
  const top = layers.at(-1) as MapNode;
  const [schema, defaults] = [given(merged, "schema")?.value, merged.get("vars")?.value];
  const recipes = await readRecipes(merged, report);
  const isRead: Recipes["reads"] = (name, attribute) => recipes?.reads(name, attribute) ?? false;

  const beforePorts = report.errors;
  const ranges = await readRanges(merged, isRead, report);
  if (!ranges) return undefined;
  const ports = resolvePorts(layers, ranges.grammar, { report, vlanNames: ranges.vlanNames });
  const subject = runRules({ documents, layers, merged, ports, isRead }, report);
  if (lacksSection(subject, "tables", "vars", ...PORT_KEYS)) return undefined;
  const portsAreSound = report.errors === beforePorts && !layers.some(hasFaultyPortKey);
  if (!request.spareVars)
    checkVariables(variables, entriesIn(defaults), (name) => isRead("var", name), report);

  const isSeen = ports && (schema || PORT_KEYS.some((key) => isRead(key)));
  const sections = isSeen ? [...expandedSections(ports, layers)] : [];
  const beforeSchema = report.errors;
  if (schema) {
    const { checkUserSchema } = await import("../check/user-schema.ts");
    await checkUserSchema(
      schema,
      mapNode({ ...top, end: top.start }, new Map([...merged, ...sections])),
      subject,
      reader,
    );
  }
  const fitsSchema = report.errors === beforeSchema;

  const ofPorts = ports ? portTables(ports, maxRows, report) : new Map<string, Table>();
  if (!portsAreSound)
    for (const [name, { at, sharded }] of ofPorts)
      ofPorts.set(name, { at, sharded, rows: () => undefined });
  const data = new Map([
    ...[...merged].filter(([key]) => !CONTROL_KEYS.includes(key)),
    ...sections.map(([key, entry]): [string, Entry] => [
      key,
      portsAreSound ? entry : entryAt(entry, faultNode(entry)),
    ]),
  ]);
  const vars = mapNode(top, mergeEntries([entriesIn(defaults), variables]));
  const ofRecipes = recipes?.tables({ ...ranges, data, vars, portTables: ofPorts, maxRows }) ?? [];

  const tables =
    fitsSchema && selectTables(new Map([...ofPorts, ...ofRecipes]), request.tables, report);
  return tables ? { ports, tables } : undefined;
}

async function readRecipes(merged: Entries, report: Report): Promise<Recipes | undefined> {
  const tables = given(merged, "tables")?.value;
  return tables && (await import("../recipes/recipes.ts")).parseRecipes(tables, report);
}

function hasFaultyPortKey({ entries }: MapNode): boolean {
  return PORT_SPEC_KEYS.some((key) => {
    const entry = entries.get(key);
    return entry && hasFault(entry.value);
  });
}
