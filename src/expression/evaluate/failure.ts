import { Fault, type Range } from "../../core/diagnostics/fault.ts";
import { isScalar, kindOf, type Value } from "../../core/value.ts";
import { quote } from "../../core/wording.ts";
import { rangeOf } from "../syntax/tree.ts";

/** An error that Terraform would give too, and so one that `try` and `can` catch. */
export function failure(message: string, hint: string, where?: Range): Fault {
  return new Fault("evaluation-failed", message, hint, where && rangeOf(where));
}

export function isCatchable(error: unknown): error is Fault {
  return (
    error instanceof Fault &&
    (error.code === "evaluation-failed" || error.code === "missing-attribute")
  );
}

export function isStackOverflow(error: unknown): boolean {
  return error instanceof RangeError && error.message.includes("call stack");
}

/** Gives a place to a `Fault` that has none. Anything else is returned as it is. */
export function located(error: unknown, where: Range): unknown {
  if (!(error instanceof Fault) || error.range) return error;
  return new Fault(error.code, error.message, () => error.hint, rangeOf(where));
}

/** A value as a message shows it: `the string "a"`, `the number 1`, `a list`. */
export function describe(value: Value): string {
  if (value === null || !isScalar(value)) return kindOf(value);
  if (typeof value === "string") return `the string ${quote(value)}`;
  return `the ${typeof value === "boolean" ? "bool" : "number"} ${quote(String(value)).slice(1, -1)}`;
}
