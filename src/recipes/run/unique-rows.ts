import type { NonEmpty } from "../../core/collections.ts";
import type { Report } from "../../core/diagnostics/report.ts";
import { compareNatural } from "../../core/order.ts";
import { placeKey } from "../../core/source.ts";
import type { Row } from "../../core/table.ts";
import type { Duplicates } from "../parse/recipe.ts";
import { collision } from "./collisions.ts";
import type { Origins } from "./origins.ts";
import { REPORTED } from "./placed-fault.ts";
import { StoredRow } from "./stored-row.ts";
import type { Turn } from "./turn.ts";

const MOST_COLLISIONS = 20;

/** A row, and the turn that made it. */
export interface Made {
  readonly row: StoredRow;
  readonly turn: Turn;
}

/** Sorts `made`, and gives one row for each key. A group keeps the order of the loops. */
export function uniqueRows(
  made: Made[],
  duplicates: Duplicates,
  origins: Origins,
  report: Report,
): Row[] {
  const places = new Set<string>();
  let collisions = 0;
  const checkAgree = (first: Made, { row, turn }: Made): void => {
    const mayShare =
      duplicates === "group" || (duplicates === "allow_equal" && first.row.json === row.json);
    if (mayShare && first.row.shard === row.shard) return;
    // One repeated item makes all the rows of its inner loops collide.
    const finding = collision(row.key, first.turn, turn, duplicates, origins);
    if (!places.has(placeKey(finding.at))) report.add(finding);
    places.add(placeKey(finding.at));
    if (++collisions >= MOST_COLLISIONS) throw REPORTED;
  };

  made.sort((a, b) => compareNatural(a.row.key, b.row.key));
  const rows: Row[] = [];
  for (let index = 0; index < made.length; ) {
    const first = made[index++] as Made;
    const alike: NonEmpty<StoredRow> = [first.row];
    for (let next = made[index]; next?.row.key === first.row.key; next = made[++index]) {
      checkAgree(first, next);
      alike.push(next.row);
    }
    rows.push(duplicates === "group" ? grouped(alike) : first.row);
  }
  return rows;
}

function grouped(rows: NonEmpty<StoredRow>): StoredRow {
  const [{ key, shard, kept }] = rows;
  const json = `[${rows.map((row) => row.json).join(",")}]`;
  const values = kept === undefined ? undefined : rows.map(({ value }) => value);
  return new StoredRow(key, shard, json, values);
}
