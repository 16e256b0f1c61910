// What `expand` writes. People commit it, so a row has a line of its own and the order is fixed.
// It is written in pieces, since as one string it would take more memory than the tables do.
import { toJson } from "../core/json.ts";
import { sortedEntries } from "../core/order.ts";
import type { Row } from "../core/table.ts";
import { isList, isMap, isScalar, type Value } from "../core/value.ts";
import type { BuiltTable } from "../engine/request.ts";
import { printableJson } from "./printable.ts";
import { shardsOf } from "./shards.ts";

/** A value with longer JSON is spread over lines, so that a diff shows what changed in it. */
const LONGEST_LINE = 400;
const STEP = "  ";

type Write = (piece: string) => void;

/** Where a value goes, and the indentation of the line on which it starts. */
interface Place {
  readonly write: Write;
  readonly indent: string;
}

function block<T>(
  brackets: string,
  members: readonly T[],
  { write, indent }: Place,
  writeMember: (member: T, inside: Place) => void,
): void {
  const inside = { write, indent: indent + STEP };
  write(brackets.charAt(0));
  members.forEach((member, i) => {
    write(`${i > 0 ? "," : ""}\n${inside.indent}`);
    writeMember(member, inside);
  });
  write(`${members.length > 0 ? `\n${indent}` : ""}${brackets.charAt(1)}`);
}

function label(key: string): string {
  return `${JSON.stringify(key)}: `;
}

function spread(value: Value, place: Place, json = toJson(value)): void {
  if (json.length <= LONGEST_LINE) place.write(json);
  else if (isMap(value))
    block("{}", sortedEntries(value), place, ([key, item], inside) => {
      inside.write(label(key));
      spread(item, inside);
    });
  else if (isList(value) && !value.every(isScalar)) block("[]", value, place, spread);
  else place.write(json);
}

function writeRows(rows: readonly Row[], place: Place): void {
  block("{}", rows, place, (row, inside) => {
    const { key, json } = row;
    inside.write(label(key));
    // A row may work its value out anew each time that it is read.
    if (json.length <= LONGEST_LINE) inside.write(json);
    else spread(row.value, inside, json);
  });
}

function writeTable({ isView, rows }: BuiltTable, place: Place): void {
  if (!isView) writeRows(rows, place);
  else
    block("{}", shardsOf(rows), place, ([key, own], inside) => {
      inside.write(label(key));
      writeRows(own, inside);
    });
}

/** Row key -> row for one table, and table name -> row key -> row for a list of them. */
export function writeExpanded(
  tables: BuiltTable | readonly BuiltTable[],
  write: Write,
  indent = "",
): void {
  const place = { write: (piece: string) => write(printableJson(piece)), indent };
  if ("rows" in tables) writeTable(tables, place);
  else
    block("{}", tables, place, (table, inside) => {
      inside.write(label(table.name));
      writeTable(table, inside);
    });
  write("\n");
}
