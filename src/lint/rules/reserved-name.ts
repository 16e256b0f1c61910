import type { Problem } from "../../core/diagnostics/finding.ts";
import { type Entries, entriesIn, isNull } from "../../core/node.ts";
import { NETWORK_TABLES } from "../../network/tables/tables.ts";
import { EXPRESSION_NAMES } from "../../spec/keys.ts";
import type { Check, Rule } from "../rule.ts";

const PLATFORM_TABLE = /^(?:routeros|iosxe|junos)_/;

const HOMES = new Map([
  ["var", " Defaults for var.NAME go under vars."],
  ["local", " The values of local.NAME go under locals."],
  ["table", " Recipes go under tables."],
]);

/** Data under one of `names`, which mean something else in expressions. */
export function* reservedData(data: Entries, names: readonly string[]): Generator<Problem> {
  for (const name of names) {
    const at = data.get(name);
    const hint = `Give this data another name.${HOMES.get(name) ?? ""}`;
    if (at) yield { at, message: `data cannot be named ${name}`, hint };
  }
}

export function* reservedTables(
  merged: Entries,
  isReserved: (name: string) => boolean,
): Generator<Problem> {
  for (const [name, at] of entriesIn(merged.get("tables")?.value)) {
    if (isNull(at.value) || !isReserved(name)) continue;
    const hint = `Give the recipe another name, such as my_${name}.`;
    yield { at, message: `the name ${name} is reserved for a built-in table`, hint };
  }
}

const check: Check = function* ({ merged, data }) {
  yield* reservedData(data, EXPRESSION_NAMES);
  yield* reservedTables(
    merged,
    (name) => NETWORK_TABLES.some((table) => table.name === name) || PLATFORM_TABLE.test(name),
  );
};

export const reservedName: Rule<"reserved-name"> = {
  code: "reserved-name",
  severity: "error",
  summary: "A name is taken by tf-unfold",
  why: "`var`, `local`, `table`, `device`, `port` and `vlan` mean something else in expressions. The names of the built-in tables are taken too, as are those that start with `routeros_`, `iosxe_` or `junos_`.",
  fix: "Choose another name.",
  example: {
    files: {
      "spec.yaml": `
tf-unfold: 2
data:
  var: { environment: prod }
`,
    },
  },
  check,
};
