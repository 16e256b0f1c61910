import { compareNatural } from "../../core/order.ts";
import type { Row } from "../../core/table.ts";
import type { Built } from "../../engine/request.ts";
import { PORT_TABLES } from "../../network/tables/tables.ts";

/** The most harmful first. A row that moves is destroyed and added for users of `T.shards`. */
export const ACTIONS = ["destroy", "move", "change", "add"] as const;
export type Action = (typeof ACTIONS)[number];

/** A key's row. For a key that both specs have, the new row and the `old` one. */
export interface Touched {
  readonly row: Row;
  readonly old?: Row;
}

export interface TableDiff extends Readonly<Record<Action, readonly Touched[]>> {
  readonly name: string;
}

/** Each table of either spec, those that lose keys first. One that a spec lacks has no rows there. */
export function diffTables(before: readonly Built[], after: readonly Built[]): TableDiff[] {
  const byName = (tables: readonly Built[]) =>
    new Map(tables.map(({ name, rows }) => [name, rows]));
  const [olds, news] = [byName(before), byName(after)];
  const isSafe = ({ destroy, move }: TableDiff): number =>
    Number(destroy.length + move.length === 0);
  return [...new Set([...news.keys(), ...olds.keys()])]
    .map((name) => diffRows(name, olds.get(name) ?? [], news.get(name) ?? []))
    .sort((a, b) => isSafe(a) - isSafe(b));
}

export function isChanged(table: TableDiff): boolean {
  return ACTIONS.some((action) => table[action].length > 0);
}

export function totalOf(tables: readonly TableDiff[], action: Action): number {
  return tables.reduce((sum, table) => sum + table[action].length, 0);
}

function diffRows(name: string, before: readonly Row[], after: readonly Row[]): TableDiff {
  const left = new Map<string, Row>();
  for (const row of before) left.set(row.key, row);
  const found: Record<Action, Touched[]> = { destroy: [], move: [], change: [], add: [] };
  for (const row of after) {
    const { key } = row;
    const old = left.get(key);
    left.delete(key);
    if (!old) found.add.push({ row });
    if (old && old.json !== row.json) found.change.push({ row, old });
    if (old?.shard !== undefined && old.shard !== row.shard) found.move.push({ row, old });
  }
  for (const row of left.values()) found.destroy.push({ row });
  // The port tables are in natural order already, and they are the large ones.
  if (!PORT_TABLES.includes(name))
    for (const list of Object.values(found))
      list.sort((a, b) => compareNatural(a.row.key, b.row.key));
  return { name, ...found };
}
