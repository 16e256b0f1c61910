import { getOrMake, groupBy } from "../../core/collections.ts";
import type { Row } from "../../core/table.ts";
import type { ValueMap } from "../../core/value.ts";
import { formatRuns, runsOf } from "../../network/vlans/runs.ts";
import { visibleKey } from "../fields.ts";
import { type Folder, foldDevices } from "../selectors.ts";
import { NO_TEMPLATES, type Pair } from "./pairs.ts";
import { type RowDetail, rowComparer } from "./row-change.ts";
import type { Action, TableDiff, Touched } from "./tables.ts";

/** One key, or a pattern such as `br1/{ether1-ether4}/{10-19}`, and what happens to its rows. */
export interface KeyLine {
  readonly text: string;
  readonly count: number;
}

/** The keys that differ only in their VLAN. A key that folds is some of these, in this order. */
interface Stem {
  /** A bridge or a bond. */
  readonly owner?: string;
  readonly port?: string;
  readonly vlans?: string;
  readonly count: number;
}

/** `keyOf` gives a row's key without its device. */
type Stems = (rows: readonly Row[], keyOf: (row: Row) => string) => Stem[];

// Names may hold slashes, so the row says where the key divides.
const nameIn = (row: Row, field: string) =>
  (row.value as ValueMap).get(field) as string | undefined;

const byPort: Stems = (rows, keyOf) => rows.map((row) => ({ port: keyOf(row), count: 1 }));

const byMember =
  (owner: string): Stems =>
  (rows) =>
    rows.map((row) => ({ owner: nameIn(row, owner), port: nameIn(row, "interface"), count: 1 }));

const byVlan: Stems = (rows, keyOf) => {
  const stems = new Map<string, { row: Row; ids: number[] }>();
  for (const row of rows) {
    const key = keyOf(row);
    const end = key.lastIndexOf("/") + 1;
    getOrMake(stems, key.slice(0, end), () => ({ row, ids: [] })).ids.push(Number(key.slice(end)));
  }
  return [...stems.values()].map(({ row, ids }) => {
    const vlans = ids.length > 1 ? `{${formatRuns(runsOf(ids))}}` : String(ids[0]);
    const value = row.value as ReadonlyMap<string, string>;
    return { owner: value.get("bridge"), port: value.get("interface"), vlans, count: ids.length };
  });
};

/** The built-in tables whose keys fold within a switch. */
const STEMS = new Map<string, Stems>([
  ["ethernet_interfaces", byPort],
  ["bridge_ports", byMember("bridge")],
  ["port_vlans", byVlan],
  ["bridge_vlans", byVlan],
  ["bridge_vlan_ranges", byVlan],
  ["vlans", byVlan],
  ["bond_interfaces", byPort],
  ["bond_members", byMember("bond")],
]);

/** A line for one switch. With templates for their values, its detail can be that of others too. */
interface OwnLine extends RowDetail {
  readonly keys: string;
  readonly count: number;
}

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
  const stemsOf = pair && STEMS.get(table);
  const compareRows = rowComparer(table, pair?.folder, stemsOf ? pair.templates : NO_TEMPLATES);
  const detailOf = ({ row, old }: Touched): RowDetail => {
    if (!old) return NO_DETAIL;
    if (action === "change") return compareRows(old, row, keyOf(row));
    const shard = `: shard ${old.shard} -> ${row.shard ?? "no shard"}`;
    return { exact: shard, general: shard };
  };
  if (!stemsOf)
    return touched.map((one) => ({ keys: visibleKey(keyOf(one.row)), ...detailOf(one), count: 1 }));

  const alike = new Map<string, { detail: RowDetail; rows: Row[] }>();
  for (const one of touched) {
    const detail = detailOf(one);
    getOrMake(alike, detail.general, () => ({ detail, rows: [] })).rows.push(one.row);
  }
  return [...alike.values()].flatMap(({ detail, rows }) =>
    patternsOf(stemsOf(rows, keyOf), pair.folder).map((pattern) => {
      // `exact` is that of the first row, which may be in another pattern.
      const exact = rows.length > 1 ? detail.general : detail.exact;
      return { ...pattern, ...detail, exact };
    }),
  );
}

const NO_DETAIL: RowDetail = { exact: "", general: "" };

/** Within a bridge or a bond, the ports that have the same VLANs share a pattern. */
function patternsOf(stems: readonly Stem[], folder: Folder): Pick<OwnLine, "keys" | "count">[] {
  return [...groupBy(stems, ({ owner, vlans }) => `${vlans} ${owner}`).values()].map((like) => {
    const [{ owner, vlans, count }] = like;
    const names = like.flatMap(({ port }) => port ?? []);
    const port = names.length > 1 ? `{${folder(names).join(", ")}}` : names[0];
    return { keys: [owner, port, vlans].filter(Boolean).join("/"), count: like.length * count };
  });
}
