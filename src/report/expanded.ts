// What `expand` writes. People commit it, so a row has a line of its own and the order is fixed.
import { toJson } from "../core/json.ts";
import { sortedEntries } from "../core/order.ts";
import type { Row } from "../core/table.ts";
import { isList, isMap, isScalar, type Value } from "../core/value.ts";
import type { Built } from "../engine/request.ts";
import { printableJson } from "./printable.ts";
import { shardsOf } from "./shards.ts";

/** A value with longer JSON is spread over lines, so that a diff shows what changed in it. */
const LONGEST_LINE = 400;
const STEP = "  ";

function block(brackets: string, lines: readonly string[], indent: string): string {
  if (lines.length === 0) return brackets;
  return `${brackets[0]}\n${indent}${STEP}${lines.join(`,\n${indent}${STEP}`)}\n${indent}${brackets[1]}`;
}

function member(key: string, json: string): string {
  return `${JSON.stringify(key)}: ${json}`;
}

function spread(value: Value, indent: string): string {
  const json = toJson(value);
  if (json.length <= LONGEST_LINE) return json;
  if (isMap(value))
    return block(
      "{}",
      sortedEntries(value).map(([key, item]) => member(key, spread(item, indent + STEP))),
      indent,
    );
  return isList(value) && !value.every(isScalar)
    ? block(
        "[]",
        value.map((item) => spread(item, indent + STEP)),
        indent,
      )
    : json;
}

function rowsJson(rows: readonly Row[], indent: string): string {
  const line = (row: Row): string => {
    const { json } = row;
    return member(row.key, json.length <= LONGEST_LINE ? json : spread(row.value, indent + STEP));
  };
  return block("{}", rows.map(line), indent);
}

function tableJson({ isView, rows }: Built, indent: string): string {
  if (!isView) return rowsJson(rows, indent);
  return block(
    "{}",
    shardsOf(rows).map(([key, inside]) => member(key, rowsJson(inside, indent + STEP))),
    indent,
  );
}

/** Row key -> row. */
export function expandedTable(table: Built): string {
  return `${printableJson(tableJson(table, ""))}\n`;
}

/** Table name -> row key -> row. */
export function expandedTables(tables: readonly Built[]): string {
  return `${printableJson(
    block(
      "{}",
      tables.map((table) => member(table.name, tableJson(table, STEP))),
      "",
    ),
  )}\n`;
}
