import { createHash } from "node:crypto";
import { compareText } from "../../core/order.ts";
import { isList, isMap, isNumber, type Value, type ValueList } from "../../core/value.ts";
import { MAX_KEY_LENGTH } from "../evaluate/budget.ts";
import { sortedKeys } from "../evaluate/iterate.ts";
import { priceOfWalking } from "../evaluate/prices.ts";
import { compareNumbers, isNegative } from "./numbers/arithmetic.ts";
import type { Numeric } from "./numbers/float.ts";
import { general } from "./numbers/notation.ts";
import { joinText } from "./strings.ts";
import { collectionTypeOf, mark, setOf, type Type } from "./type.ts";

/** The first of each group of equal items. The items must have one type. */
export function withoutRepeats(items: ValueList): Value[] {
  const seen = new Set<Value>();
  return items.filter((item) => {
    const identity = identityOf(item);
    return !seen.has(identity) && seen.add(identity);
  });
}

/** A key for a `Set`, which is the same for equal items of one type. */
export function identityOf(item: Value): Value {
  if (item === null || typeof item === "number" || typeof item === "boolean") return item;
  const text = typeof item === "string" ? item : spell(item, String);
  if (text.length < MAX_KEY_LENGTH) return text;
  // The padding keeps a digest apart from any string that is used as it is.
  return createHash("sha256").update(text).digest("hex").padEnd(MAX_KEY_LENGTH);
}

/** What `identityOf` costs for all these items. */
export function priceOfIdentities(items: ValueList): number {
  return items.reduce<number>(
    (price, item) => price + (typeof item === "number" ? 0 : priceOfWalking(item)),
    0,
  );
}

/** What `makeSet` costs, which sorts them too. */
export function priceOfSet(items: ValueList): number {
  return priceOfIdentities(items) * (1 + Math.log2(items.length + 1) / 8);
}

/** A set is an array in the order in which Terraform visits it, with a null last. */
export function makeSet(items: ValueList, element: Type): ValueList {
  const unique = withoutRepeats(items);
  const present = unique.filter((item) => item !== null);
  const sorted: Value[] = inSetOrder(present);
  if (present.length < unique.length) sorted.push(null);
  return mark(sorted, setOf(element));
}

function inSetOrder(items: Value[]): Value[] {
  if (items.every(isNumber)) return items.sort(compareNumbers);
  // Terraform orders lists and maps by a text form of them, in which numbers have ten digits.
  const tenDigits = (number: Numeric): string =>
    (isNegative(number) ? "-" : "") + general(number, 10);
  const keyed = items.map((item) => ({
    item,
    key: typeof item === "string" ? item : spell(item, tenDigits),
  }));
  return keyed.sort((a, b) => compareText(a.key, b.key)).map(({ item }) => item);
}

function spell(value: Value, spellNumber: (number: Numeric) => string): string {
  if (value === null) return "~";
  if (typeof value === "boolean") return value ? "T" : "F";
  if (typeof value === "string") return goQuoted(value);
  if (isNumber(value)) return spellNumber(value);

  const marked = collectionTypeOf(value) !== undefined;
  const brackets = marked ? (isMap(value) ? "{}" : "[]") : "<>";
  const parts = [brackets.charAt(0)];
  if (isList(value)) {
    for (const item of value) parts.push(spell(item, spellNumber), ";");
  } else {
    for (const key of sortedKeys(value)) {
      if (marked) parts.push(goQuoted(key), ":");
      parts.push(spell(value.get(key) ?? null, spellNumber), ";");
    }
  }
  parts.push(brackets.charAt(1));
  return joinText(parts, "");
}

let unprintable: RegExp | undefined;

/** Go's `%q`. */
function goQuoted(text: string): string {
  if (!/[^ !#-[\]-~]/.test(text)) return `"${text}"`;
  unprintable ??= /["\\]|[^\p{L}\p{M}\p{N}\p{P}\p{S} ]/gu;
  const escaped = text.replace(unprintable, (character) => {
    const code = character.codePointAt(0) ?? 0;
    if (character === '"' || character === "\\") return `\\${character}`;
    if (code >= 7 && code <= 13) return `\\${"abtnvfr".charAt(code - 7)}`;
    const [letter, width] = code < 0x80 ? ["x", 2] : code <= 0xffff ? ["u", 4] : ["U", 8];
    return `\\${letter}${code.toString(16).padStart(width, "0")}`;
  });
  return `"${escaped}"`;
}
