import { quote, withCommas } from "../../../core/wording.ts";
import { MAX_KEY_LENGTH, tooLarge } from "../../evaluate/budget.ts";
import { failure } from "../../evaluate/failure.ts";
import { formatOffset, padded, type Timestamp, wallClockOf } from "./timestamp.ts";

const MONTHS =
  "January February March April May June July August September October November December".split(
    " ",
  );
const DAYS = "Sunday Monday Tuesday Wednesday Thursday Friday Saturday".split(" ");
/** A doubled quote, text in quotes, or a run of one letter. */
const TOKEN = /''|'[^']*(?:''[^']*)*'?|([A-Za-z])\1*/g;

/** Terraform's `formatdate`. */
export function formatDate(spec: string, timestamp: Timestamp): string {
  if (spec.length > MAX_KEY_LENGTH) {
    throw tooLarge(`a date format is longer than ${withCommas(MAX_KEY_LENGTH)} characters`);
  }
  const fields = fieldsOf(timestamp);
  return spec.replace(TOKEN, (token) => {
    if (token === "''") return "'";
    if (token.startsWith("'")) {
      if (token.length > 1 && token.endsWith("'")) return token.slice(1, -1).replaceAll("''", "'");
      throw failure(
        "a quote in the date format is not closed",
        "End the text with '. Write '' for a quote itself.",
      );
    }
    const field = fields[token.charAt(0)]?.[token.length - 1];
    if (field !== undefined) return field;
    const hint =
      "The usual ones are YYYY, MM, DD, hh, mm, ss and Z. Put other letters in single quotes, as in 'T'.";
    throw failure(`a date format has no ${quote(token)}`, hint);
  });
}

/** What each letter stands for when it is written once, twice and so on. */
function fieldsOf(timestamp: Timestamp): Record<string, readonly (string | undefined)[]> {
  const date = wallClockOf(timestamp);
  const { offset } = timestamp;
  const [year, hour] = [date.getUTCFullYear(), date.getUTCHours()];
  const [month, day] = [MONTHS[date.getUTCMonth()], DAYS[date.getUTCDay()]];
  const [compact, withColon] = [formatOffset(offset, ""), formatOffset(offset, ":")];
  const digits = (number: number) => [String(number), padded(number, 2)];
  return {
    Y: [undefined, padded(year % 100, 2), undefined, padded(year, 4)],
    M: [...digits(date.getUTCMonth() + 1), month?.slice(0, 3), month],
    D: digits(date.getUTCDate()),
    E: [undefined, undefined, day?.slice(0, 3), day],
    h: digits(hour),
    H: digits(hour % 12 || 12),
    A: [undefined, hour < 12 ? "AM" : "PM"],
    a: [undefined, hour < 12 ? "am" : "pm"],
    m: digits(date.getUTCMinutes()),
    s: digits(date.getUTCSeconds()),
    Z: [
      offset === 0 ? "Z" : withColon,
      undefined,
      offset === 0 ? "UTC" : compact,
      compact,
      withColon,
    ],
  };
}
