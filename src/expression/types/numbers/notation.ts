import { magnitude, type Numeric, toFloat } from "./float.ts";

/** The magnitude `0.digits * 10 ** point`, with no zero at either end of the digits. */
interface Digits {
  readonly digits: string;
  readonly point: number;
}

function trimmed(digits: string, point: number): Digits {
  const start = digits.search(/[1-9]/);
  if (start < 0) return { digits: "", point: 1 };
  let end = digits.length;
  while (digits[end - 1] === "0") end--;
  return { digits: digits.slice(start, end), point: point - start };
}

function shortestDigits(number: Numeric): Digits {
  const [whole = "", fraction = ""] = String(number).replace("-", "").split(".");
  return trimmed(whole + fraction, whole.length);
}

/** Every digit of the binary value, which decides how 2.675 rounds to two places. */
function exactDigits(number: Numeric): Digits {
  if (typeof number === "number") return shortestDigits(number);
  const { mantissa, exponent } = toFloat(number);
  const factor = exponent < 0 ? 5n ** BigInt(-exponent) : 1n << BigInt(exponent);
  const digits = String(magnitude(mantissa) * factor);
  return trimmed(digits, digits.length + Math.min(exponent, 0));
}

/** Keeps `count` digits, ties to even. */
function rounded({ digits, point }: Digits, count: number): Digits {
  if (count < 0) return trimmed("", 0);
  if (count >= digits.length) return { digits, point };
  const kept = BigInt(digits.slice(0, count));
  const dropped = digits.slice(count);
  const up = dropped === "5" ? kept % 2n === 1n : dropped > "5";
  const result = String(up ? kept + 1n : kept);
  return trimmed(result, point + result.length - count);
}

function plain({ digits, point }: Digits, places: number): string {
  const whole = point > 0 ? digits.slice(0, point).padEnd(point, "0") : "0";
  const fraction = "0".repeat(Math.max(-point, 0)) + digits.slice(Math.max(point, 0));
  return places > 0 ? `${whole}.${fraction.padEnd(places, "0")}` : whole;
}

function withExponent({ digits, point }: Digits, places: number): string {
  const exponent = String(Math.abs(point - 1)).padStart(2, "0");
  return `${plain({ digits, point: 1 }, places)}e${point < 1 ? "-" : "+"}${exponent}`;
}

// These give the magnitude alone: the sign is placed along with the padding.

/** Go's `%f`. */
export function fixed(number: Numeric, places: number): string {
  const exact = exactDigits(number);
  return plain(rounded(exact, exact.point + places), places);
}

/** Go's `%e`. */
export function scientific(number: Numeric, places: number): string {
  return withExponent(rounded(exactDigits(number), places + 1), places);
}

/** Go's `%g`. Without a precision, it has as many digits as the number needs. */
export function general(number: Numeric, precision?: number): string {
  const count = precision === undefined ? undefined : Math.max(precision, 1);
  const value = count ? rounded(exactDigits(number), count) : shortestDigits(number);
  const { length } = value.digits;
  return value.point < -3 || value.point > (count ?? 6)
    ? withExponent(value, length - 1)
    : plain(value, length - value.point);
}
