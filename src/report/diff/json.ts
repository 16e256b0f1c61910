import { jsonDocument } from "../printable.ts";
import type { Changed } from "./changes.ts";
import type { Diff } from "./compare.ts";
import { ACTIONS, type TableDiff, type Touched, totalOf } from "./tables.ts";

/** Every key of every table, with nothing folded or left out. */
export function diffJson(diff: Diff): string {
  const { tables, isPortsOnly } = diff;
  const listed = (key: string, lines: readonly Changed[]): object[] =>
    lines.map(({ devices, subject, changes }) => ({ devices, [key]: subject, changes }));
  const ofNetwork = (list: readonly object[]) => (isPortsOnly ? undefined : list);
  return jsonDocument({
    warnings: ofNetwork(
      diff.warnings.map(({ devices, subject, reason, changes }) => ({
        devices,
        subject,
        reason,
        changes,
      })),
    ),
    summary: Object.fromEntries(ACTIONS.map((action) => [action, totalOf(tables, action)])),
    devices: ofNetwork(diff.devices.map(({ devices, changes }) => ({ devices, changes }))),
    vlans: ofNetwork(listed("vlan_ids", diff.vlans)),
    ports: listed("selector", diff.ports),
    bridges: listed("name", diff.bridges),
    vlan_interfaces: ofNetwork(listed("name", diff.vlanInterfaces)),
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
