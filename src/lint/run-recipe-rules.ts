import type { Code } from "../core/diagnostics/code.ts";
import type { Report } from "../core/diagnostics/report.ts";
import type { Environment, Prepared } from "../recipes/run/prepare.ts";
import type { Trace } from "../recipes/run/trace.ts";
import type { RecipeSubject, Rule } from "./rule.ts";

/**
 * Prepares the recipes, and has `rules` look at them: at once, and again as each one runs. All that
 * these rules find is a guess.
 */
export function prepareWithRules(
  rules: readonly Rule<Code>[],
  { recipes, merged }: Pick<RecipeSubject, "recipes" | "merged">,
  environment: Environment,
  report: Report,
): Prepared {
  const subject = { recipes, merged, data: environment.data, vars: environment.vars.entries };
  const inspect = (trace: Trace): void => {
    for (const { code, checkRows } of rules)
      for (const problem of checkRows?.(trace, subject) ?? []) report.warn({ ...problem, code });
  };
  const prepared = recipes.prepare(environment, inspect, report);
  // After an error, a guess would mostly point at its cause a second time.
  for (const { code, checkRecipes } of report.failed ? [] : rules)
    for (const problem of checkRecipes?.(subject) ?? []) report.warn({ ...problem, code });
  return prepared;
}
