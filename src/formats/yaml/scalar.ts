import { type Decimal, parseNumber } from "../../core/decimal.ts";
import type { Scalar } from "../../core/value.ts";

const WORDS = new Map<string, Scalar>([
  ...["", "~", "null", "Null", "NULL"].map((word) => [word, null] as const),
  ...["true", "True", "TRUE"].map((word) => [word, true] as const),
  ...["false", "False", "FALSE"].map((word) => [word, false] as const),
]);

/**
 * Unquoted text by YAML 1.2, but only plain decimal notation makes a number. `007`, `0x8100`,
 * `+4930` and `12e3456` are as often names as numbers, and as text they lose nothing.
 */
export function plainScalar(text: string): Scalar {
  const word = WORDS.get(text);
  if (word !== undefined) return word;
  return /^-?(?:0|[1-9]\d*)(?:\.\d+)?$/.test(text) ? (parseNumber(text) ?? text) : text;
}

/** A number in any of YAML's notations. */
export function anyNumber(text: string): number | Decimal | undefined {
  return parseNumber(/^0x[\da-fA-F]+$|^0o[0-7]+$/.test(text) ? String(BigInt(text)) : text);
}

/** A bool in any of the spellings of YAML 1.1, which Terraform's `yamldecode` follows. */
export function anyBool(text: string): boolean | undefined {
  if (/^(?:[yY]|yes|Yes|YES|on|On|ON|true|True|TRUE)$/.test(text)) return true;
  return /^(?:[nN]|no|No|NO|off|Off|OFF|false|False|FALSE)$/.test(text) ? false : undefined;
}
