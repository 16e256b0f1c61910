import type { Fault, Range } from "../../core/diagnostics/fault.ts";
import { isList, isNumber, isScalar, type Value } from "../../core/value.ts";
import { describe, failure } from "../evaluate/failure.ts";
import { isWhole, readNumber } from "./numbers/arithmetic.ts";
import { type Numeric, toFloat, truncate } from "./numbers/float.ts";

// Terraform's automatic conversions. `subject` names the value in the message if there is none.

export function asString(value: Value, subject: string, where?: Range): string {
  if (typeof value === "string") return value;
  if (value !== null && isScalar(value)) return String(value);
  const hint = isList(value)
    ? 'Turn it into text with join(",", ...) or jsonencode(...).'
    : "Pick one of its fields, or turn it into text with jsonencode(...).";
  throw mismatch(subject, "a string", value, hint, where);
}

export function asNumber(value: Value, subject: string, where?: Range): Numeric {
  const number = typeof value === "string" ? readNumber(value) : value;
  if (isNumber(number)) return number;
  const hint = 'Only numbers and strings such as "12" or "1.5" count.';
  throw mismatch(subject, "a number", value, hint, where);
}

export function asBigInt(value: Value, subject: string, where?: Range): bigint {
  const number = asNumber(value, subject, where);
  if (typeof number === "number") return BigInt(number);
  if (isWhole(number)) return truncate(toFloat(number));
  throw mismatch(subject, "a whole number", value, "Round it with floor(...) or ceil(...).", where);
}

export function readBool(value: Value): boolean | undefined {
  if (typeof value === "boolean") return value;
  if (value === "true" || value === "1") return true;
  return value === "false" || value === "0" ? false : undefined;
}

export function asBool(value: Value, subject: string, where?: Range): boolean {
  const bool = readBool(value);
  if (bool !== undefined) return bool;
  const hint = 'Write a comparison, such as x != "" or length(x) > 0.';
  throw mismatch(subject, "true or false", value, hint, where);
}

export function mismatch(
  subject: string,
  wanted: string,
  got: Value,
  hint: string,
  where?: Range,
): Fault {
  return failure(
    `${subject} must be ${wanted}, but is ${describe(got)}`,
    got === null ? "Give it a value for when it is null: x == null ? fallback : x." : hint,
    where,
  );
}
