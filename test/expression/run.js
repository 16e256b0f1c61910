import { Fault } from "../../src/core/diagnostics/fault.ts";
import { toJson } from "../../src/core/json.ts";
import { LIMITS } from "../../src/core/limits.ts";
import { Budget } from "../../src/expression/evaluate/budget.ts";
import { evaluate } from "../../src/expression/evaluate/evaluate.ts";
import { TERRAFORM_FUNCTIONS } from "../../src/expression/functions/index.ts";
import { parseExpression } from "../../src/expression/syntax/parse.ts";

export const FUNCTIONS = new Map(TERRAFORM_FUNCTIONS.map((entry) => [entry.name, entry]));

/** The value of an expression. `names` holds values as the evaluator has them. */
export function run(text, options = {}) {
  const { names = {}, steps = LIMITS.steps, strictEquality = false } = options;
  const expression = (options.parse ?? parseExpression)(text);
  const context = { functions: FUNCTIONS, budget: new Budget(steps), strictEquality };
  return evaluate(expression, new Map(Object.entries(names)), context);
}

/** The value as plain JavaScript data. */
export function plain(text, options) {
  return JSON.parse(toJson(run(text, options)));
}

/** The value, or the `Fault` that is thrown. Anything else that is thrown is a bug. */
export function outcome(text, options) {
  try {
    return run(text, options);
  } catch (error) {
    if (error instanceof Fault) return error;
    throw new Error(`${JSON.stringify(text)} crashed`, { cause: error });
  }
}

/** The part of the text that a fault or reference points at. */
export function marked(text, { range }) {
  return text.slice(range.start, range.end);
}
