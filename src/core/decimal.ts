/**
 * Any number but a safe integer, held as plain decimal digits so that none is lost. `text` is
 * canonical: no exponent, no `+`, and no zeros that could be left out.
 */
export class Decimal {
  constructor(readonly text: string) {}

  toString(): string {
    return this.text;
  }
}

const NUMBER = /^([-+]?)(\d*)(?:\.(\d*))?(?:[eE]([-+]?\d+))?$/;
const MAX_EXPONENT = 1000;

/** Reads `12`, `-1.50` or `1e3`. Gives undefined for other text, or an exponent past ±1000. */
export function parseNumber(text: string): number | Decimal | undefined {
  const [, sign, whole = "", fraction = "", exponent = "0"] = NUMBER.exec(text) ?? [];
  if (whole + fraction === "" || Math.abs(Number(exponent)) > MAX_EXPONENT) return undefined;

  const point = whole.length + Number(exponent);
  const digits = "0".repeat(Math.max(-point, 0)) + (whole + fraction).padEnd(point, "0");
  const split = Math.max(point, 0);
  let end = digits.length;
  while (end > split && digits[end - 1] === "0") end--;

  const integer = digits.slice(0, split).replace(/^0+/, "") || "0";
  const magnitude = end > split ? `${integer}.${digits.slice(split, end)}` : integer;
  const canonical = sign === "-" && magnitude !== "0" ? `-${magnitude}` : magnitude;
  const small = Number(canonical);
  return end <= split && Number.isSafeInteger(small) ? small : new Decimal(canonical);
}
