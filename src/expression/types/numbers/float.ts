import { Decimal, parseNumber } from "../../../core/decimal.ts";
import type { Fault } from "../../../core/diagnostics/fault.ts";
import { tooLarge } from "../../evaluate/budget.ts";

export type Numeric = number | Decimal;

/** `mantissa * 2 ** exponent`. Terraform's numbers are these, with 512 bits of mantissa. */
export interface Float {
  readonly mantissa: bigint;
  readonly exponent: number;
}

const PRECISION = 512;
/** Any decimal with this many digits comes back from a `Float` as it was written. */
export const EXACT_DIGITS = 150;
/** Numbers stay within 1e±1000, so that no operation on one is slow. */
const MAX_BINARY_EXPONENT = 3322;
export const MAX_NUMBER_LENGTH = 2000;

export function magnitude(integer: bigint): bigint {
  return integer < 0n ? -integer : integer;
}

function bitLength(integer: bigint): number {
  const hex = magnitude(integer).toString(16);
  return hex.length * 4 + 28 - Math.clz32(Number.parseInt(hex.charAt(0), 16));
}

/** The nearest float, ties to even, with a mantissa of exactly 512 bits unless it is zero. */
export function round(mantissa: bigint, exponent: number): Float {
  if (mantissa === 0n) return { mantissa, exponent: 0 };
  const excess = bitLength(mantissa) - PRECISION;
  const shift = BigInt(excess);
  if (excess <= 0) return { mantissa: mantissa << -shift, exponent: exponent + excess };

  const kept = mantissa >> shift;
  const twiceDropped = (mantissa - (kept << shift)) << 1n;
  const unit = 1n << shift;
  const up = twiceDropped > unit || (twiceDropped === unit && (kept & 1n) === 1n);
  // Rounding can carry into a 513th bit, which the second pass drops.
  return round(up ? kept + 1n : kept, exponent + excess);
}

/** The float nearest to `dividend / divisor * 2 ** exponent`. */
export function quotient(dividend: bigint, divisor: bigint, exponent: number): Float {
  const shift = Math.max(PRECISION + 3 + bitLength(divisor) - bitLength(dividend), 0);
  const scaled = dividend << BigInt(shift);
  const whole = scaled / divisor;
  // One more bit records a remainder, so that it is not mistaken for a tie.
  const sticky = whole * divisor === scaled ? 0n : whole < 0n ? -1n : 1n;
  return round(whole * 2n + sticky, exponent - shift - 1);
}

/** The whole part, towards zero. */
export function truncate({ mantissa, exponent }: Float): bigint {
  return exponent >= 0 ? mantissa << BigInt(exponent) : mantissa / (1n << BigInt(-exponent));
}

export function toFloat(number: Numeric): Float {
  if (typeof number === "number") return round(BigInt(number), 0);
  if (number.text.length > MAX_NUMBER_LENGTH) throw outOfRange();
  const [whole = "", fraction = ""] = number.text.split(".");
  return quotient(BigInt(whole + fraction), 5n ** BigInt(fraction.length), -fraction.length);
}

/** The shortest decimal that reads back as this float, which is how Terraform prints it. */
export function fromFloat({ mantissa, exponent }: Float): Numeric {
  if (mantissa === 0n) return 0;
  if (Math.abs(exponent + PRECISION) > MAX_BINARY_EXPONENT) throw outOfRange();

  // In units of 10 ** -places, the float and its reach (half the way to a neighbour) are these
  // fractions. The reach is at least one unit, so a whole number of units always fits.
  const places = Math.max(Math.ceil((1 - exponent) * Math.log10(2)) + 1, 0);
  const reach = (10n ** BigInt(places)) << BigInt(Math.max(exponent - 1, 0));
  const scale = BigInt(Math.max(1 - exponent, 0));
  const middle = magnitude(mantissa) * 2n * reach;
  const open = mantissa & 1n;
  const lowest = ((middle - reach + open - 1n) >> scale) + 1n;
  const highest = (middle + reach - open) >> scale;

  const unit = coarsestUnit(lowest, highest);
  const below = ((middle >> scale) / unit) * unit;
  const nearerBelow = middle * 2n < (below * 2n + unit) << scale;
  const units = below >= lowest && (nearerBelow || below + unit > highest) ? below : below + unit;

  const digits = String(units).padStart(places + 1, "0");
  const point = digits.length - places;
  const sign = mantissa < 0n ? "-" : "";
  return parseNumber(`${sign}${digits.slice(0, point)}.${digits.slice(point)}`) ?? 0;
}

/** The greatest power of ten that has a multiple between the two, inclusive. */
function coarsestUnit(lowest: bigint, highest: bigint): bigint {
  const high = String(highest);
  const low = String(lowest - 1n).padStart(high.length, "0");
  let shared = 0;
  while (shared < high.length - 1 && low[shared] === high[shared]) shared++;
  return 10n ** BigInt(high.length - shared - 1);
}

export function fromInteger(integer: bigint): Numeric {
  const small = Number(integer);
  if (Number.isSafeInteger(small)) return small;
  const text = String(integer);
  return text.length <= EXACT_DIGITS ? new Decimal(text) : fromFloat(round(integer, 0));
}

export function outOfRange(): Fault {
  return tooLarge("a number is beyond 1e1000 or 1e-1000, or has too many digits");
}
