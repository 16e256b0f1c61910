import { jsonDocument } from "../printable.ts";
import type { Diff } from "./compare.ts";
import { ACTIONS, type TableDiff, type Touched, totalOf } from "./tables.ts";

/** Every key of every table, with nothing folded or left out. */
export function diffJson({ ports, bridges, tables }: Diff): string {
  return jsonDocument({
    summary: Object.fromEntries(ACTIONS.map((action) => [action, totalOf(tables, action)])),
    ports: ports.map(({ subject, changes }) => ({ selector: subject, changes })),
    bridges: bridges.map(({ subject, changes }) => ({ name: subject, changes })),
    tables: Object.fromEntries(tables.map((table) => [table.name, keysOf(table)])),
  });
}

function keysOf({ destroy, move, change, add }: TableDiff): object {
  const keys = (touched: readonly Touched[]): string[] => touched.map(({ row }) => row.key);
  return {
    destroy: keys(destroy),
    move: move.map(({ row, old }) => ({ key: row.key, from: old?.shard, to: row.shard ?? null })),
    change: keys(change),
    add: keys(add),
  };
}
