import type { Report } from "../core/diagnostics/report.ts";
import { didYouMean } from "../core/diagnostics/suggest.ts";
import { rowsIn } from "../core/series.ts";
import type { Table } from "../core/table.ts";
import { quote } from "../core/wording.ts";
import { NETWORK_TABLES, PORT_TABLES } from "../network/tables/tables.ts";
import { PLATFORM_TABLES } from "../platforms/tables.ts";
import type { BuiltTable, Wanted } from "./request.ts";

const VIEW = ".shards";

/** The name under which a table's rows are grouped by their shard. */
export function viewOf(table: string): string {
  return table + VIEW;
}

/** The table that a view is of, or the table itself. */
export function baseOf(name: string): string {
  return name.endsWith(VIEW) ? name.slice(0, -VIEW.length) : name;
}

/** Computes the tables that are wanted, and no others. Undefined if any is missing. */
export function selectTables(
  tables: ReadonlyMap<string, Table>,
  wanted: readonly Wanted[],
  report: Report,
): BuiltTable[] | undefined {
  const all = wanted.map(({ name, at }) => {
    const base = baseOf(name);
    const isView = base !== name;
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
      const hint = [...NETWORK_TABLES, ...PLATFORM_TABLES].some((known) => known.name === base)
        ? `Of the built-in tables, only those with a row for each VLAN have shards. Ask for ${base} itself.`
        : "Give its recipe a shard.";
      report.add({
        code: "unknown-table",
        at,
        message: `the table ${quote(base)} has no shards`,
        hint,
      });
    }
    return built;
  });
  return all.every((table) => table !== undefined) ? all : undefined;
}

function build(name: string, isView: boolean, table: Table): BuiltTable | undefined {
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
  const platform = PLATFORM_TABLES.find((known) => known.name === base)?.platform;
  if (platform)
    return `Only a switch with "platform: ${platform}" has this table. Check the platform of the spec, or of the device that is asked for.`;
  if (NETWORK_TABLES.some((known) => known.name === base))
    return "A spec has this table only if it starts with tf-unfold: 2, and has ports, VLANs or devices.";
  return didYouMean(
    name,
    [...tables].flatMap(([known, { sharded }]) => (sharded ? [known, viewOf(known)] : known)),
  );
}
