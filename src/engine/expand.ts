import type { Finding } from "../core/diagnostics/finding.ts";
import { LIMITS } from "../core/limits.ts";
import { mergeEntries } from "../core/merge.ts";
import {
  type Entries,
  entriesIn,
  entryAt,
  faultNode,
  given,
  type MapNode,
  mapNode,
  NO_ENTRIES,
} from "../core/node.ts";
import type { Table } from "../core/table.ts";
import { lacksSection } from "../lint/follow-on-errors.ts";
import type { Format } from "../lint/format.ts";
import type { Subject } from "../lint/rule.ts";
import { runRules } from "../lint/run-rules.ts";
import { onlySwitch } from "../network/devices/model.ts";
import { expandedSections, writtenSections } from "../network/resolve/expanded-sections.ts";
import { checkPlatforms } from "../platforms/check-platforms.ts";
import { PLATFORM_TABLES } from "../platforms/tables.ts";
import type { Recipes } from "../recipes/recipes.ts";
import { PORT_KEYS } from "../spec/keys.ts";
import type { Reader } from "../spec/reader.ts";
import type { Spec } from "../spec/spec.ts";
import { checkVariables } from "../spec/variables.ts";
import { hasFaultyNetworkKey, needsAllDevices, tablesOfNetwork } from "./network.ts";
import { readNetwork } from "./read-network.ts";
import { readRecipes, recipeTables } from "./recipes.ts";
import type { Request, Result, Wanted } from "./request.ts";
import { ALL_RULES } from "./rules.ts";
import { selectTables, viewOf } from "./select.ts";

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

  const defaults = entriesIn(merged.get("vars")?.value);
  const vars = mapNode(layers.at(-1) as MapNode, mergeEntries([defaults, variables]));

  const ofNetwork = report.forStage();
  const reading = await readNetwork(
    {
      spec,
      dialect: format.network,
      variables,
      device: request.device,
      needsAll: needsAllDevices(spec, format, recipes, variables, request),
      isRead,
      loadTemplates: async (ranges) =>
        (await import("../recipes/templates.ts")).settingTemplates(spec, vars, ranges),
    },
    { ...reader, report: ofNetwork },
  );
  if (!reading) return undefined;
  const { network, ranges } = reading;
  const ports = onlySwitch(network);
  const subject = runRules(
    format.checks,
    { ...spec, documents, network, ports, recipes, allRules: ALL_RULES, isRead },
    isSilenced,
    ofNetwork,
  );
  if (lacksSection(subject, "tables", "locals", "checks", "vars", "data", ...PORT_KEYS))
    return undefined;
  const isResolved = !ofNetwork.failed && !hasFaultyNetworkKey(layers);
  if (network && isResolved) checkPlatforms(network, ofNetwork);
  const portsAreSound = isResolved && !ofNetwork.failed;

  if (!request.allowsUnusedVars)
    checkVariables(
      variables,
      defaults,
      (name) => reader.variablesInPaths.has(name) || isRead("var", name) || reading.takes(name),
      report,
    );
  const fitsSchema = await checkSchema(subject, format, { ...reader, report: report.forStage() });

  const builtIn = tablesOfNetwork(network, portsAreSound, format, request, maxRows, report);
  const sections =
    ports && PORT_KEYS.some((key) => isRead(key)) ? expandedSections(ports, layers) : NO_ENTRIES;
  const data = format.dataOf(spec, portsAreSound ? sections : asFaults(sections));
  const environment = { ...ranges, data, vars, portTables: builtIn.forRecipes, maxRows };
  const ofRecipes = recipeTables(subject, format, environment, fitsSchema, report);

  const all = new Map([...builtIn.tables, ...ofRecipes]);
  const byDefault = defaultTables(all, [...builtIn.defaults, ...ofRecipes.keys()], request);
  const tables = fitsSchema && selectTables(all, request.tables ?? byDefault, report);
  if (!tables) return undefined;
  return {
    network: builtIn.network,
    ports: onlySwitch(builtIn.network),
    tables,
    recipes: new Set(ofRecipes.keys()),
  };
}

/** What a request gets if it names no table: the `usual` ones, and for a lock the platform's too. */
function defaultTables(
  all: ReadonlyMap<string, Table>,
  usual: readonly string[],
  { withPlatformTables }: Request,
): Wanted[] {
  const names = new Set(usual);
  return [...all].flatMap(([name, { at, sharded }]) => {
    if (names.has(name)) return { name, at };
    const isWanted = withPlatformTables && PLATFORM_TABLES.some((table) => table.name === name);
    return isWanted ? { name: sharded ? viewOf(name) : name, at } : [];
  });
}

/** Whether the spec fits its own `schema`, if it has one. */
async function checkSchema(subject: Subject, format: Format, reader: Reader): Promise<boolean> {
  const { layers, merged, ports, isBlamed } = subject;
  const schema = given(merged, "schema")?.value;
  if (!schema) return true;
  const top = layers.at(-1) as MapNode;
  const entries = new Map([
    ...format.asWritten(subject),
    ...(ports && !merged.has("devices")
      ? expandedSections(ports, layers)
      : writtenSections(layers)),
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
