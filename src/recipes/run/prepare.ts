import type { Report } from "../../core/diagnostics/report.ts";
import type { Entries, MapNode } from "../../core/node.ts";
import type { Row, Table } from "../../core/table.ts";
import { checkDefinitions } from "../analyze/check-definitions.ts";
import { mayRead, outerUses } from "../analyze/uses.ts";
import type { RecipeDialect } from "../dialect.ts";
import {
  allOf,
  type Definition,
  type Definitions,
  type TableDefinition,
} from "../parse/definitions.ts";
import { buildTable } from "./build-table.ts";
import type { Ranges } from "./functions.ts";
import { Globals } from "./globals.ts";
import { runCheck } from "./run-check.ts";
import { createRuntime } from "./runtime.ts";
import type { Inspector } from "./trace.ts";

/** Everything outside the recipes that they may read. */
export interface Environment extends Ranges {
  readonly data: Entries;
  readonly vars: MapNode;
  readonly portTables: ReadonlyMap<string, Table>;
  readonly maxRows: number;
}

export interface Prepared {
  /** A table is built, with the tables and locals that it reads, when it is first asked for. */
  readonly tables: ReadonlyMap<string, Table>;
  runChecks(): void;
}

/** Checks every definition against the names that exist. `inspect` sees each one that then runs. */
export function prepare(
  definitions: Definitions,
  dialect: RecipeDialect,
  environment: Environment,
  inspect: Inspector,
  report: Report,
): Prepared {
  const { data, vars, portTables, maxRows } = environment;
  const { locals, checks } = definitions;
  const runtime = createRuntime(dialect, environment, maxRows, report);
  const known = {
    data: [...data.keys()],
    vars: [...vars.entries.keys()],
    locals: [...locals.keys()],
    tables: [...portTables.keys(), ...definitions.tables.keys()],
    functions: runtime.context.functions,
  };
  const sound = checkDefinitions(definitions, known, report);
  const table = (name: string): Table | undefined => portTables.get(name) ?? tables.get(name);
  const globals = new Globals({ data, vars, locals, sound, table }, runtime);

  const usesIn = (all: readonly Definition[]) =>
    all.flatMap(({ parts }) => parts.flatMap(outerUses));
  const [uses, usesInChecks] = [usesIn(allOf(definitions)), usesIn(checks)];
  const rowsOf = (definition: TableDefinition): Row[] | undefined => {
    const isRead = mayRead(uses, "table", definition.name);
    const isChecked = mayRead(usesInChecks, "table", definition.name);
    return globals.evaluate(definition, (values, evaluation) =>
      buildTable(definition, values, evaluation, {
        isRead,
        inspect(trace) {
          inspect(trace);
          if (isChecked)
            for (const { row, iteration } of trace.rows)
              runtime.origins.addRow(row.value, iteration);
        },
      }),
    );
  };

  const tables = new Map<string, Table>();
  for (const [name, definition] of definitions.tables) {
    let built: { rows: Row[] | undefined } | undefined;
    tables.set(name, {
      at: definition.at,
      sharded: definition.parts.some(({ shard }) => shard),
      rows() {
        built ??= { rows: rowsOf(definition) };
        return built.rows;
      },
    });
  }
  return {
    tables,
    runChecks() {
      for (const check of checks)
        globals.evaluate(check, (values, evaluation) =>
          runCheck(check, values, evaluation, inspect),
        );
    },
  };
}
