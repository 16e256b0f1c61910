import { Fault } from "../../core/diagnostics/fault.ts";
import { locate, type Report } from "../../core/diagnostics/report.ts";
import { LIMITS } from "../../core/limits.ts";
import type { Span } from "../../core/source.ts";
import { Budget } from "../../expression/evaluate/budget.ts";
import type { Context } from "../../expression/evaluate/evaluate.ts";
import { isStackOverflow } from "../../expression/evaluate/failure.ts";
import { TERRAFORM_FUNCTIONS } from "../../expression/functions/index.ts";
import type { RecipeDialect } from "../dialect.ts";
import { Failures } from "./failures.ts";
import { ownFunctions, type Ranges } from "./functions.ts";
import { Origins } from "./origins.ts";
import { tooDeep } from "./stored-row.ts";

/** What all the tables, locals and checks of a spec are evaluated with. */
export interface Runtime {
  readonly dialect: RecipeDialect;
  readonly context: Context;
  readonly origins: Origins;
  readonly maxRows: number;
  readonly report: Report;
  /** The limit on steps has been reported, so nothing more can run. */
  isExhausted: boolean;
}

export function createRuntime(
  dialect: RecipeDialect,
  ranges: Ranges,
  maxRows: number,
  report: Report,
): Runtime {
  const budget = new Budget(LIMITS.steps * Math.max(1, maxRows / LIMITS.rows));
  const origins = new Origins(budget);
  const all = [...TERRAFORM_FUNCTIONS, ...ownFunctions(ranges, origins)];
  const functions = new Map(all.map((definition) => [definition.name, definition]));
  const context = { functions, budget, strictEquality: false };
  return { dialect, context, origins, maxRows, report, isExhausted: false };
}

/** The evaluation of one table, local or check. */
export interface Evaluation extends Runtime {
  readonly failures: Failures;
  /** Its conditions throw where they compare a string with a number or bool. */
  readonly isStrict: boolean;
}

/**
 * Evaluates the definition at `at`, and gives undefined if that fails. A comparison of unlike types
 * is only a warning, so the work then starts again with Terraform's own `==`.
 */
export function evaluateDefinition<T>(
  at: Span,
  runtime: Runtime,
  work: (evaluation: Evaluation) => T,
  isStrict = true,
): T | undefined {
  if (runtime.isExhausted) return undefined;
  const [report, failures] = [runtime.report.forStage(), new Failures()];
  let result: T | undefined;
  try {
    result = work({ ...runtime, report, failures, isStrict });
  } catch (thrown) {
    const error = isStackOverflow(thrown) ? tooDeep() : thrown;
    if (!(error instanceof Fault)) throw error;
    const finding = { ...locate(error, at, ""), at: error.at ?? at };
    if (error.code === "mixed-comparison") {
      report.warn(finding);
      return evaluateDefinition(at, runtime, work, false);
    }
    report.add(finding);
    runtime.isExhausted = error.code === "limit-steps";
  }
  failures.reportTo(report, runtime.dialect);
  return report.failed ? undefined : result;
}
