// The result of the external data source: one JSON object whose values are all strings.
import type { Diagnostic } from "../diagnostics/report.ts";
import { jsonObject } from "../model/json.ts";
import type { Row } from "../model/table.ts";
import type { Built } from "../pipeline/request.ts";
import { diagnosticTexts } from "./diagnostics/text.ts";
import { shardsOf } from "./shards.ts";

type Member = Pick<Row, "key" | "json">;

function membersOf({ isView, rows }: Built): readonly Member[] {
  return isView ? shardsOf(rows).map(([key, inside]) => ({ key, json: jsonObject(inside) })) : rows;
}

function stringMap(members: readonly Member[]): string {
  return `${jsonObject(members.map(({ key, json }) => ({ key, json: JSON.stringify(json) })))}\n`;
}

/** Row key -> the row as JSON. */
export function tableResult(table: Built): string {
  return stringMap(membersOf(table));
}

/** Table name -> the table as JSON, and `_warnings`. */
export function tablesResult(tables: readonly Built[], warnings: readonly Diagnostic[]): string {
  return stringMap([
    { key: "_warnings", json: JSON.stringify(diagnosticTexts(warnings, false)) },
    ...tables.map((table) => ({ key: table.name, json: jsonObject(membersOf(table)) })),
  ]);
}
