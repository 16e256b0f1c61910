import type { Report } from "../diagnostics/report.ts";
import { Budget } from "../expression/budget.ts";
import { TERRAFORM_FUNCTIONS } from "../expression/functions/index.ts";
import { LIMITS } from "../model/limits.ts";
import { type Entries, hasFault, type MapNode } from "../model/node.ts";
import type { Row, Table } from "../model/table.ts";
import type { Value } from "../model/value.ts";
import { buildRows, type Workshop } from "./build-rows.ts";
import { checkNames, placeOfUse } from "./check-names.ts";
import { checkCycles } from "./cycles.ts";
import { ownFunctions, type Ranges } from "./functions.ts";
import { Origins } from "./origins.ts";
import type { Definition } from "./recipe.ts";
import { outerUses, type Use } from "./uses.ts";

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
  const origins = new Origins();
  const functions = new Map(
    [...TERRAFORM_FUNCTIONS, ...ownFunctions(surroundings, origins)].map((definition) => [
      definition.name,
      definition,
    ]),
  );
  const budget = new Budget(LIMITS.steps * Math.max(1, maxRows / LIMITS.rows));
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
  const cyclic = checkCycles(
    new Map([...uses].map(([name, all]) => [name, edgesOf(all)])),
    "tables",
    report,
  );

  const tables = new Map<string, Table>();
  const asValues = new Map<string, Value>();

  /** Undefined if any of it is at fault, since the rows would then only add noise. */
  const globalsFor = (all: readonly Use[]): Map<string, Value> | undefined => {
    const globals = new Map<string, Value>([["table", asValues]]);
    for (const { name, attribute = "" } of all) {
      if (name === "table" && !asValues.has(attribute)) {
        const rows = (portTables.get(attribute) ?? tables.get(attribute))?.rows();
        if (!rows) return undefined;
        asValues.set(attribute, new Map(rows.map(({ key, value }) => [key, value])));
      } else if (!globals.has(name)) {
        const node = name === "var" ? vars : data.get(name)?.value;
        if (!node || hasFault(node)) return undefined;
        globals.set(name, origins.valueFor(node));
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
          rows = buildRows(name, definition, globals, workshop);
        return rows;
      },
    });
  }
  return tables;
}
