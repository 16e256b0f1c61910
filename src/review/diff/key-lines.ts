import { groupBy } from "../../model/collections.ts";
import type { Row } from "../../model/table.ts";
import type { ValueMap } from "../../model/value.ts";
import { PORT_TABLES } from "../../ports/tables.ts";
import { formatRuns, runsOf } from "../../ranges/runs.ts";
import type { Folder } from "../selectors.ts";
import { rowChange } from "./row-change.ts";
import type { Action, TableDiff, Touched } from "./tables.ts";

/** One key, or a pattern such as `br1/{ether1-ether4}/{10-19}`, and what happens to its rows. */
export interface KeyLine {
  readonly text: string;
  readonly count: number;
}

export function keyLines(table: TableDiff, action: Action, folder: Folder): KeyLine[] {
  const detailOf = ({ row, old }: Touched): string => {
    if (!old) return "";
    if (action === "change") return `: ${rowChange(table.name, old, row, folder)}`;
    return `: shard ${old.shard} -> ${row.shard ?? "no shard"}`;
  };
  if (!PORT_TABLES.includes(table.name) || table.name === "bridge_interfaces")
    return table[action].map((one) => ({ text: one.row.key + detailOf(one), count: 1 }));

  return [...groupBy(table[action], detailOf)].flatMap(([detail, like]) => {
    const keys = like.map(({ row }) => partsOf(table.name, row));
    return patternsOf(keys, folder).map(({ text, count }) => ({ text: text + detail, count }));
  });
}

/** A port table's key is made of some of these, in this order. */
interface Parts {
  readonly bridge?: string;
  readonly port?: string;
  readonly vlan?: number;
}

/** Names may hold slashes, so the row says where the key divides. */
function partsOf(table: string, { key, value }: Row): Parts {
  if (table === "ethernet_interfaces") return { port: key };
  const fields = value as ValueMap;
  return {
    bridge: fields.get("bridge") as string,
    port: fields.get("interface") as string | undefined,
    vlan: table === "bridge_ports" ? undefined : Number(key.slice(key.lastIndexOf("/") + 1)),
  };
}

/** Within a bridge, the ports that have the same VLANs share a pattern. */
function patternsOf(keys: readonly Parts[], folder: Folder): KeyLine[] {
  const braced = (text: string, count: number): string => (count > 1 ? `{${text}}` : text);
  return [...groupBy(keys, ({ bridge }) => bridge)].flatMap(([bridge, inBridge]) => {
    const ports = [...groupBy(inBridge, ({ port }) => port)].map(([name, own]) => {
      const ids = own.map(({ vlan }) => vlan).filter((id) => id !== undefined);
      return { name, vlans: braced(formatRuns(runsOf(ids)), ids.length), count: own.length };
    });
    return [...groupBy(ports, ({ vlans }) => vlans)].map(([vlans, like]) => {
      const names = like.flatMap(({ name }) => name ?? []);
      const port = names.length > 1 ? `{${folder(names).join(", ")}}` : names[0];
      const text = [bridge, port, vlans].filter(Boolean).join("/");
      return { text, count: like.length * like[0].count };
    });
  });
}
