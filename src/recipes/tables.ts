import type { Report } from "../core/diagnostics/report.ts";
import { LIMITS } from "../core/limits.ts";
import type { Entries, MapNode } from "../core/node.ts";
import type { Row, Table } from "../core/table.ts";
import { isList, isMap, type Value } from "../core/value.ts";
import { Budget } from "../expression/evaluate/budget.ts";
import { TERRAFORM_FUNCTIONS } from "../expression/functions/index.ts";
import { normalize } from "../expression/text/text.ts";
import { checkBlankCollections } from "./analyze/blank-collections.ts";
import { checkNames, placeOfUse } from "./analyze/check-names.ts";
import { checkCycles } from "./analyze/cycles.ts";
import { checkOverrides } from "./analyze/overrides.ts";
import { outerUses, type Use } from "./analyze/uses.ts";
import type { Definition } from "./parse/recipe.ts";
import { buildRows, type Workshop } from "./run/build-rows.ts";
import { ownFunctions, type Ranges } from "./run/functions.ts";
import { Origins } from "./run/origins.ts";

/** Everything outside the recipes that they may read. */
export interface Surroundings extends Ranges {
  readonly data: Entries;
  readonly vars: MapNode;
  readonly portTables: ReadonlyMap<string, Table>;
  readonly maxRows: number;
}

/** Checks every recipe. A table is built, with those that it reads, when it is first asked for. */
export function recipeTables(
  definitions: ReadonlyMap<string, Definition>,
  surroundings: Surroundings,
  report: Report,
): Map<string, Table> {
  const { data, vars, portTables, maxRows } = surroundings;
  const budget = new Budget(LIMITS.steps * Math.max(1, maxRows / LIMITS.rows));
  const origins = new Origins(budget);
  const functions = new Map(
    [...TERRAFORM_FUNCTIONS, ...ownFunctions(surroundings, origins)].map((definition) => [
      definition.name,
      definition,
    ]),
  );
  const workshop: Workshop = {
    context: { functions, budget, strictEquality: false },
    origins,
    maxRows,
    report,
  };
  const known = {
    data: [...data.keys()],
    vars: [...vars.entries.keys()],
    tables: [...portTables.keys(), ...definitions.keys()],
    functions,
  };

  const uses = new Map(
    [...definitions].map(([name, { recipes }]) => [name, recipes.flatMap(outerUses)]),
  );
  const edgesOf = (all: readonly Use[]) =>
    all.flatMap((use) =>
      use.name === "table" && use.attribute ? { to: use.attribute, at: placeOfUse(use) } : [],
    );
  const graph = new Map([...uses].map(([name, all]) => [name, edgesOf(all)]));
  const cyclic = checkCycles(graph, "tables", report);
  const read = new Set([...graph.values()].flat().map(({ to }) => to));

  const tables = new Map<string, Table>();
  const asValues = new Map<string, Value>();

  /** Undefined if any of it is at fault, since the rows would then only add noise. */
  const globalsFor = (all: readonly Use[]): Map<string, Value> | undefined => {
    const globals = new Map<string, Value>([["table", asValues]]);
    for (const { name, attribute = "" } of all) {
      if (name === "table" && !asValues.has(attribute)) {
        const ofPorts = portTables.get(attribute);
        const rows = (ofPorts ?? tables.get(attribute))?.rows();
        if (!rows) return undefined;
        const byKey = new Map<string, Value>();
        for (const { key, value, json } of rows)
          byKey.set(key, ofPorts && /[^ -~]/.test(json) ? normalized(value) : value);
        asValues.set(attribute, byKey);
      } else if (!globals.has(name)) {
        const node = name === "var" ? vars : data.get(name)?.value;
        const value = node && origins.valueFor(node);
        if (value === undefined) return undefined;
        globals.set(name, value);
      }
    }
    return globals;
  };

  for (const [name, definition] of definitions) {
    const before = report.errors;
    for (const recipe of definition.recipes) checkNames(recipe, known, report);
    let pending = !definition.broken && !cyclic.has(name) && report.errors === before;
    let rows: Row[] | undefined;
    tables.set(name, {
      at: definition.at,
      sharded: definition.recipes.some(({ shard }) => shard),
      rows() {
        const globals = pending && globalsFor(uses.get(name) ?? []);
        pending = false;
        if (globals && !report.has("limit-steps"))
          rows = buildRows({ ...definition, name, globals, isRead: read.has(name) }, workshop);
        return rows;
      },
    });
  }
  if (report.errors === 0) {
    const recipes = [...definitions.values()].flatMap(({ recipes }) => recipes);
    checkOverrides([data, vars.entries], recipes, report);
    checkBlankCollections(data, vars.entries, recipes, report);
  }
  return tables;
}

/** Port settings pass through as typed, but expressions hold every string in NFC. */
function normalized(value: Value): Value {
  if (isList(value)) return value.map(normalized);
  if (isMap(value)) return new Map([...value].map(([key, item]) => [key, normalized(item)]));
  return typeof value === "string" ? normalize(value) : value;
}
