import { compareNatural } from "../../core/order.ts";
import { rowsIn, type Series } from "../../core/series.ts";
import type { Row } from "../../core/table.ts";
import type { BuiltTable, Result } from "../../engine/request.ts";

/** The most harmful first. A row that moves is destroyed and added for users of `T.shards`. */
export const ACTIONS = ["destroy", "move", "change", "add"] as const;
export type Action = (typeof ACTIONS)[number];

/** A key's row. For a key that both specs have, the new row and the `old` one. */
export interface Touched {
  readonly row: Row;
  readonly old?: Row;
}

/** What makes a table's keys: a recipe, or the network, which may start them with their device. */
export type Keys = "recipe" | "built-in" | "by device";

export interface TableDiff extends Readonly<Record<Action, readonly Touched[]>> {
  readonly name: string;
  readonly oldKeys: Keys;
  readonly newKeys: Keys;
}

/** Each table of either spec, those that lose keys first. One that a spec lacks has no rows there. */
export function diffTables(before: Result, after: Result): TableDiff[] {
  const byName = ({ tables }: Result) => new Map(tables.map((table) => [table.name, table]));
  const [olds, news] = [byName(before), byName(after)];
  const isSafe = ({ destroy, move }: TableDiff): number =>
    Number(destroy.length + move.length === 0);
  return [...new Set([...news.keys(), ...olds.keys()])]
    .map((name): TableDiff => {
      const found = diffRows(...rowsThatMayDiffer(olds.get(name), news.get(name)));
      // The built-in tables are in natural order already, and they are the large ones.
      if (before.recipes.has(name) || after.recipes.has(name))
        for (const list of Object.values(found))
          list.sort((a, b) => compareNatural(a.row.key, b.row.key));
      return { name, oldKeys: keysOf(name, before), newKeys: keysOf(name, after), ...found };
    })
    .sort((a, b) => isSafe(a) - isSafe(b));
}

export function isChanged(table: TableDiff): boolean {
  return ACTIONS.some((action) => table[action].length > 0);
}

export function totalOf(tables: readonly TableDiff[], action: Action): number {
  return tables.reduce((sum, table) => sum + table[action].length, 0);
}

function keysOf(table: string, { network, recipes }: Result): Keys {
  if (recipes.has(table)) return "recipe";
  const isOfNetwork = table === "devices" || table === "links";
  return network?.isSingle === false && !isOfNetwork ? "by device" : "built-in";
}

/** The rows with which a series starts on both sides are left out before they are made. */
function rowsThatMayDiffer(
  old: BuiltTable | undefined,
  now: BuiltTable | undefined,
): [before: readonly Row[], after: readonly Row[]] {
  // Those of access ports have one row each, which is as quick to compare.
  const hasLongSeries = old?.series?.some(({ first, last }) => last > first);
  if (!hasLongSeries || !old?.series || !now?.series) return [old?.rows ?? [], now?.rows ?? []];
  const lastShared = new Map<Series, number>();
  const firstKey = ({ template, first }: Series): string => template.keyStart + first;
  match(old.series, now.series, firstKey, (a, b) => {
    if (!a || !b || a.shard !== b.shard || a.template.jsonStart !== b.template.jsonStart) return;
    const last = Math.min(a.last, b.last);
    lastShared.set(a, last).set(b, last);
  });
  const rest = (series: Series): Series => {
    const last = lastShared.get(series);
    return last === undefined ? series : { ...series, first: last + 1 };
  };
  const others = (all: readonly Series[]): Row[] => rowsIn(all.map(rest));
  return [others(old.series), others(now.series)];
}

function diffRows(before: readonly Row[], after: readonly Row[]): Record<Action, Touched[]> {
  const found: Record<Action, Touched[]> = { destroy: [], move: [], change: [], add: [] };
  const sort = (old: Row | undefined, row: Row | undefined): void => {
    if (old && !row) found.destroy.push({ row: old });
    if (row && !old) found.add.push({ row });
    if (!old || !row) return;
    if (old.json !== row.json) found.change.push({ row, old });
    if (old.shard !== undefined && old.shard !== row.shard) found.move.push({ row, old });
  };
  match(before, after, ({ key }) => key, sort);
  return found;
}

/** Visits each new item with the old one of its key, and then the old ones that are left. */
function match<T>(
  before: readonly T[],
  after: readonly T[],
  keyOf: (item: T) => string,
  visit: (old: T | undefined, now: T | undefined) => void,
): void {
  // Most changes keep the keys and their order, and need no index.
  let i = 0;
  for (; before[i] && after[i] && keyOf(before[i] as T) === keyOf(after[i] as T); i++)
    visit(before[i], after[i]);
  const left = new Map<string, T>();
  for (const old of before.slice(i)) left.set(keyOf(old), old);
  for (const now of after.slice(i)) {
    const key = keyOf(now);
    const old = left.get(key);
    if (old) left.delete(key);
    visit(old, now);
  }
  for (const old of left.values()) visit(old, undefined);
}
