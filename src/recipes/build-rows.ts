import { Fault } from "../diagnostics/fault.ts";
import type { Report } from "../diagnostics/report.ts";
import { checkTableLength, tooManyRows } from "../diagnostics/table-limits.ts";
import { checkLength } from "../expression/budget.ts";
import type { Context } from "../expression/evaluate.ts";
import { toJson } from "../model/json.ts";
import { compareNatural } from "../model/order.ts";
import type { Row } from "../model/table.ts";
import type { ValueMap } from "../model/value.ts";
import { Children } from "./children.ts";
import { collision } from "./collisions.ts";
import { Failures } from "./failures.ts";
import { runLoops } from "./loops.ts";
import type { Origins } from "./origins.ts";
import { PlacedFault, REPORTED } from "./placed-fault.ts";
import type { Definition } from "./recipe.ts";
import { keyOf, rowOf, shardOf } from "./row.ts";
import type { Turn } from "./turn.ts";

const MOST_COLLISIONS = 20;

/** What all the tables of a spec are built with. */
export interface Workshop {
  readonly context: Context;
  readonly origins: Origins;
  readonly maxRows: number;
  readonly report: Report;
}

/** A table's rows in natural order. Undefined if there is a fault, which has then been reported. */
export function buildRows(
  name: string,
  definition: Definition,
  globals: ValueMap,
  workshop: Workshop,
): Row[] | undefined {
  const { report } = workshop;
  const before = report.errors;
  const failures = new Failures(workshop.origins);
  let rows: Row[] | undefined;
  try {
    rows = collect(
      name,
      definition,
      turnsOf(name, definition, globals, workshop, failures),
      workshop,
      failures,
    );
  } catch (error) {
    if (error instanceof PlacedFault) report.add(error.finding);
    else if (error instanceof Fault)
      report.add({ code: error.code, at: definition.at, message: error.message, hint: error.hint });
    else if (error !== REPORTED) throw error;
  }
  failures.reportTo(report);
  return report.errors > before ? undefined : rows;
}

/** Turns are cheap beside rows, so they are all counted before the first row is made. */
function turnsOf(
  name: string,
  { recipes, duplicates }: Definition,
  globals: ValueMap,
  workshop: Workshop,
  failures: Failures,
): Turn[] {
  const { context, origins, report, maxRows } = workshop;
  const turns: Turn[] = [];
  for (const recipe of recipes) {
    const children = new Children(recipe.loops, origins, report);
    runLoops({ recipe, globals, context }, children, failures, (turn) => {
      context.budget.spend(4);
      turn.forget();
      if (turns.push(turn) > maxRows && duplicates === "error") throw tooManyRows(name, maxRows);
    });
    children.finish();
  }
  return turns;
}

function collect(
  name: string,
  { duplicates }: Definition,
  turns: readonly Turn[],
  workshop: Workshop,
  failures: Failures,
): Row[] {
  const { context, report, maxRows } = workshop;
  const byKey = new Map<string, { turn: Turn; rows: [Row, ...Row[]] }>();
  let [length, collisions] = [0, 0];

  const add = (turn: Turn): void => {
    const [key, shard, value] = [keyOf(turn), shardOf(turn), rowOf(turn)];
    const row = { key, shard, value, json: toJson(value, checkLength) };
    turn.forget();
    failures.hasSuccess = true;
    length += key.length + row.json.length;
    context.budget.scan(row.json.length);
    checkTableLength(name, length);
    if (key === "") reportEmptyKey(turn, failures, report);

    const earlier = byKey.get(key);
    if (!earlier) {
      if (byKey.set(key, { turn, rows: [row] }).size > maxRows) throw tooManyRows(name, maxRows);
      return;
    }
    const [first] = earlier.rows;
    if (first.shard === shard && duplicates === "group") earlier.rows.push(row);
    else if (first.shard !== shard || duplicates === "error" || first.json !== row.json) {
      report.add(collision(key, earlier.turn, turn, duplicates, failures));
      if (++collisions >= MOST_COLLISIONS) throw REPORTED;
    }
  };
  for (const turn of turns) failures.guard(turn, add);

  const rows = [...byKey.values()].map(({ rows }) =>
    duplicates === "group" ? grouped(rows) : rows[0],
  );
  return rows.sort((a, b) => compareNatural(a.key, b.key));
}

function grouped(rows: readonly [Row, ...Row[]]): Row {
  return {
    ...rows[0],
    value: rows.map(({ value }) => value),
    json: `[${rows.map(({ json }) => json).join(",")}]`,
  };
}

function reportEmptyKey(turn: Turn, failures: Failures, report: Report): void {
  report.add({
    code: "empty-key",
    at: failures.rowsOf(turn).at(-1) ?? turn.run.recipe.at,
    message: "the key of this row is empty",
    hint: "Fill in what the key is built from, or leave the row out with where.",
  });
}
