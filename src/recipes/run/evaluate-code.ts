// Every fault that these functions throw has its place in the spec.

import { Fault } from "../../core/diagnostics/fault.ts";
import { isScalar, kindOf, type Value } from "../../core/value.ts";
import { quote } from "../../core/wording.ts";
import { MAX_KEY_LENGTH } from "../../expression/evaluate/budget.ts";
import { evaluate } from "../../expression/evaluate/evaluate.ts";
import { describe, failure } from "../../expression/evaluate/failure.ts";
import { readBool } from "../../expression/types/primitives.ts";
import { type Code, placeIn, type Template } from "../parse/definitions.ts";
import type { Iteration } from "./iteration.ts";

/** Places a fault in `code`, unless it has a place already, as one from a `let` does. */
export function faultIn(code: Code, fault: Fault): Fault {
  if (fault.at) return fault;
  const at = placeIn(code, fault.range ?? code.expression);
  return new Fault(fault.code, fault.message, () => fault.hint, at, fault.related);
}

export function evaluateCode(code: Code, scope: Iteration, context = scope.run.context): Value {
  const { origins, failures } = scope.run;
  const { misspeltColumns } = origins;
  const before = misspeltColumns.length;
  try {
    return evaluate(code.expression, scope, context);
  } catch (error) {
    throw error instanceof Fault ? faultIn(code, error) : error;
  } finally {
    if (misspeltColumns.length > before)
      for (const guess of misspeltColumns.splice(before)) failures.addGuess(guess, code);
  }
}

export function evaluateTemplate(
  template: Template,
  scope: Iteration,
  context = scope.run.context,
): Value {
  if (template.kind === "constant") return template.value;
  if (template.kind === "code") return evaluateCode(template, scope, context);
  context.budget.onCopy(template.kind === "list" ? template.items.length / 4 : 0);
  if (template.kind === "list")
    return template.items.map((item) => evaluateTemplate(item, scope, context));

  const map = new Map<string, Value>();
  for (const [code, value] of template.entries) {
    const name = evaluateKey(code, "a field's name", scope);
    if (map.has(name)) {
      const message = `two fields are named ${quote(name)}`;
      throw faultIn(code, new Fault("field-collision", message, "Make the names differ."));
    }
    map.set(name, evaluateTemplate(value, scope, context));
  }
  return map;
}

/** Evaluates code whose result becomes a key. `what` names it in a message. */
export function evaluateKey(code: Code, what: string, scope: Iteration): string {
  const value = evaluateCode(code, scope);
  const key = value !== null && isScalar(value) ? String(value) : undefined;
  if (key !== undefined && key.length <= MAX_KEY_LENGTH) return key;
  const message = `${what} is ${key === undefined ? kindOf(value) : "too long"}`;
  const hint =
    "Build it from fields that hold text or numbers in every row, or leave such rows out with where.";
  throw faultIn(code, new Fault("invalid-key", message, hint));
}

export function evaluateCondition(
  code: Code,
  field: "where" | "condition",
  scope: Iteration,
): boolean {
  const value = evaluateCode(code, scope, scope.run.conditionContext);
  const bool = readBool(value);
  if (bool !== undefined) return bool;
  const hint = code.text.includes("${")
    ? `${field} is one bare expression: write a == b, not \${a} == \${b}.`
    : 'Write a comparison, such as x != "", lower(x) == "true" or length(x) > 0.';
  throw faultIn(code, failure(`${field} must be true or false, but is ${describe(value)}`, hint));
}

/** The value of some code. Undefined if it fails, which is for another evaluation to report. */
export function attemptCode(
  code: Code,
  scope: Iteration,
  context = scope.run.context,
): Value | undefined {
  return unlessFault(scope, () => evaluateCode(code, scope, context));
}

/** Runs `work`, and gives undefined if it throws any fault but a limit. */
export function unlessFault<T>({ run }: Iteration, work: () => T): T | undefined {
  const result = run.context.budget.catching((fault) => !isLimit(fault), work);
  return result instanceof Fault ? undefined : result;
}

export function isLimit({ code }: Fault): boolean {
  return code.startsWith("limit-");
}
