import { nearMiss } from "../../../core/diagnostics/suggest.ts";
import { quote } from "../../../core/wording.ts";
import { outerUses, placeOfUse } from "../../../recipes/analyze/uses.ts";
import type { RecipeCheck, Rule } from "../../rule.ts";

/** Inside `try` a variable may be left out, so only a near miss shows a typo. */
const checkRecipes: RecipeCheck = function* ({ recipes, vars }) {
  for (const use of recipes.all.flatMap(outerUses)) {
    const { name, attribute, guarded } = use;
    if (name !== "var" || !guarded || attribute === undefined || vars.has(attribute)) continue;
    const meant = nearMiss(attribute, vars.keys());
    if (!meant) continue;
    yield {
      at: placeOfUse(use),
      message: `the variable ${quote(attribute)} has no value`,
      hint: `Did you mean ${quote(meant)}? If not, declare it under vars.`,
    };
  }
};

export const unknownVariable: Rule<"unknown-variable"> = {
  code: "unknown-variable",
  severity: "error",
  isGuess: true,
  summary: "A variable is given but not used, or used but not given",
  why: "With a typo in a variable, the default would apply in silence. A variable that is read needs a value. Inside `try`, a near miss of a variable gets a warning.",
  fix: "Correct the name, or declare it under `vars`.",
  example: {
    files: {
      "spec.yaml": `
tf-unfold: 2
vars: { environment: dev }
`,
    },
    commands: ["tf-unfold lint spec.yaml --var enviroment=prod"],
  },
  checkRecipes,
};
