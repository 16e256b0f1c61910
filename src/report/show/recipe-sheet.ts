import { compareNatural } from "../../core/order.ts";
import type { Row } from "../../core/table.ts";
import { isMap } from "../../core/value.ts";
import { counted } from "../../core/wording.ts";
import type { BuiltTable } from "../../engine/request.ts";
import { fieldsOf, formatFields, leavesOf, literal, visibleKey } from "../fields.ts";
import type { Column, Sheet } from "./sheet.ts";

/** Rows with more fields than this between them are shown as `name=value`, not in columns. */
const MOST_COLUMNS = 10;

type Shown = Omit<Row, "json">;
type Filled = Column & { cell(row: Shown): string };

export function recipeSheet({ name, rows: stored }: BuiltTable): Sheet {
  // A row may work its value out anew each time that it is read.
  const rows = stored.map(({ key, shard, value }): Shown => ({ key, shard, value }));
  const shards = new Set(rows.flatMap(({ shard }) => shard ?? [])).size;
  const columns: Filled[] = [
    { title: "Key", cell: ({ key }) => visibleKey(key) },
    ...(shards > 0 ? [{ title: "Shard", cell: ({ shard = "" }: Shown) => shard }] : []),
    ...valueColumns(rows),
  ];
  return {
    kind: "Table",
    name,
    counts: counted(rows.length, "row") + (shards > 0 ? ` in ${counted(shards, "shard")}` : ""),
    columns,
    rows: rows
      .toSorted((a, b) => compareNatural(a.key, b.key))
      .map((row) => columns.map(({ cell }) => cell(row))),
  };
}

function valueColumns(rows: readonly Shown[]): Filled[] {
  const names = new Set(rows.flatMap(({ value }) => (isMap(value) ? [...value.keys()] : [])));
  if (names.size > MOST_COLUMNS || !rows.every(({ value }) => isMap(value))) {
    const cell = ({ value }: Shown): string =>
      isMap(value) ? formatFields(fieldsOf(leavesOf(value))) : literal(value);
    return [{ title: "Value", cell }];
  }
  return [...names].sort(compareNatural).map((title) => ({
    title,
    isField: true,
    cell({ value }) {
      const field = isMap(value) ? value.get(title) : undefined;
      return field === undefined ? "" : literal(field);
    },
  }));
}
