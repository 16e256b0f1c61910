import { quote } from "../../../core/wording.ts";
import { failure } from "../../evaluate/failure.ts";

const NANOSECONDS = new Map([
  ["ns", 1],
  ["us", 1e3],
  ["\u00b5s", 1e3],
  ["\u03bcs", 1e3],
  ["ms", 1e6],
  ["s", 1e9],
  ["m", 60e9],
  ["h", 3600e9],
]);
const TERM = /(?=\.?\d)0*(\d{0,19})(?:\.(\d*))?([^\d.]+)/y;

/** The nanoseconds in a duration of Go, such as `-1h30m`. */
export function parseDuration(text: string): bigint {
  const terms = text.replace(/^[-+]/, "");
  if (terms === "0") return 0n;
  let total = 0n;
  TERM.lastIndex = 0;
  do {
    const [, whole = "", fraction = "", name = ""] = TERM.exec(terms) ?? [];
    const unit = NANOSECONDS.get(name);
    if (unit === undefined) {
      const hint =
        'Write numbers with the units h, m, s, ms, us or ns, as in "1h30m". A day is "24h".';
      throw failure(`${quote(text)} is not a duration`, hint);
    }
    const digits = fraction.slice(0, 18);
    total += BigInt(whole) * BigInt(unit);
    total += BigInt(Math.trunc(Number(digits) * (unit / 10 ** digits.length)));
  } while (TERM.lastIndex < terms.length);

  const signed = text.startsWith("-") ? -total : total;
  if (signed === BigInt.asIntN(64, signed)) return signed;
  throw failure(`the duration ${quote(text)} is longer than 292 years`, "Add it in several steps.");
}
