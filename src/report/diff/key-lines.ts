import { getOrMake, groupBy } from "../../core/collections.ts";
import type { Row } from "../../core/table.ts";
import { visibleKey } from "../fields.ts";
import { foldDevices } from "../selectors.ts";
import type { Pair } from "./pairs.ts";
import { type RowDetail, rowComparer } from "./row-change.ts";
import { keyFolder, type Pattern } from "./stems.ts";
import type { Action, TableDiff, Touched } from "./tables.ts";

/** One key, or a pattern such as `br1/{ether1-ether4}/{10-19}`, and what happens to its rows. */
export interface KeyLine {
  readonly text: string;
  readonly count: number;
}

/** A line for one switch. With templates for their values, its detail can be that of others too. */
type OwnLine = Pattern & RowDetail;

export function keyLines(table: TableDiff, action: Action, pairs: readonly Pair[]): KeyLine[] {
  const { name, [action]: touched } = table;
  const keys = action === "destroy" ? table.oldKeys : table.newKeys;
  if (keys === "built-in" && name === "devices") return deviceLines(action, touched);

  const byDevice = new Map(pairs.map((pair) => [pair.device, pair]));
  const deviceOf = ({ row: { key } }: Touched): string | undefined =>
    keys === "by device" ? key.slice(0, key.indexOf("/")) : undefined;
  const lines = [...groupBy(touched, deviceOf)].flatMap(([device, own]) => {
    const pair = keys === "recipe" ? undefined : byDevice.get(device);
    const start = device === undefined ? 0 : device.length + 1;
    const found = ownLines(name, action, own, pair, ({ key }) => key.slice(start));
    return found.map((line) => ({ ...line, device }));
  });
  if (keys !== "by device")
    return lines.map(({ keys, exact, general, count }) => ({
      text: keys + (count > 1 ? general : exact),
      count,
    }));

  return [...groupBy(lines, ({ keys, general }) => keys + general).values()].map((like) => {
    const [{ keys, exact, general, count: each }] = like;
    const devices = devicePattern(like.flatMap(({ device }) => device ?? []));
    const count = like.length * each;
    return { text: `${devices}/${keys}${count > 1 ? general : exact}`, count };
  });
}

function deviceLines(action: Action, touched: readonly Touched[]): KeyLine[] {
  const lines = ownLines("devices", action, touched, undefined, ({ key }) => key);
  return [...groupBy(lines, ({ exact }) => exact)].map(([detail, like]) => ({
    text: devicePattern(like.map(({ keys }) => keys)) + detail,
    count: like.length,
  }));
}

function devicePattern(names: readonly string[]): string {
  return names.length > 1 ? `{${foldDevices(names)}}` : names.join();
}

/** The lines of one switch, or without `pair` those of a table that belongs to none. */
function ownLines(
  table: string,
  action: Action,
  touched: readonly Touched[],
  pair: Pair | undefined,
  keyOf: (row: Row) => string,
): OwnLine[] {
  const ports = action === "destroy" ? pair?.old : pair?.now;
  const fold = pair && ports && keyFolder(table, ports, pair.folder);
  const compareRows = rowComparer(table, pair);
  const detailOf = ({ row, old }: Touched): RowDetail => {
    if (!old) return NO_DETAIL;
    if (action === "change") return compareRows(old, row, keyOf(row));
    const shard = `: shard ${old.shard} -> ${row.shard ?? "no shard"}`;
    return { exact: shard, general: shard };
  };
  if (!fold)
    return touched.map((one) => ({ keys: visibleKey(keyOf(one.row)), ...detailOf(one), count: 1 }));

  const alike = new Map<string, { detail: RowDetail; keys: string[] }>();
  for (const one of touched) {
    const detail = detailOf(one);
    getOrMake(alike, detail.general, () => ({ detail, keys: [] })).keys.push(keyOf(one.row));
  }
  return [...alike.values()].flatMap(({ detail, keys }) =>
    fold(keys).map((pattern) => {
      // `exact` is that of the first row, which may be in another pattern.
      const exact = keys.length > 1 ? detail.general : detail.exact;
      return { ...pattern, ...detail, exact };
    }),
  );
}

const NO_DETAIL: RowDetail = { exact: "", general: "" };
