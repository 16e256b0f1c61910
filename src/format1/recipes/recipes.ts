import type { Code } from "../../core/diagnostics/code.ts";
import { mergeValues } from "../../core/merge.ts";
import type { Rule } from "../../lint/rule.ts";
import { blankCollection } from "../../lint/rules/recipes/blank-collection.ts";
import { emptyKey } from "../../lint/rules/recipes/empty-key.ts";
import { invalidKey } from "../../lint/rules/recipes/invalid-key.ts";
import { misplacedCollection } from "../../lint/rules/recipes/misplaced-collection.ts";
import { missingInterpolation } from "../../lint/rules/recipes/missing-interpolation.ts";
import { trailingLineBreak } from "../../lint/rules/recipes/trailing-line-break.ts";
import { unknownVariable } from "../../lint/rules/recipes/unknown-variable.ts";
import { missingCollection } from "../../lint/rules/recipes.ts";
import { follow } from "../../recipes/analyze/paths.ts";
import type { RecipeDialect } from "../../recipes/dialect.ts";
import { misspeltSetting } from "../rules/misspelt-field.ts";
import { findMisplacedChildren } from "./misplaced-collection.ts";
import { findMissingChildren } from "./missing-collection.ts";
import { findMisspeltOverrides } from "./misspelt-override.ts";

export const FORMAT_1_RECIPES: RecipeDialect = {
  unwrapsBlocks: false,
  nearColumnCode: "misspelt-column",
  skipsLoop: (item, path) => follow(item, path).missing !== undefined,
  applySet: (row, set, onCopy) => mergeValues([row, set], onCopy),
};

/** An item may lack a child collection here, so these guess whether that is meant. */
export const FORMAT_1_RECIPE_RULES: readonly Rule<Code>[] = [
  { ...missingCollection, checkRows: findMissingChildren },
  { ...misplacedCollection, checkRows: findMisplacedChildren },
  { ...misspeltSetting, checkRecipes: findMisspeltOverrides },
  { ...blankCollection, checkRows: undefined },
  invalidKey,
  unknownVariable,
  missingInterpolation,
  trailingLineBreak,
  emptyKey,
];

/** The warnings of format 2 that format 1 released as errors. */
export const RECIPE_ERRORS: readonly string[] = ["mixed-comparison", "misspelt-column"];
