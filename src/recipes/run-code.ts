import { Fault } from "../diagnostics/fault.ts";
import { locate } from "../diagnostics/report.ts";
import { quote } from "../diagnostics/suggest.ts";
import { MAX_KEY_LENGTH } from "../expression/budget.ts";
import { type Context, evaluate, type Scope } from "../expression/evaluate.ts";
import { isScalar, kindOf, type Value } from "../model/value.ts";
import { PlacedFault } from "./placed-fault.ts";
import type { Code, Template } from "./recipe.ts";

/** Evaluates code. A fault that it throws has its place in the spec. */
export function runCode({ expression, at, text }: Code, scope: Scope, context: Context): Value {
  try {
    return evaluate(expression, scope, context);
  } catch (error) {
    if (!(error instanceof Fault) || error instanceof PlacedFault) throw error;
    throw new PlacedFault(locate(error, at, text));
  }
}

export function runTemplate(template: Template, scope: Scope, context: Context): Value {
  if (template.kind === "constant") return template.value;
  if (template.kind === "code") return runCode(template, scope, context);
  context.budget.spend(1);
  if (template.kind === "list")
    return template.items.map((item) => runTemplate(item, scope, context));

  const map = new Map<string, Value>();
  for (const [code, value] of template.entries) {
    const name = runKey(code, "a field's name", scope, context);
    if (map.has(name)) {
      const message = `two fields are named ${quote(name)}`;
      throw new PlacedFault({
        code: "field-collision",
        at: code.at,
        message,
        hint: "Make the names differ.",
      });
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
  throw new PlacedFault({
    code: "invalid-key",
    at: code.at,
    message: `${what} is ${key === undefined ? kindOf(value) : "too long"}`,
    hint: "Build it from fields that hold text or numbers in every row, or leave such rows out with where.",
  });
}
