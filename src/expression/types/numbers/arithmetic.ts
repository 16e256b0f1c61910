import { Decimal, parseNumber } from "../../../core/decimal.ts";
import { failure } from "../../evaluate/failure.ts";
import {
  EXACT_DIGITS,
  type Float,
  fromFloat,
  fromInteger,
  MAX_NUMBER_LENGTH,
  type Numeric,
  outOfRange,
  quotient,
  round,
  toFloat,
  truncate,
} from "./float.ts";

/** Reads a number as Terraform does: digits past 512 bits are rounded away. */
export function readNumber(text: string): Numeric | undefined {
  if (/^(?:0|-?[1-9]\d{0,14})$/.test(text)) return Number(text);
  if (!/^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?$/.test(text)) return undefined;
  const number = text.length > MAX_NUMBER_LENGTH ? undefined : parseNumber(text);
  if (number === undefined) throw outOfRange();
  return text.length > EXACT_DIGITS ? fromFloat(toFloat(number)) : number;
}

function viaFloats(a: Numeric, b: Numeric, operation: (a: Float, b: Float) => Float): Numeric {
  return fromFloat(operation(toFloat(a), toFloat(b)));
}

function floatSum(a: Float, b: Float): Float {
  const exponent = Math.min(a.exponent, b.exponent);
  const aligned = (float: Float) => float.mantissa << BigInt(float.exponent - exponent);
  return round(aligned(a) + aligned(b), exponent);
}

function floatProduct(a: Float, b: Float): Float {
  return round(a.mantissa * b.mantissa, a.exponent + b.exponent);
}

function floatQuotient(a: Float, b: Float): Float {
  return quotient(a.mantissa, b.mantissa, a.exponent - b.exponent);
}

function floatRemainder(a: Float, b: Float): Float {
  return floatSum(a, floatProduct(b, round(-truncate(floatQuotient(a, b)), 0)));
}

export function add(a: Numeric, b: Numeric): Numeric {
  if (typeof a === "number" && typeof b === "number" && Number.isSafeInteger(a + b)) return a + b;
  return viaFloats(a, b, floatSum);
}

export function subtract(a: Numeric, b: Numeric): Numeric {
  return add(a, negate(b));
}

// Below, `+ 0` turns JavaScript's -0 into 0.

export function multiply(a: Numeric, b: Numeric): Numeric {
  if (typeof a === "number" && typeof b === "number" && Number.isSafeInteger(a * b)) {
    return a * b + 0;
  }
  return viaFloats(a, b, floatProduct);
}

export function divide(a: Numeric, b: Numeric): Numeric {
  if (b === 0)
    throw failure("cannot divide by zero", "Test the divisor first: n == 0 ? 0 : x / n.");
  if (typeof a === "number" && typeof b === "number" && a % b === 0) return a / b + 0;
  return viaFloats(a, b, floatQuotient);
}

export function remainder(a: Numeric, b: Numeric): Numeric {
  if (b === 0) return a;
  if (typeof a === "number" && typeof b === "number") return (a % b) + 0;
  return viaFloats(a, b, floatRemainder);
}

export function negate(number: Numeric): Numeric {
  if (typeof number === "number") return 0 - number;
  return new Decimal(isNegative(number) ? number.text.slice(1) : `-${number.text}`);
}

export function isNegative(number: Numeric): boolean {
  return typeof number === "number" ? number < 0 : number.text.startsWith("-");
}

export function isWhole(number: Numeric): boolean {
  return typeof number === "number" || !number.text.includes(".");
}

export function floor(number: Numeric): Numeric {
  if (isWhole(number)) return number;
  const text = String(number);
  if (text.length > MAX_NUMBER_LENGTH) throw outOfRange();
  return fromInteger(BigInt(text.slice(0, text.indexOf("."))) - (isNegative(number) ? 1n : 0n));
}

/** Negative, zero or positive, as for `sort`. */
export function compareNumbers(a: Numeric, b: Numeric): number {
  if (typeof a === "number" && typeof b === "number") return a - b;
  const sign = isNegative(a) ? -1 : 1;
  if (isNegative(a) !== isNegative(b)) return sign;
  // Canonical decimals whose points line up are in the order of their text.
  const [x, y] = [String(a), String(b)];
  return sign * (pointOf(x) - pointOf(y) || Number(x > y) - Number(x < y));
}

function pointOf(text: string): number {
  const point = text.indexOf(".");
  return point < 0 ? text.length : point;
}
