import type { Finding } from "../core/diagnostics/finding.ts";
import { LIMITS } from "../core/limits.ts";
import { mergeEntries } from "../core/merge.ts";
import {
  type Entries,
  entriesIn,
  entryAt,
  faultNode,
  given,
  hasFault,
  type MapNode,
  mapNode,
  NO_ENTRIES,
} from "../core/node.ts";
import type { Table } from "../core/table.ts";
import { lacksSection } from "../lint/follow-on-errors.ts";
import type { Format } from "../lint/format.ts";
import type { Subject } from "../lint/rule.ts";
import { runRules } from "../lint/run-rules.ts";
import { expandedSections } from "../network/resolve/expanded-sections.ts";
import { resolvePorts } from "../network/resolve/resolve.ts";
import { portTables } from "../network/tables/tables.ts";
import type { Recipes } from "../recipes/recipes.ts";
import { PORT_KEYS, PORT_SPEC_KEYS } from "../spec/keys.ts";
import type { Reader } from "../spec/reader.ts";
import type { Spec } from "../spec/spec.ts";
import { checkVariables } from "../spec/variables.ts";
import { readRanges } from "./ranges.ts";
import { readRecipes, recipeTables } from "./recipes.ts";
import type { Request, Result } from "./request.ts";
import { ALL_RULES } from "./rules.ts";
import { selectTables } from "./select.ts";

/** What reading has given. */
export interface Inputs {
  readonly spec: Spec;
  readonly format: Format;
  /** The caller's variables. */
  readonly variables: Entries;
  isSilenced(finding: Finding): boolean;
}

/** Checks a spec and computes its tables. It goes on past a fault as far as it can without noise. */
export async function expand(
  { spec, format, variables, isSilenced }: Inputs,
  request: Request,
  reader: Reader,
): Promise<Result | undefined> {
  const { report, documents } = reader;
  const { layers, merged } = spec;
  const { maxRows = LIMITS.rows } = request;
  const recipes = await readRecipes(merged, format, report);
  const isRead: Recipes["reads"] = (name, attribute) => recipes?.reads(name, attribute) ?? false;

  const ofNetwork = report.forStage();
  const ranges = await readRanges(spec, isRead, ofNetwork);
  if (!ranges) return undefined;
  const ports = resolvePorts(layers, ranges.grammar, {
    report: ofNetwork,
    vlanNames: ranges.vlanNames,
  });
  const subject = runRules(
    format.checks,
    { ...spec, documents, ports, recipes, allRules: ALL_RULES, isRead },
    isSilenced,
    ofNetwork,
  );
  if (lacksSection(subject, "tables", "locals", "checks", "vars", "data", ...PORT_KEYS))
    return undefined;
  const portsAreSound = !ofNetwork.failed && !layers.some(hasFaultyPortKey);

  const defaults = entriesIn(merged.get("vars")?.value);
  if (!request.spareVars)
    checkVariables(
      variables,
      defaults,
      (name) => reader.variablesInPaths.has(name) || isRead("var", name),
      report,
    );
  const fitsSchema = await checkSchema(subject, format, { ...reader, report: report.forStage() });

  const ofPorts = ports ? portTables(ports, maxRows, report) : new Map<string, Table>();
  if (!portsAreSound)
    for (const [name, { at, sharded }] of ofPorts)
      ofPorts.set(name, { at, sharded, rows: () => undefined });
  const sections =
    ports && PORT_KEYS.some((key) => isRead(key)) ? expandedSections(ports, layers) : NO_ENTRIES;
  const data = format.dataOf(spec, portsAreSound ? sections : asFaults(sections));
  const vars = mapNode(layers.at(-1) as MapNode, mergeEntries([defaults, variables]));
  const environment = { ...ranges, data, vars, portTables: ofPorts, maxRows };
  const ofRecipes = recipeTables(subject, format, environment, fitsSchema, report);

  const tables =
    fitsSchema && selectTables(new Map([...ofPorts, ...ofRecipes]), request.tables, report);
  return tables ? { ports, tables } : undefined;
}

/** Whether the spec fits its own `schema`, if it has one. */
async function checkSchema(subject: Subject, format: Format, reader: Reader): Promise<boolean> {
  const { layers, merged, ports, isBlamed } = subject;
  const schema = given(merged, "schema")?.value;
  if (!schema) return true;
  const top = layers.at(-1) as MapNode;
  const entries = new Map([
    ...format.asWritten(subject),
    ...(ports ? expandedSections(ports, layers) : []),
  ]);
  const { checkUserSchema } = await import("../spec/schema/user-schema.ts");
  await checkUserSchema(
    schema,
    mapNode({ ...top, end: top.start }, entries),
    format.controlKeys,
    isBlamed,
    reader,
  );
  return !reader.report.failed;
}

function asFaults(entries: Entries): Entries {
  return new Map([...entries].map(([key, entry]) => [key, entryAt(entry, faultNode(entry))]));
}

function hasFaultyPortKey({ entries }: MapNode): boolean {
  return PORT_SPEC_KEYS.some((key) => {
    const entry = entries.get(key);
    return entry && hasFault(entry.value);
  });
}
