import { Fault } from "../../core/diagnostics/fault.ts";
import type { Report } from "../../core/diagnostics/report.ts";
import { checkTableLength, tooManyRows } from "../../core/diagnostics/table-limits.ts";
import { LIMITS } from "../../core/limits.ts";
import type { Row } from "../../core/table.ts";
import type { ValueMap } from "../../core/value.ts";
import type { Context } from "../../expression/evaluate/evaluate.ts";
import { isStackOverflow } from "../../expression/evaluate/failure.ts";
import { constantsIn } from "../analyze/constants.ts";
import type { Definition } from "../parse/recipe.ts";
import { Children } from "./children.ts";
import { Failures } from "./failures.ts";
import { runLoops } from "./loops.ts";
import type { Origins } from "./origins.ts";
import { CodeFault, PlacedFault, REPORTED } from "./placed-fault.ts";
import { keyOf, rowOf, shardOf } from "./row.ts";
import { rowJson, StoredRow, tooDeep } from "./stored-row.ts";
import type { Turn } from "./turn.ts";
import { type Made, uniqueRows } from "./unique-rows.ts";

/** The row limit already bounds ordinary work on a row, so that much is not counted as steps. */
const FREE_STEPS = 40;

/** What all the tables of a spec are built with. */
export interface Workshop {
  readonly context: Context;
  readonly origins: Origins;
  readonly maxRows: number;
  readonly report: Report;
}

/** One table to build. */
interface Job extends Definition {
  readonly name: string;
  readonly globals: ValueMap;
  /** Another recipe reads its rows. */
  readonly isRead: boolean;
}

/** A table's rows in natural order. Undefined if there is a fault, which has then been reported. */
export function buildRows(job: Job, workshop: Workshop): Row[] | undefined {
  const { report, origins, maxRows } = workshop;
  const before = report.errors;
  const failures = new Failures(origins);
  let rows: Row[] | undefined;
  try {
    const made = makeRows(job, turnsOf(job, workshop, failures), workshop, failures);
    rows = uniqueRows(made, job.duplicates, origins, report);
    if (rows.length > maxRows) throw tooManyRows(job.name, maxRows, rows.length);
  } catch (thrown) {
    const error = isStackOverflow(thrown) ? tooDeep() : thrown;
    if (error instanceof PlacedFault || error instanceof CodeFault) report.add(error.finding);
    else if (error instanceof Fault)
      report.add({ code: error.code, at: job.at, message: error.message, hint: error.hint });
    else if (error !== REPORTED) throw error;
  }
  failures.reportTo(report);
  return report.errors > before ? undefined : rows;
}

/** Turns are cheap beside rows, so they are all counted before the first row is made. */
function turnsOf(
  { name, recipes, duplicates, globals }: Job,
  { context, origins, report, maxRows }: Workshop,
  failures: Failures,
): Turn[] {
  // Rows that share a key take memory too, but a lowered limit is about the keys alone.
  const most = duplicates === "error" ? maxRows : Math.max(maxRows, LIMITS.rows);
  const turns: Turn[] = [];
  for (const recipe of recipes) {
    const children = new Children(recipe.loops, origins, report);
    const constants = new Map(constantsIn(recipe).map((part) => [part, undefined]));
    const run = { recipe, globals, context: { ...context, constants }, origins };
    runLoops(run, children, failures, (turn) => {
      context.budget.spend(4);
      if (turns.push(turn) > most) throw tooManyRows(name, most);
    });
    children.finish();
  }
  return turns;
}

function makeRows(
  { name, isRead }: Job,
  turns: readonly Turn[],
  { context: { budget }, report }: Workshop,
  failures: Failures,
): Made[] {
  const made: Made[] = [];
  let length = 0;
  const add = (turn: Turn): void => {
    const row = budget.excuse(isRead ? 0 : FREE_STEPS, () => {
      const [key, shard, value] = [keyOf(turn), shardOf(turn), rowOf(turn)];
      return new StoredRow(key, shard, rowJson(value), isRead ? value : undefined);
    });
    failures.hasSuccess = true;
    const size = row.key.length + (row.shard?.length ?? 0) + row.json.length;
    length += size;
    checkTableLength(name, length);
    budget.spend(3 + size / (isRead ? 6 : 20));
    if (row.key === "") reportEmptyKey(turn, report);
    made.push({ row, turn });
  };
  for (const [index, turn] of turns.entries()) {
    failures.guard(turn, add);
    turn.forget(turns[index + 1]);
  }
  return made;
}

function reportEmptyKey(turn: Turn, report: Report): void {
  const { origins, recipe } = turn.run;
  report.warn({
    code: "empty-key",
    at: origins.placesOf(turn).at(-1) ?? recipe.at,
    message: "the key of this row is empty",
    hint: "Fill in what the key is built from, or leave the row out with where.",
  });
}
