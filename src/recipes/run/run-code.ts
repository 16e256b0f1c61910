import { Fault } from "../../core/diagnostics/fault.ts";
import { quote } from "../../core/diagnostics/suggest.ts";
import { isScalar, kindOf, type Value } from "../../core/value.ts";
import { MAX_KEY_LENGTH } from "../../expression/evaluate/budget.ts";
import { type Context, evaluate, type Scope } from "../../expression/evaluate/evaluate.ts";
import type { Code, Template } from "../parse/recipe.ts";
import { CodeFault, PlacedFault } from "./placed-fault.ts";

/** Evaluates code. A fault that it throws has its place in the spec. */
export function runCode(code: Code, scope: Scope, context: Context): Value {
  try {
    return evaluate(code.expression, scope, context);
  } catch (error) {
    const isPlaced = error instanceof CodeFault || error instanceof PlacedFault;
    throw error instanceof Fault && !isPlaced ? new CodeFault(error, code) : error;
  }
}

export function runTemplate(template: Template, scope: Scope, context: Context): Value {
  if (template.kind === "constant") return template.value;
  if (template.kind === "code") return runCode(template, scope, context);
  context.budget.spend(template.kind === "list" ? 3 : 8);
  if (template.kind === "list")
    return template.items.map((item) => runTemplate(item, scope, context));

  const map = new Map<string, Value>();
  for (const [code, value] of template.entries) {
    const name = runKey(code, "a field's name", scope, context);
    if (map.has(name)) {
      const message = `two fields are named ${quote(name)}`;
      throw new CodeFault(new Fault("field-collision", message, "Make the names differ."), code);
    }
    map.set(name, runTemplate(value, scope, context));
  }
  return map;
}

/** Evaluates code whose result becomes a key. `what` names it in a message. */
export function runKey(code: Code, what: string, scope: Scope, context: Context): string {
  const value = runCode(code, scope, context);
  const key = value !== null && isScalar(value) ? String(value) : undefined;
  if (key !== undefined && key.length <= MAX_KEY_LENGTH) return key;
  const message = `${what} is ${key === undefined ? kindOf(value) : "too long"}`;
  const hint =
    "Build it from fields that hold text or numbers in every row, or leave such rows out with where.";
  throw new CodeFault(new Fault("invalid-key", message, hint), code);
}
