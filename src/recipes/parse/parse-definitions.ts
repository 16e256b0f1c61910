import {
  type Entries,
  type Entry,
  entriesIn,
  given,
  hasFault,
  isNull,
  stringIn,
} from "../../core/node.ts";
import { sortedEntries } from "../../core/order.ts";
import {
  type CheckDefinition,
  codesIn,
  type Definitions,
  type LocalDefinition,
} from "./definitions.ts";
import { type ParseOptions, parseCondition, parseText, parseValue } from "./parse-code.ts";
import { parseLoops } from "./parse-loops.ts";
import { parseTable } from "./parse-table.ts";

/** Parses every expression of a merged spec's `tables`, `locals` and `checks`, once. */
export function parseDefinitions(merged: Entries, options: ParseOptions): Definitions {
  const entriesOf = (key: string) => sortedEntries(entriesIn(merged.get(key)?.value));
  // A table that is set to null does not exist.
  const tables = entriesOf("tables").filter(([, { value }]) => !isNull(value));
  return {
    tables: new Map(tables.map(([name, at]) => [name, parseTable(name, at, options)])),
    locals: parseLocals(merged, options),
    checks: entriesOf("checks").map(([name, at]) => parseCheck(name, at, options)),
  };
}

export function parseLocals(merged: Entries, options: ParseOptions): Map<string, LocalDefinition> {
  const entries = [...entriesIn(merged.get("locals")?.value)];
  return new Map(entries.map(([name, at]) => [name, parseLocal(name, at, options)]));
}

function parseLocal(name: string, at: Entry, options: ParseOptions): LocalDefinition {
  const report = options.report.forStage();
  const template = parseValue(at.value, { ...options, report });
  const body = codesIn(template);
  return {
    name,
    at,
    parts: [{ at, loops: [], lets: new Map(), where: undefined, body, hasAllNames: true }],
    template,
    isSound: !report.failed && !hasFault(at.value),
  };
}

function parseCheck(name: string, at: Entry, outer: ParseOptions): CheckDefinition {
  const report = outer.report.forStage();
  const options = { ...outer, report };
  const fields = entriesIn(at.value);
  if (!given(fields, "condition") && !hasFault(at.value)) {
    report.add({
      code: "missing-field",
      at,
      message: 'a check must have the field "condition"',
      hint: "Say what must be true, as in condition: length(hosts) > 0.",
    });
  }
  const condition = parseCondition(given(fields, "condition")?.value, report);
  const message = parseText(given(fields, "error_message")?.value, options);
  const body = [condition, message].flatMap(codesIn);
  return {
    name,
    at,
    parts: [{ ...parseLoops(fields, options), at, body }],
    condition,
    message,
    severity: stringIn(fields.get("severity")?.value) === "warning" ? "warning" : "error",
    isSound: !report.failed && !hasFault(at.value),
  };
}
