import { entriesIn, given } from "../../core/node.ts";
import { PORT_TABLES } from "../../network/tables/tables.ts";
import type { Check, Rule } from "../rule.ts";

const TAKEN = new Map([
  ["var", "Give this data another name. Defaults for var.NAME go under vars."],
  ["table", "Give this data another name. Recipes go under tables."],
]);

/** Data or a recipe under a name that means something else in expressions and queries. */
const check: Check = function* ({ merged, data, ports }) {
  for (const [name, hint] of TAKEN) {
    const at = data.get(name);
    if (at) yield { at, message: `data cannot be named ${name}`, hint };
  }
  const recipes = entriesIn(merged.get("tables")?.value);
  for (const name of ports ? PORT_TABLES : []) {
    const at = given(recipes, name);
    const hint = `Give the recipe another name. It can read the port table as table.${name}.`;
    if (at) yield { at, message: `${name} is already a port table`, hint };
  }
};

export const reservedName: Rule<"reserved-name"> = {
  code: "reserved-name",
  severity: "error",
  summary: "A name is taken by tf-unfold",
  why: "`var` and `table` mean something else in expressions, and a port table's name is taken.",
  fix: "Choose another name.",
  example: {
    files: {
      "spec.yaml": `
var: { environment: prod }
`,
    },
  },
  check,
};
