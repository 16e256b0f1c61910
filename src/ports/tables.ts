import type { Report } from "../diagnostics/report.ts";
import type { Row, Table } from "../model/table.ts";
import type { Ports } from "./model.ts";
import { bridgePortRows, bridgeRows, interfaceRows } from "./settings-rows.ts";
import { type Size, sizeOf } from "./size.ts";
import { bridgeVlanRangeRows, bridgeVlanRows, portVlanRows } from "./vlan-rows.ts";

const TABLES: Readonly<
  Record<string, { build: (ports: Ports, size: Size) => Row[]; sharded: boolean }>
> = {
  ethernet_interfaces: { build: interfaceRows, sharded: false },
  bridge_interfaces: { build: bridgeRows, sharded: false },
  bridge_ports: { build: bridgePortRows, sharded: false },
  port_vlans: { build: portVlanRows, sharded: true },
  bridge_vlans: { build: bridgeVlanRows, sharded: true },
  bridge_vlan_ranges: { build: bridgeVlanRangeRows, sharded: false },
};

export const PORT_TABLES: readonly string[] = Object.keys(TABLES);

/** The six port tables. After one has passed a limit, the rest are not tried: the cause is one. */
export function portTables(ports: Ports, maxRows: number, report: Report): Map<string, Table> {
  const tables = new Map<string, Table>();
  let overLimit = false;
  for (const [name, { build, sharded }] of Object.entries(TABLES)) {
    let rows: Row[] | undefined;
    tables.set(name, {
      at: ports.at,
      sharded,
      rows() {
        if (!overLimit)
          rows ??= report.attempt(ports.at, "", () => build(ports, sizeOf(name, maxRows)));
        overLimit ||= !rows;
        return rows;
      },
    });
  }
  return tables;
}
