import type { Report } from "../diagnostics/report.ts";
import { didYouMean, quote } from "../diagnostics/suggest.ts";
import type { Table } from "../model/table.ts";
import { PORT_TABLES } from "../ports/tables.ts";
import type { Built, Wanted } from "./request.ts";

const VIEW = ".shards";

/** Computes the tables that are wanted, and no others. Undefined if any is missing. */
export function selectTables(
  tables: ReadonlyMap<string, Table>,
  wanted: readonly Wanted[] | undefined,
  report: Report,
): Built[] | undefined {
  const built = (wanted ?? [...tables].map(([name, { at }]) => ({ name, at }))).map(
    ({ name, at }) => {
      const isView = name.endsWith(VIEW);
      const base = isView ? name.slice(0, -VIEW.length) : name;
      const table = tables.get(base);
      if (!table) {
        report.add({
          code: "unknown-table",
          at,
          message: `the spec has no table ${quote(base)}`,
          hint: hintFor(name, base, tables),
        });
      }
      const rows = table?.rows();
      if (rows && isView && !table?.sharded) {
        const hint = PORT_TABLES.includes(base)
          ? "Of the port tables, port_vlans and bridge_vlans have shards."
          : "Give its recipe a shard.";
        report.add({
          code: "unknown-table",
          at,
          message: `the table ${quote(base)} has no shards`,
          hint,
        });
      }
      return rows && { name, isView, rows };
    },
  );
  return built.every((table) => table !== undefined) ? built : undefined;
}

function hintFor(name: string, base: string, tables: ReadonlyMap<string, Table>): string {
  if (PORT_TABLES.includes(base))
    return "A spec has the port tables only if it has ethernet_interfaces or bridge_interfaces.";
  return didYouMean(
    name,
    [...tables].flatMap(([known, { sharded }]) => (sharded ? [known, known + VIEW] : known)),
  );
}
