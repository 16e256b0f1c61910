import { entriesIn, given } from "../../model/node.ts";
import { PORT_TABLES } from "../../ports/tables.ts";
import type { Rule } from "../rule.ts";

const TAKEN = new Map([
  ["var", "Give this data another name. Defaults for var.NAME go under vars."],
  ["table", "Give this data another name. Recipes go under tables."],
]);

/** Data or a recipe under a name that means something else in expressions and queries. */
export const reservedName: Rule = function* ({ merged, ports }) {
  for (const [name, hint] of TAKEN) {
    const at = merged.get(name);
    if (at)
      yield { code: "reserved-name", at, message: `top-level data cannot be named ${name}`, hint };
  }
  const recipes = entriesIn(merged.get("tables")?.value);
  for (const name of ports ? PORT_TABLES : []) {
    const at = given(recipes, name);
    const hint = `Give the recipe another name. It can read the port table as table.${name}.`;
    if (at) yield { code: "reserved-name", at, message: `${name} is already a port table`, hint };
  }
};
