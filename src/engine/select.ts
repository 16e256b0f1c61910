import type { Report } from "../core/diagnostics/report.ts";
import { didYouMean, quote } from "../core/diagnostics/suggest.ts";
import { rowsIn } from "../core/series.ts";
import type { Table } from "../core/table.ts";
import { PORT_TABLES } from "../network/tables/tables.ts";
import type { Built, Wanted } from "./request.ts";

const VIEW = ".shards";

/** Computes the tables that are wanted, and no others. Undefined if any is missing. */
export function selectTables(
  tables: ReadonlyMap<string, Table>,
  wanted: readonly Wanted[] | undefined,
  report: Report,
): Built[] | undefined {
  const all = (wanted ?? [...tables].map(([name, { at }]) => ({ name, at }))).map(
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
      const built = table && build(name, isView, table);
      if (built && isView && !table?.sharded) {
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
      return built;
    },
  );
  return all.every((table) => table !== undefined) ? all : undefined;
}

function build(name: string, isView: boolean, table: Table): Built | undefined {
  let rows = table.series ? undefined : table.rows();
  const series = table.series?.();
  if (!series) return rows && { name, isView, rows };
  return {
    name,
    isView,
    series,
    get rows() {
      rows ??= rowsIn(series);
      return rows;
    },
  };
}

function hintFor(name: string, base: string, tables: ReadonlyMap<string, Table>): string {
  if (PORT_TABLES.includes(base))
    return "A spec has the port tables only if it has ethernet_interfaces or bridge_interfaces.";
  return didYouMean(
    name,
    [...tables].flatMap(([known, { sharded }]) => (sharded ? [known, known + VIEW] : known)),
  );
}
