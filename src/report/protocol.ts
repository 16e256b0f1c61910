// The result of the external data source: one JSON object whose values are all strings of JSON.
// It is written in small pieces, escaped as they are made. To build and escape it whole would take
// longer than all the other work.

import { getOrMake } from "../core/collections.ts";
import type { Diagnostic } from "../core/diagnostics/finding.ts";
import type { RowTemplate, Series } from "../core/series.ts";
import type { Row } from "../core/table.ts";
import type { BuiltTable } from "../engine/request.ts";
import { diagnosticTexts } from "./diagnostics/text.ts";
import { shardsOf } from "./shards.ts";

type Write = (piece: string) => void;

/** A member of an object is written as `open`, `key(its key)`, `between`, its JSON and `close`. */
interface Form {
  readonly open: string;
  readonly between: string;
  readonly close: string;
  key(text: string): string;
}

/** Text as it stands inside a JSON string. */
function escaped(text: string): string {
  return JSON.stringify(text).slice(1, -1);
}

/** A member of the result itself. */
const OUTER: Form = { open: '"', between: '":"', close: '"', key: escaped };
/** A member of an object inside one of the result's strings. */
const INNER: Form = {
  open: '\\"',
  between: '\\":',
  close: "",
  key: (key) => escaped(escaped(key)),
};

/** Row key -> the row as JSON. */
export function writeTableResult(table: BuiltTable, write: Write): void {
  writeTable(table, OUTER, write);
  write("\n");
}

/** Table name -> the table as JSON, and `_warnings`. */
export function writeTablesResult(
  tables: readonly BuiltTable[],
  warnings: readonly Diagnostic[],
  write: Write,
): void {
  const json = JSON.stringify(diagnosticTexts(warnings, false));
  write(`{${rowText({ key: "_warnings", json }, OUTER)}`);
  for (const table of tables) {
    write(`,${head(table.name, OUTER)}`);
    writeTable(table, INNER, write);
    write(OUTER.close);
  }
  write("}\n");
}

function writeTable(table: BuiltTable, form: Form, write: Write): void {
  const writeObject = <T>(members: readonly T[], writeMember: (member: T) => void): void => {
    write("{");
    members.forEach((member, i) => {
      if (i > 0) write(",");
      writeMember(member);
    });
    write("}");
  };
  const writeRows = <T extends Row | Series>(
    rows: readonly T[],
    textOf: (row: T) => string,
  ): void => {
    const writeRow = (row: T): void => write(textOf(row));
    if (!table.isView) writeObject(rows, writeRow);
    else
      writeObject(shardsOf(rows), ([key, inside]) => {
        write(head(key, form));
        writeObject(inside, writeRow);
        write(form.close);
      });
  };

  const rowForm = table.isView ? INNER : form;
  if (table.series) writeRows(table.series, seriesText(rowForm));
  else writeRows(table.rows, (row) => rowText(row, rowForm));
}

function head(name: string, { open, key, between }: Form): string {
  return open + key(name) + between;
}

function rowText({ key, json }: Pick<Row, "key" | "json">, form: Form): string {
  return head(key, form) + escaped(json) + form.close;
}

function seriesText({ open, key, between, close }: Form): (series: Series) => string {
  const known = new Map<RowTemplate, { start: string; middle: string }>();
  const end = `}${close}`;
  return ({ template, first, last }) => {
    const { start, middle } = getOrMake(known, template, () => ({
      start: open + key(template.keyStart),
      middle: between + escaped(template.jsonStart),
    }));
    const glue = `${end},${start}`;
    let text = start + first + middle + first;
    for (let number = first + 1; number <= last; number++) text += glue + number + middle + number;
    return text + end;
  };
}
