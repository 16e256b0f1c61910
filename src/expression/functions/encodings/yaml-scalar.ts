import { Fault } from "../../../core/diagnostics/fault.ts";
import type { Scalar } from "../../../core/value.ts";
import { quote } from "../../../core/wording.ts";
import { failure } from "../../evaluate/failure.ts";
import { readNumber } from "../../types/numbers/arithmetic.ts";
import { fromInteger } from "../../types/numbers/float.ts";
import { formatTimestamp, matchTimestamp } from "../times/timestamp.ts";
import { isBase64 } from "./base64.ts";

/** YAML 1.1's words, as Terraform has them. */
const WORDS = new Map<string, Scalar>([
  ..."y Y yes Yes YES true True TRUE on On ON".split(" ").map((word) => [word, true] as const),
  ..."n N no No NO false False FALSE off Off OFF".split(" ").map((word) => [word, false] as const),
  ...["", "~", "null", "Null", "NULL"].map((word) => [word, null] as const),
]);
/** Terraform looks at the text itself only if it starts like a word, a number or a date. */
const MAY_RESOLVE = /^(?:[-+.\dyYnNtTfFoO~]|$)/;
const TAGS = ["", "!!str", "!!binary", "!!bool", "!!int", "!!float", "!!null", "!!timestamp"];
const DATE = String.raw`^(\d{4})-(\d\d?)-(\d\d?)`;
const TIME = String.raw`(\d\d?):(\d\d?):(\d\d?)(?:[.,](\d+))?`;
const TIMESTAMPS = [
  new RegExp(String.raw`${DATE}[Tt]${TIME}(?:Z|([-+])(\d\d):(\d\d))$`),
  new RegExp(`${DATE}(?: +${TIME})?$`),
];

/** The value of a scalar in `yamldecode`. What the text looks like comes before most tags. */
export function resolveScalar(text: string, tag: string, isQuoted: boolean): Scalar {
  if (!TAGS.includes(tag)) throw unsupportedTag(tag);
  if (tag === "!!str" || (tag === "!!binary" && isBase64(text))) return text;
  if (tag !== "!!binary" && MAY_RESOLVE.test(text)) {
    const value = isQuoted ? text : byLooks(text, tag);
    if (value !== undefined) return value;
  }
  if (tag === "") return text;
  if (tag === "!!null") return null;
  const number =
    tag === "!!int" || tag === "!!float" ? numberIn(text.replaceAll("_", "")) : undefined;
  if (number !== undefined) return number;
  throw failure(
    `${quote(text)} in the YAML is not a ${tag}`,
    "Remove the tag, or correct the value.",
  );
}

function byLooks(text: string, tag: string): Scalar | undefined {
  if (WORDS.has(text)) return WORDS.get(text);
  const hint = "If it is text, put it in quotes.";
  if (tag === "" && /^\.(?:nan|NaN|NAN)$/.test(text))
    throw failure(`${text} in the YAML is not a number`, hint);
  if (/^[-+]?\.(?:inf|Inf|INF)$/.test(text)) {
    // Terraform has such a number, so `try` must not turn the refusal into another answer.
    throw new Fault("limit-value-size", `${text} in the YAML is infinite`, hint);
  }
  if (tag === "" || tag === "!!timestamp") {
    const time = TIMESTAMPS.map((pattern) => matchTimestamp(pattern, text)).find(Boolean);
    if (time) return formatTimestamp(time);
  }
  // Only a tag makes a number of `0b11` or `-0x1`.
  return /^(?:0x[\da-fA-F]+|0o[0-7]+)$/.test(text) ? numberIn(text) : readNumber(text);
}

function numberIn(text: string): Scalar | undefined {
  if (!/^[-+]?0(?:x[\da-f]+|o[0-7]+|b[01]+)$/i.test(text)) return readNumber(text);
  const integer = BigInt(text.replace(/^[-+]/, ""));
  if (integer < 2n ** 64n) return fromInteger(text.startsWith("-") ? -integer : integer);
  throw failure(
    `${quote(text)} in the YAML does not fit in 64 bits`,
    "If it is text, put it in quotes.",
  );
}

export function unsupportedTag(tag: string): Fault {
  return failure(
    `yamldecode does not take the tag ${quote(tag)} here`,
    "Remove it, or put the text in quotes.",
  );
}
