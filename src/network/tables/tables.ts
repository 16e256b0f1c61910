import type { Report } from "../../core/diagnostics/report.ts";
import { rowsIn, type Series } from "../../core/series.ts";
import type { Row, Table } from "../../core/table.ts";
import type { Ports } from "../resolve/model.ts";
import { bridgePortRows, bridgeRows, interfaceRows } from "./settings-rows.ts";
import { type Size, sizeOf } from "./size.ts";
import { bridgeVlanRangeRows, bridgeVlanSeries, portVlanSeries } from "./vlan-rows.ts";

type Build<T> = (ports: Ports, size: Size) => T[];

/** Those in series are the large ones, which have shards. */
const TABLES: Readonly<Record<string, { rows: Build<Row> } | { series: Build<Series> }>> = {
  ethernet_interfaces: { rows: interfaceRows },
  bridge_interfaces: { rows: bridgeRows },
  bridge_ports: { rows: bridgePortRows },
  port_vlans: { series: portVlanSeries },
  bridge_vlans: { series: bridgeVlanSeries },
  bridge_vlan_ranges: { rows: bridgeVlanRangeRows },
};

export const PORT_TABLES: readonly string[] = Object.keys(TABLES);

/** The six port tables. After one has passed a limit, the rest are not tried: the cause is one. */
export function portTables(ports: Ports, maxRows: number, report: Report): Map<string, Table> {
  const { at } = ports;
  let overLimit = false;
  const once = <T>(name: string, build: Build<T>): (() => T[] | undefined) => {
    let built: T[] | undefined;
    return () => {
      if (!overLimit) built ??= report.attempt(at, "", () => build(ports, sizeOf(name, maxRows)));
      overLimit ||= !built;
      return built;
    };
  };

  return new Map(
    Object.entries(TABLES).map(([name, table]): [string, Table] => {
      if ("rows" in table) return [name, { at, sharded: false, rows: once(name, table.rows) }];
      const series = once(name, table.series);
      const rows = (): Row[] | undefined => {
        const all = series();
        return all && rowsIn(all);
      };
      return [name, { at, sharded: true, series, rows }];
    }),
  );
}
