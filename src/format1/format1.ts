import type { Entries } from "../core/node.ts";
import type { Format } from "../lint/format.ts";
import { BRIDGING_TABLES } from "../network/tables/tables.ts";
import { CONTROL_KEYS } from "../spec/keys.ts";
import type { Spec } from "../spec/spec.ts";
import { FORMAT_1_LAYERS } from "./layer.ts";
import { FORMAT_1_NETWORK } from "./ports.ts";
import { FORMAT_1_RECIPE_RULES, FORMAT_1_RECIPES, RECIPE_ERRORS } from "./recipes/recipes.ts";
import { FORMAT_1_CHECKS } from "./rules/index.ts";
import { FORMAT_1_YAML } from "./yaml.ts";

/** The format of a spec with no marker. It lets any key through, and so must guess at typos. */
export const FORMAT_1: Format = {
  layers: FORMAT_1_LAYERS,
  yaml: FORMAT_1_YAML,
  checks: FORMAT_1_CHECKS,
  network: FORMAT_1_NETWORK,
  networkTables: BRIDGING_TABLES,
  recipes: FORMAT_1_RECIPES,
  recipeRules: FORMAT_1_RECIPE_RULES,
  severityOfGuess: ({ code, severity }) => (RECIPE_ERRORS.includes(code) ? "error" : severity),
  dataOf: (spec, sections) =>
    new Map([...asWritten(spec), ...sections].filter(([key]) => !CONTROL_KEYS.includes(key))),
  asWritten,
  controlKeys: CONTROL_KEYS,
};

function asWritten({ merged, data }: Spec): Entries {
  return new Map([...[...merged].filter(([key]) => key !== "data"), ...data]);
}
