import { checkTableLength, tooManyRows } from "../../core/diagnostics/table-limits.ts";
import { weigh } from "../../core/heap.ts";
import { LIMITS } from "../../core/limits.ts";
import type { Row } from "../../core/table.ts";
import type { ValueMap } from "../../core/value.ts";
import type { Recipe, TableDefinition } from "../parse/definitions.ts";
import { evaluateKey } from "./evaluate-code.ts";
import { type Iteration, outermostScope } from "./iteration.ts";
import { runLoops } from "./loops.ts";
import { keyOf, rowOf } from "./row.ts";
import type { Evaluation } from "./runtime.ts";
import { rowJson, StoredRow } from "./stored-row.ts";
import type { Inspector, TracedRow } from "./trace.ts";
import { uniqueRows } from "./unique-rows.ts";

/** The row limit already bounds ordinary work on a row, so that much is not counted as steps. */
const STEPS_A_ROW = 40;

export interface TableOptions {
  /** An expression reads the table, so its rows keep their values. */
  readonly isRead: boolean;
  readonly inspect: Inspector;
}

/** A table's rows in natural order. */
export function buildTable(
  { name, parts, duplicates }: TableDefinition,
  globals: ValueMap,
  evaluation: Evaluation,
  { isRead, inspect }: TableOptions,
): Row[] {
  const { context, maxRows, failures, report } = evaluation;
  // Rows that share a key take memory too, but a lowered limit is about the keys alone.
  const most = duplicates === "error" ? maxRows : Math.max(maxRows, LIMITS.rows);
  let [count, length] = [0, 0];

  // Iterations are cheap beside rows, so they are all counted before the first row is made.
  const runs = parts.map((recipe) => {
    const outermost = outermostScope(recipe, globals, evaluation);
    const iterations: Iteration[] = [];
    const visited = runLoops(outermost, (iteration) => {
      if (++count > most) throw tooManyRows(name, most);
      weigh("row", 1);
      iterations.push(iteration);
    });
    return { recipe, outermost, iterations, visited };
  });

  const traced = runs.flatMap(({ recipe, outermost, iterations, visited }) => {
    const rows: TracedRow[] = [];
    const add = (iteration: Iteration): void => {
      const row = context.budget.withAllowance(isRead ? 0 : STEPS_A_ROW, () =>
        storedRow(recipe, iteration, isRead),
      );
      failures.hasSuccess = true;
      const size = row.key.length + (row.shard?.length ?? 0) + row.json.length;
      length += size;
      checkTableLength(name, length);
      weigh("rowCharacter", size);
      // A row stays in memory as text, and as a value too if other code reads it.
      context.budget.spend(3 + size / (isRead ? 6 : 20));
      rows.push({ row, iteration });
    };
    for (const [index, iteration] of iterations.entries()) {
      failures.guard(iteration, add);
      iteration.release(iterations[index + 1]);
    }
    inspect({ outermost, visited, rows });
    return rows;
  });

  const rows = uniqueRows(traced, duplicates, isRead, report);
  if (rows.length > maxRows) throw tooManyRows(name, maxRows, rows.length);
  return rows;
}

function storedRow(recipe: Recipe, iteration: Iteration, keepsValue: boolean): Row {
  const key = keyOf(recipe, iteration);
  const shard = recipe.shard && evaluateKey(recipe.shard, "the shard", iteration);
  const value = rowOf(recipe, iteration);
  return new StoredRow(key, shard, rowJson(value), keepsValue ? value : undefined);
}
