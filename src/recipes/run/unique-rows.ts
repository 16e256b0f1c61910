import type { NonEmpty } from "../../core/collections.ts";
import type { Report } from "../../core/diagnostics/report.ts";
import { compareNatural } from "../../core/order.ts";
import { placeKey } from "../../core/source.ts";
import type { Row } from "../../core/table.ts";
import type { Duplicates } from "../parse/definitions.ts";
import { collision } from "./collisions.ts";
import { StoredRow } from "./stored-row.ts";
import type { TracedRow } from "./trace.ts";

const MOST_COLLISIONS = 20;

/** Sorts `traced`, and gives one row for each key. A group keeps the order of the loops. */
export function uniqueRows(
  traced: TracedRow[],
  duplicates: Duplicates,
  keepsValues: boolean,
  report: Report,
): Row[] {
  const places = new Set<string>();
  let collisions = 0;
  const checkAgree = (first: TracedRow, { row, iteration }: TracedRow): void => {
    const mayShare =
      duplicates === "group" || (duplicates === "allow_equal" && first.row.json === row.json);
    if ((mayShare && first.row.shard === row.shard) || ++collisions > MOST_COLLISIONS) return;
    // One repeated item makes all the rows of its inner loops collide.
    const finding = collision(row.key, first.iteration, iteration, duplicates);
    if (!places.has(placeKey(finding.at))) report.add(finding);
    places.add(placeKey(finding.at));
  };

  traced.sort((a, b) => compareNatural(a.row.key, b.row.key));
  const rows: Row[] = [];
  for (let index = 0; index < traced.length; ) {
    const first = traced[index++] as TracedRow;
    const alike: NonEmpty<Row> = [first.row];
    for (let next = traced[index]; next?.row.key === first.row.key; next = traced[++index]) {
      checkAgree(first, next);
      alike.push(next.row);
    }
    rows.push(duplicates === "group" ? grouped(alike, keepsValues) : first.row);
  }
  return rows;
}

function grouped(rows: NonEmpty<Row>, keepsValues: boolean): Row {
  const [{ key, shard }] = rows;
  const json = `[${rows.map((row) => row.json).join(",")}]`;
  return new StoredRow(key, shard, json, keepsValues ? rows.map(({ value }) => value) : undefined);
}
