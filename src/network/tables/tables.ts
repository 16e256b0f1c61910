import type { Report } from "../../core/diagnostics/report.ts";
import { rowsIn } from "../../core/series.ts";
import type { Row, Table } from "../../core/table.ts";
import type { Network } from "../devices/model.ts";
import { deviceRows, linkRows } from "./network-rows.ts";
import { type NetworkTable, perDevice } from "./per-device.ts";
import {
  bondMemberRows,
  bondRows,
  bridgePortRows,
  bridgeRows,
  declaredVlanRows,
  interfaceRows,
  vlanInterfaceRows,
} from "./settings-rows.ts";
import { type Size, sizeOf } from "./size.ts";
import { bridgeVlanRangeRows, bridgeVlanSeries, portVlanSeries } from "./vlan-rows.ts";

/** The six tables that both formats have. */
export const BRIDGING_TABLES: readonly NetworkTable[] = [
  perDevice({ name: "ethernet_interfaces", rows: interfaceRows }),
  perDevice({ name: "bridge_interfaces", rows: bridgeRows }),
  perDevice({ name: "bridge_ports", rows: bridgePortRows }),
  perDevice({ name: "port_vlans", series: portVlanSeries }),
  perDevice({ name: "bridge_vlans", series: bridgeVlanSeries }),
  perDevice({ name: "bridge_vlan_ranges", rows: bridgeVlanRangeRows }),
];

export const NETWORK_TABLES: readonly NetworkTable[] = [
  ...BRIDGING_TABLES,
  perDevice({ name: "vlans", sharded: true, rows: declaredVlanRows }),
  perDevice({ name: "bond_interfaces", rows: bondRows }),
  perDevice({ name: "bond_members", rows: bondMemberRows }),
  perDevice({ name: "vlan_interfaces", rows: vlanInterfaceRows }),
  { name: "devices", rows: deviceRows },
  { name: "links", rows: linkRows },
];

export const PORT_TABLES: readonly string[] = BRIDGING_TABLES.map(({ name }) => name);

/** The tables that a network has. Once one has passed a limit the rest are not tried: the cause is one. */
export function networkTables(
  network: Network,
  definitions: readonly NetworkTable[],
  maxRows: number,
  report: Report,
): Map<string, Table> {
  const { at, devices, isSingle } = network;
  let overLimit = false;
  const once = <T>(name: string, build: (network: Network, size: Size) => readonly T[]) => {
    let built: readonly T[] | undefined;
    return (): readonly T[] | undefined => {
      const size = sizeOf(name, maxRows, isSingle ? "" : " Or ask for one device at a time.");
      if (!overLimit) built ??= report.attempt(at, "", () => build(network, size));
      overLimit ||= !built;
      return built;
    };
  };
  const tableOf = (table: NetworkTable): Table => {
    if ("rows" in table)
      return { at, sharded: !!table.sharded, rows: once(table.name, table.rows) };
    const series = once(table.name, table.series);
    const rows = (): Row[] | undefined => {
      const all = series();
      return all && rowsIn(all);
    };
    return { at, sharded: true, series, rows };
  };

  const platforms = new Set(devices.map(({ ports }) => ports.platform?.name));
  return new Map(
    definitions
      .filter(({ platform }) => !platform || platforms.has(platform))
      .map((table) => [table.name, tableOf(table)]),
  );
}
