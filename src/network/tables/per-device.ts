// From the table of one switch to that of a network, whose keys start with the device's name.
import { getOrMake } from "../../core/collections.ts";
import { toJson } from "../../core/json.ts";
import type { RowTemplate, Series } from "../../core/series.ts";
import type { Row } from "../../core/table.ts";
import type { Value, ValueMap } from "../../core/value.ts";
import type { Network } from "../devices/model.ts";
import type { Platform, Ports } from "../resolve/model.ts";
import type { Size } from "./size.ts";

/** How a table's rows follow from `From`. Those in series are the large ones, and have shards. */
export type Definition<From> = {
  readonly name: string;
  /** It covers the devices of this platform alone, and is computed only on request. */
  readonly platform?: Platform;
} & (
  | { readonly sharded?: boolean; rows(from: From, size: Size): readonly Row[] }
  | { series(from: From, size: Size): readonly Series[] }
);

export type NetworkTable = Definition<Network>;

/** The rows of `table`, which are maps, for each device in turn. */
export function perDevice(table: Definition<Ports>): NetworkTable {
  const collect =
    <T>(
      build: (ports: Ports, size: Size) => readonly T[],
      qualify: (own: readonly T[], device: string, size: Size) => T[],
    ) =>
    ({ devices, isSingle }: Network, size: Size): readonly T[] =>
      isSingle && devices[0]
        ? build(devices[0].ports, size)
        : devices.flatMap(({ name = "", ports }) => qualify(build(ports, size), name, size));
  return "rows" in table
    ? { ...table, rows: collect(table.rows, qualifyRows) }
    : { ...table, series: collect(table.series, qualifySeries) };
}

function qualifyRows(rows: readonly Row[], device: string, size: Size): Row[] {
  size.add(0, rows.length * addedLength(device));
  return rows.map(({ key, shard, value: own }) => {
    const value = withDevice(own, device);
    const row = { key: `${device}/${key}`, value, json: toJson(value) };
    return shard === undefined ? row : { ...row, shard: `${device}/${shard}` };
  });
}

function qualifySeries(all: readonly Series[], device: string, size: Size): Series[] {
  const rows = all.reduce((sum, { first, last }) => sum + last - first + 1, 0);
  size.add(0, rows * addedLength(device));
  const templates = new Map<RowTemplate, RowTemplate>();
  const qualify = (own: RowTemplate): RowTemplate => ({
    keyStart: `${device}/${own.keyStart}`,
    jsonStart: toJson(withDevice(own.valueFor(0), device)).slice(0, -"0}".length),
    valueFor: (number) => withDevice(own.valueFor(number), device),
  });
  return all.map(({ template, shard, first, last }) => ({
    template: getOrMake(templates, template, () => qualify(template)),
    shard: `${device}/${shard}`,
    first,
    last,
  }));
}

function withDevice(row: Value, device: string): ValueMap {
  return new Map(row as ValueMap).set("device", device);
}

function addedLength(device: string): number {
  return `${device}/"device":"${device}",`.length;
}
