import type { Report } from "../core/diagnostics/report.ts";
import { type Entries, given } from "../core/node.ts";
import type { Table } from "../core/table.ts";
import type { Format } from "../lint/format.ts";
import type { Subject } from "../lint/rule.ts";
import { prepareWithRules } from "../lint/run-recipe-rules.ts";
import type { Recipes } from "../recipes/recipes.ts";
import type { Environment } from "../recipes/run/prepare.ts";

/** Parses a spec's tables, locals and checks. Undefined if it has none. */
export async function readRecipes(
  merged: Entries,
  format: Format,
  report: Report,
): Promise<Recipes | undefined> {
  if (!["tables", "locals", "checks"].some((key) => given(merged, key))) return undefined;
  return (await import("../recipes/recipes.ts")).parseRecipes(merged, format.recipes, report);
}

/** The tables of the recipes. The checks run now, since they hold whichever tables are asked for. */
export function recipeTables(
  { recipes, merged }: Subject,
  format: Format,
  environment: Environment,
  fitsSchema: boolean,
  report: Report,
): ReadonlyMap<string, Table> {
  if (!recipes) return new Map();
  const prepared = prepareWithRules(format.recipeRules, { recipes, merged }, environment, report);
  if (fitsSchema) prepared.runChecks();
  return prepared.tables;
}
