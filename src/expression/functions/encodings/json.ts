import { Fault } from "../../../core/diagnostics/fault.ts";
import { toJson } from "../../../core/json.ts";
import { LIMITS } from "../../../core/limits.ts";
import type { Value } from "../../../core/value.ts";
import { quote } from "../../../core/wording.ts";
import { parseJson } from "../../../formats/json/parse-json.ts";
import { type Budget, checkKey, checkLength } from "../../evaluate/budget.ts";
import { failure } from "../../evaluate/failure.ts";
import { asNumber } from "../../types/primitives.ts";
import { normalize } from "../../types/strings.ts";
import { sameType } from "../../types/type.ts";
import { typeOf } from "../../types/type-of.ts";

/** Go escapes these so that JSON is safe inside HTML. */
const UNSAFE = /[<>&\u2028\u2029]/g;

/** JSON as Terraform writes it. */
export function encodeJson(value: Value): string {
  let length = 0;
  const json = toJson(value, (total) => {
    checkLength(total);
    length = total;
  });
  const escaped = json.replace(UNSAFE, (character) => {
    length += 5;
    checkLength(length);
    return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  });
  return normalize(escaped);
}

/** What starts a value, a number that has to be rounded, or one like `1e999` that is short only as text. */
const COSTLY = /[,[{]|\d{100,}|\de[-+]?(\d{1,3})(?=[\s,\]}]|$)/gi;

/** What `decodeJson` costs. */
export function priceOfJson(text: string): number {
  let price = 0;
  for (const [part, exponent] of text.matchAll(COSTLY))
    price += part === "{" ? 12 : 4 + Number(exponent ?? part.length - 1) / 4;
  return price;
}

/** Terraform's `jsondecode`. */
export function decodeJson(text: string, budget: Budget): Value {
  const clean = (string: string) => normalize(string.replace(/\p{Cs}/gu, "\ufffd"));
  const syntaxFault = (start: number) => {
    const place = start < text.length ? quote(text.slice(start, start + 20)) : "its end";
    const hint = "Keys and text need double quotes, and JSON has no comments or trailing commas.";
    return failure(`the string is not valid JSON at ${place}`, hint);
  };
  const value = parseJson<Value, Value>(text, {
    scalar: (scalar) => (typeof scalar === "string" ? clean(scalar) : scalar),
    number: (digits) => asNumber(digits, "a number in JSON"),
    list: (items) => items,
    map: (members) => members,
    addMember: (map, { name }, item) => put(map, checkKey(clean(name)), item, budget),
    syntaxFault: (_, { start }) => syntaxFault(start),
    depthFault: () =>
      new Fault(
        "limit-depth",
        `the JSON is nested more than ${LIMITS.depth} levels deep`,
        "Use fewer levels.",
      ),
  });
  if (value === undefined) throw syntaxFault(text.length);
  return value;
}

/** A repeated key takes its last value, as long as the type stays. */
function put(map: Map<string, Value>, key: string, value: Value, budget: Budget): void {
  const earlier = map.get(key);
  if (earlier !== undefined && !sameType(typeOf(earlier, budget), typeOf(value, budget))) {
    throw failure(`the JSON has the key ${quote(key)} twice`, "Remove one of them.");
  }
  map.set(key, value);
}
