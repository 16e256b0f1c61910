import type { Problem } from "../../../core/diagnostics/finding.ts";
import { type Entry, entriesIn, isBlank } from "../../../core/node.ts";
import { textOf } from "../../../core/source.ts";
import { quote } from "../../../core/wording.ts";
import { isBarePath, pathsIn } from "../../../recipes/analyze/paths.ts";
import type { Loop } from "../../../recipes/parse/definitions.ts";
import type { RecipeCheck, RowCheck, Rule } from "../../rule.ts";
import { lookupsIn } from "./lookups.ts";

/** Loops over a top-level key of the data, or over a variable. */
const checkRecipes: RecipeCheck = function* ({ recipes, data, vars }) {
  for (const path of recipes.all.flatMap(({ loops }) => pathsIn(loops)).filter(isBarePath)) {
    const { loop, root, keys } = path;
    const isVariable = root === "var";
    if (keys.length !== Number(isVariable)) continue;
    const at = isVariable ? vars.get(keys[0] ?? "") : data.get(root);
    if (at && isBlank(at)) yield problemAt(at, loop, isVariable);
  }
};

/** Loops over a key further down. */
const checkRows: RowCheck = function* (trace) {
  for (const { path, key, holders, isLast } of lookupsIn(trace)) {
    if (!isLast || !isBarePath(path)) continue;
    for (const holder of holders.filter((map) => map.get(key) === null)) {
      const at = entriesIn(trace.outermost.run.origins.nodeOf(holder)).get(key);
      if (at && isBlank(at)) yield problemAt(at, path.loop, false);
    }
  }
};

function problemAt(at: Entry, { collection }: Loop, isVariable: boolean): Problem {
  return {
    at,
    message: `${quote(textOf(at))} has no value, so the loop over it gives no rows`,
    hint: `${isVariable ? "Pass the variable" : "Indent its items under it"}. If no rows are meant, write [] or null.`,
    related: [{ at: collection.at, message: "the loop" }],
  };
}

export const blankCollection: Rule<"blank-collection"> = {
  code: "blank-collection",
  severity: "warning",
  summary: "A collection was left blank",
  why: "A blank gives no rows, which destroys every resource. Often its items are only indented too little.",
  fix: "Indent the items, or pass the variable. For no rows, write `[]` or `null`.",
  example: {
    files: {
      "spec.yaml": `
tf-unfold: 2
data:
  zones:
  east: { size: 2 }
tables:
  zones: { each: zone in zones }
`,
    },
  },
  checkRecipes,
  checkRows,
};
