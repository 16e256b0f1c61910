import { query } from "#generated/validators";
import type { Report } from "../core/diagnostics/report.ts";
import { spanWithin } from "../core/diagnostics/span-within.ts";
import { entriesIn, type Node, scalarIn } from "../core/node.ts";
import type { Span } from "../core/source.ts";
import type { Input, Request, Wanted } from "../engine/request.ts";
import { decode } from "../formats/decode.ts";
import { inlineSource, readSource } from "../formats/document.ts";
import { ownViolations } from "../spec/schema/own.ts";

const EXAMPLE =
  'A query is a JSON object such as {"file": "switch.yaml", "table": "bridge_ports"}.';

export interface Query extends Request {
  /** It has `table`, so the result holds that table's rows. */
  readonly isSingle: boolean;
}

/** Reads the data source's query. Undefined if it is at fault, which has then been reported. */
export async function readQuery(bytes: Uint8Array, report: Report): Promise<Query | undefined> {
  const invalid = (at: Span, message: string, hint: string): undefined => {
    report.add({ code: "invalid-query", at, message, hint });
  };
  const { text, fault } = decode(bytes, false);
  const source = { name: "<query>", text, format: "json", inline: true } as const;
  if (fault || text.trim() === "") {
    return invalid(
      { source, start: 0, end: 0 },
      `the query on stdin is ${fault ? "not UTF-8" : "empty"}`,
      `${EXAMPLE} For the commands, see --help.`,
    );
  }
  const root = await readSource(source, {}, report);
  if (!root) return undefined;
  for (const { at, message, hint } of ownViolations(query, root, "the query"))
    invalid(at, message, hint);
  if (report.failed) return undefined;

  const field = (name: string): { text: string; at: Node } | undefined => {
    const at = entriesIn(root).get(name)?.value;
    const text = String(scalarIn(at) ?? "");
    return at && text !== "" ? { text, at } : undefined;
  };
  const [file, spec, vars, table, tables] = ["file", "spec", "vars", "table", "tables"].map(field);
  const device = field("device");
  const inputs: Input[] = [];
  if (file) inputs.push({ path: file.text, namedAt: file.at });
  if (spec) inputs.push(inlineSource("<spec>", spec.text));
  const wanted = table
    ? [{ name: table.text.trim().normalize(), at: table.at }]
    : tables && namesIn(tables.text, tables.at);

  if (inputs.length === 0) invalid(root, "the query has neither file nor spec", EXAMPLE);
  if (table && tables)
    invalid(
      tables.at,
      "the query has both table and tables",
      "Keep table for the rows of one table, or tables for several.",
    );
  if (tables && wanted?.some(({ name }) => name === ""))
    invalid(tables.at, "a name in tables is empty", "Remove the extra comma.");
  if (report.failed) return undefined;
  return {
    inputs,
    vars: vars && [{ name: "<vars>", text: vars.text, format: "json", inline: true }],
    tables: wanted,
    device: device && { name: device.text.normalize(), at: device.at },
    strict: field("strict")?.text === "true",
    maxRows: Number(field("max_rows")?.text) || undefined,
    isSingle: table !== undefined,
  };
}

/** The names in a comma-separated list, each once. */
function namesIn(list: string, span: Span): Wanted[] {
  const wanted = new Map<string, Wanted>();
  let start = 0;
  for (const part of list.split(",")) {
    const name = part.trim().normalize();
    wanted.set(name, { name, at: spanWithin(span, list, { start, end: start + part.length }) });
    start += part.length + 1;
  }
  return [...wanted.values()];
}
