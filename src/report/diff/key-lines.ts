import { groupBy } from "../../core/collections.ts";
import type { Row } from "../../core/table.ts";
import type { ValueMap } from "../../core/value.ts";
import { PORT_TABLES } from "../../network/tables/tables.ts";
import { formatRuns, runsOf } from "../../network/vlans/runs.ts";
import { visibleKey } from "../fields.ts";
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
    return table[action].map((one) => ({
      text: visibleKey(one.row.key) + detailOf(one),
      count: 1,
    }));

  return [...groupBy(table[action], detailOf)].flatMap(([detail, like]) => {
    const stems = stemsOf(
      table.name,
      like.map(({ row }) => row),
    );
    return patternsOf(stems, folder).map(({ text, count }) => ({ text: text + detail, count }));
  });
}

/** The keys that differ only in their VLAN. A port table's key is some of these, in this order. */
interface Stem {
  readonly bridge?: string;
  readonly port?: string;
  readonly vlans?: string;
  readonly count: number;
}

function stemsOf(table: string, rows: readonly Row[]): Stem[] {
  if (table === "ethernet_interfaces") return rows.map(({ key }) => ({ port: key, count: 1 }));
  // Names may hold slashes, so the row says where the key divides.
  const namesIn = ({ value }: Row): Pick<Stem, "bridge" | "port"> => ({
    bridge: (value as ValueMap).get("bridge") as string,
    port: (value as ValueMap).get("interface") as string | undefined,
  });
  if (table === "bridge_ports") return rows.map((row) => ({ ...namesIn(row), count: 1 }));
  return [...groupBy(rows, ({ key }) => key.slice(0, key.lastIndexOf("/")))].map(([stem, own]) => {
    const ids = formatRuns(runsOf(own.map(({ key }) => Number(key.slice(stem.length + 1)))));
    return { ...namesIn(own[0]), vlans: own.length > 1 ? `{${ids}}` : ids, count: own.length };
  });
}

/** Within a bridge, the ports that have the same VLANs share a pattern. */
function patternsOf(stems: readonly Stem[], folder: Folder): KeyLine[] {
  return [...groupBy(stems, ({ bridge, vlans }) => `${vlans} ${bridge}`).values()].map((like) => {
    const [{ bridge, vlans, count }] = like;
    const names = like.flatMap(({ port }) => port ?? []);
    const port = names.length > 1 ? `{${folder(names).join(", ")}}` : names[0];
    return { text: [bridge, port, vlans].filter(Boolean).join("/"), count: like.length * count };
  });
}
