import { entriesIn, given, oneOrMany } from "../../../core/node.ts";
import { lineAround, textOf } from "../../../core/source.ts";
import type { RecipeCheck, Rule } from "../../rule.ts";

/** The fields that decide a table's keys, and the maps that would take them in as their own. */
const KEY_FIELDS = ["where", "key", "separator", "shard"];
const MAP_FIELDS = ["let", "value", "defaults", "set"];

const checkRecipes: RecipeCheck = function* ({ merged, recipes }) {
  const tables = [...entriesIn(merged.get("tables")?.value).values()];
  for (const fields of tables.flatMap(({ value }) => oneOrMany(value)).map(entriesIn)) {
    for (const holder of MAP_FIELDS) {
      const [name = "", at] = [...entriesIn(fields.get(holder)?.value)].at(-1) ?? [];
      if (!at || !KEY_FIELDS.includes(name) || given(fields, name)) continue;
      const indent = textOf({ ...lineAround(at.source, at.start), end: at.start });
      const isUsed = holder === "let" && recipes.mentions(name);
      if (at.source.format !== "yaml" || indent.trim() !== "" || isUsed) continue;
      yield {
        at,
        message: `${name} stands inside ${holder}, so it is not the recipe's ${name}`,
        hint: `Indent it as far as ${holder}. If it belongs there, move it above another field.`,
      };
    }
  }
};

export const misplacedRecipeField: Rule<"misplaced-recipe-field"> = {
  code: "misplaced-recipe-field",
  severity: "warning",
  summary: "A field of a recipe seems to be indented too far",
  why: "A `where`, `key`, `separator` or `shard` that ends up in the map above it has no effect on the keys.",
  fix: "Correct the indentation.",
  example: {
    files: {
      "spec.yaml": `
tf-unfold: 2
data:
  hosts: { web: { public: true }, db: { public: false } }
tables:
  public_hosts:
    each: host in hosts
    set:
      zone: edge
      where: host.public == true
`,
    },
  },
  checkRecipes,
};
