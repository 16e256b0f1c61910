import { quote } from "../../../core/wording.ts";
import { failure } from "../../evaluate/failure.ts";

export interface Timestamp {
  /** Since 1970 in UTC. */
  readonly nanoseconds: bigint;
  /** Of its time zone, in minutes east of UTC. */
  readonly offset: number;
}

const SECOND = 1_000_000_000n;
const RFC_3339 =
  /^(\d{4})-(\d\d)-(\d\d)T(\d\d):(\d\d):(\d\d)(?:\.(\d+))?(?:Z|([-+])([01]\d|2[0-3]):([0-5]\d))$/;
/** What Go's own parser takes, which `timecmp` uses. */
export const LENIENT =
  /^(\d{4})-(\d\d)-(\d\d)T(\d\d?):(\d\d):(\d\d)(?:[.,](\d+))?(?:Z|([-+])(\d\d):(\d\d))$/;

export function parseTimestamp(text: string, pattern = RFC_3339): Timestamp {
  const timestamp = matchTimestamp(pattern, text);
  if (timestamp) return timestamp;
  const hint =
    'Write a date, a time and a zone, as in "2030-01-31T08:00:00Z" or "2030-01-31T08:00:00+01:00".';
  throw failure(`${quote(text)} is not an RFC 3339 timestamp`, hint);
}

/** The pattern has the groups of `RFC_3339`. Gives undefined for a day or time that does not exist. */
export function matchTimestamp(pattern: RegExp, text: string): Timestamp | undefined {
  const match = pattern.exec(text);
  if (!match) return undefined;
  const field = (group: number) => Number(match[group] ?? 0);
  const date = new Date(0);
  date.setUTCFullYear(field(1), field(2) - 1, field(3));
  const isDay = date.getUTCMonth() === field(2) - 1 && date.getUTCDate() === field(3);
  const isTime = field(4) < 24 && field(5) < 60 && field(6) < 60;
  if (!isDay || !isTime || field(9) > 24 || field(10) > 60) return undefined;

  const offset = (field(9) * 60 + field(10)) * (match[8] === "-" ? -1 : 1);
  const seconds = date.setUTCHours(field(4), field(5) - offset, field(6)) / 1000;
  const fraction = (match[7] ?? "").slice(0, 9).padEnd(9, "0");
  return { nanoseconds: BigInt(seconds) * SECOND + BigInt(fraction), offset };
}

/** A date whose UTC fields are what a clock shows in the timestamp's own zone. */
export function wallClockOf({ nanoseconds, offset }: Timestamp): Date {
  const seconds = nanoseconds / SECOND - (nanoseconds % SECOND < 0n ? 1n : 0n);
  return new Date((Number(seconds) + offset * 60) * 1000);
}

/** RFC 3339, in whole seconds. */
export function formatTimestamp(timestamp: Timestamp): string {
  const date = wallClockOf(timestamp);
  const year = date.getUTCFullYear();
  const zone = timestamp.offset === 0 ? "Z" : formatOffset(timestamp.offset, ":");
  return `${year < 0 ? "-" : ""}${padded(Math.abs(year), 4)}${date.toISOString().slice(-20, -5)}${zone}`;
}

export function formatOffset(offset: number, separator: string): string {
  const minutes = Math.abs(offset);
  return `${offset < 0 ? "-" : "+"}${padded(Math.floor(minutes / 60), 2)}${separator}${padded(minutes % 60, 2)}`;
}

export function padded(number: number, width: number): string {
  return String(number).padStart(width, "0");
}
