// Terraform works out `log` and `pow` with 64-bit floats, unlike the rest of its arithmetic.

import { parseNumber } from "../../../core/decimal.ts";
import { failure } from "../../evaluate/failure.ts";
import { fromInteger, type Numeric, outOfRange } from "./float.ts";

export function toDouble(number: Numeric): number {
  const double = Number(String(number));
  if (Number.isFinite(double)) return double;
  throw failure("a number is too large for log or pow", "They take numbers up to about 1e308.");
}

/** A whole number keeps every digit, so that `pow(2, 64) - 1` is exact. */
export function fromDouble(double: number, call: string): Numeric {
  if (!Number.isFinite(double)) {
    throw failure(`${call} is not a finite number`, "Test the arguments first, with ? :.");
  }
  const number = Number.isInteger(double)
    ? fromInteger(BigInt(double))
    : parseNumber(String(double));
  if (number === undefined) throw outOfRange();
  return number;
}

/** Multiplies in Go's order, by repeated squaring, since the order decides the last digit. */
export function power(base: number, exponent: number): number {
  if (!Number.isSafeInteger(exponent)) return base ** exponent;
  let result = 1;
  for (let rest = Math.abs(exponent), square = base; rest > 0; rest = Math.floor(rest / 2)) {
    if (rest % 2 === 1) result *= square;
    square *= square;
  }
  return exponent < 0 ? 1 / result : result;
}
