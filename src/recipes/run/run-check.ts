import type { Finding } from "../../core/diagnostics/finding.ts";
import { isScalar, kindOf, type ValueMap } from "../../core/value.ts";
import { quote } from "../../core/wording.ts";
import { failure } from "../../expression/evaluate/failure.ts";
import { type CheckDefinition, type Code, placeIn } from "../parse/definitions.ts";
import { itemReadBy } from "./culprit.ts";
import { evaluateCode, evaluateCondition, faultIn } from "./evaluate-code.ts";
import { describeBinding, type Iteration, outermostScope } from "./iteration.ts";
import { runLoops } from "./loops.ts";
import type { Evaluation } from "./runtime.ts";
import type { Inspector } from "./trace.ts";

/** Reports each iteration for which the condition of a check is false. */
export function runCheck(
  check: CheckDefinition,
  globals: ValueMap,
  evaluation: Evaluation,
  inspect: Inspector,
): void {
  const { condition, parts, severity } = check;
  const { context, failures, report } = evaluation;
  if (!condition) return;
  const outermost = outermostScope(parts[0], globals, evaluation, condition);
  const visited = runLoops(outermost, (iteration) => {
    const holds = evaluateCondition(condition, "condition", iteration);
    failures.hasSuccess = true;
    if (holds) return;
    const finding = findingOf(check, condition, iteration);
    // A finding stays in memory, and is slow to place and print.
    context.budget.spend(100 + finding.message.length / 8);
    if (severity === "error") report.add(finding);
    else report.warn(finding);
  });
  inspect({ outermost, visited, rows: [] });
}

function findingOf({ name, message }: CheckDefinition, condition: Code, scope: Iteration): Finding {
  const written = placeIn(condition, condition.expression);
  const item = itemReadBy([condition.expression], scope);
  const isPlaced = item?.isWritten;
  // Iterations that share a place would otherwise be one finding.
  const bindings = scope.bindings();
  const isAmbiguous = bindings.length > (isPlaced ? 1 : 0);
  const which = isAmbiguous ? ` for ${bindings.map(describeBinding).join(", ")}` : "";
  return {
    code: "check-failed",
    at: isPlaced ? item.at : written,
    message: `the check ${quote(name)} fails${which}${message ? `: ${textOf(message, scope)}` : ""}`,
    hint: "Correct the data. If the data is right, change the check.",
    related: isPlaced ? [{ at: written, message: "the condition" }] : undefined,
  };
}

function textOf(message: Code, scope: Iteration): string {
  const value = evaluateCode(message, scope);
  if (value !== null && isScalar(value)) return String(value).trim();
  const hint = 'Turn it into text, as with join(", ", ...) or jsonencode(...).';
  throw faultIn(message, failure(`error_message must be text, but is ${kindOf(value)}`, hint));
}
