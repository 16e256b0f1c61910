import { parseNumber } from "../../core/decimal.ts";
import { Fault } from "../../core/diagnostics/fault.ts";
import { quote } from "../../core/diagnostics/suggest.ts";
import type { Scalar } from "../../core/value.ts";

const WORDS = new Map<string, Scalar>([
  ...["", "~", "null", "Null", "NULL"].map((word) => [word, null] as const),
  ...["true", "True", "TRUE"].map((word) => [word, true] as const),
  ...["false", "False", "FALSE"].map((word) => [word, false] as const),
]);

/** Unquoted text by YAML 1.2, but a number that would not print back as typed stays a string. */
export function plainScalar(text: string): Scalar {
  const word = WORDS.get(text);
  if (word !== undefined) return word;
  const number = /^-?\d/.test(text) ? parseNumber(text) : undefined;
  return number !== undefined && String(number) === text ? number : text;
}

const TAGS: Readonly<Record<string, (text: string) => Scalar | undefined>> = {
  "!!str": (text) => text,
  "!!null": (text) => (WORDS.get(text) === null ? null : undefined),
  "!!bool": (text) => WORDS.get(text) ?? undefined,
  "!!float": parseNumber,
  "!!int": (text) => {
    if (/^0x[\da-fA-F]+$|^0o[0-7]+$/.test(text)) return parseNumber(String(BigInt(text)));
    return /^[-+]?\d+$/.test(text) ? parseNumber(text) : undefined;
  },
};

export function taggedScalar(tag: string, text: string): Scalar {
  const read = TAGS[tag];
  if (!read) throw unknownTag(tag);
  const value = read(text);
  if (value !== undefined) return value;
  throw new Fault(
    "invalid-value",
    `${quote(text)} is not a ${tag}`,
    "Remove the tag, or correct the value.",
  );
}

export function unknownTag(tag: string): Fault {
  return new Fault(
    "unknown-tag",
    `YAML reads ${quote(tag)} as a tag, and no such tag is known here`,
    `If it is text, put the whole of it in quotes: "${tag.slice(0, 80)}..."`,
  );
}
