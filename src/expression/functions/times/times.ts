import { define } from "../definition.ts";
import { parseDuration } from "./duration.ts";
import { formatDate } from "./format-date.ts";
import { formatTimestamp, LENIENT, parseTimestamp } from "./timestamp.ts";

const TIMESTAMP = { name: "timestamp", type: "string" } as const;

export const TIMES = [
  define({
    name: "formatdate",
    parameters: [{ name: "spec", type: "string" }, TIMESTAMP],
    description:
      "Writes an RFC 3339 timestamp in another form: `YYYY` `YY` the year, `M` to `MMMM` the month, `D` `DD` the day, `EEE` `EEEE` the weekday, `h` `hh` the hour of 24, `H` `HH` the hour of 12, `AA` `aa` AM or PM, `m` `mm` the minute, `s` `ss` the second, `Z` and `ZZZ` to `ZZZZZ` the zone. Other letters need single quotes.",
    example: ['formatdate("D MMM YYYY, hh:mm", "2030-01-31T08:00:00Z")', '"31 Jan 2030, 08:00"'],
    weight: 6,
    body: ([spec, text]) => formatDate(spec, parseTimestamp(text)),
  }),
  define({
    name: "timeadd",
    parameters: [TIMESTAMP, { name: "duration", type: "string" }],
    description:
      "The timestamp after a duration, whose units are `h`, `m`, `s`, `ms`, `us` and `ns`.",
    example: ['timeadd("2030-01-31T08:00:00Z", "-1h30m")', '"2030-01-31T06:30:00Z"'],
    weight: 6,
    body([text, duration]) {
      const { nanoseconds, offset } = parseTimestamp(text);
      return formatTimestamp({ nanoseconds: nanoseconds + parseDuration(duration), offset });
    },
  }),
  define({
    name: "timecmp",
    parameters: [
      { name: "a", type: "string" },
      { name: "b", type: "string" },
    ],
    description:
      "-1 if timestamp `a` is before `b`, 1 if it is after, and 0 if they are the same instant.",
    example: ['timecmp("2030-01-31T08:00:00Z", "2030-01-31T09:00:00+01:00")', "0"],
    weight: 6,
    body([a, b]) {
      const difference =
        parseTimestamp(a, LENIENT).nanoseconds - parseTimestamp(b, LENIENT).nanoseconds;
      return Math.sign(Number(difference));
    },
  }),
];
