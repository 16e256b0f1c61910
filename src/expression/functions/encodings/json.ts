import { visit } from "jsonc-parser";
import { Fault } from "../../../core/diagnostics/fault.ts";
import { quote } from "../../../core/diagnostics/suggest.ts";
import { toJson } from "../../../core/json.ts";
import { LIMITS } from "../../../core/limits.ts";
import type { Value } from "../../../core/value.ts";
import {
  type Budget,
  checkItems,
  checkKey,
  checkLength,
  priceOfMaking,
} from "../../evaluate/budget.ts";
import { failure } from "../../evaluate/failure.ts";
import { asNumber } from "../../types/primitives.ts";
import { normalize } from "../../types/strings.ts";
import { sameType, typeOf } from "../../types/type.ts";

/** Go escapes these so that JSON is safe inside HTML. */
const UNSAFE = /[<>&\u2028\u2029]/g;

/** JSON as Terraform writes it. */
export function encodeJson(value: Value, budget: Budget): string {
  let length = 0;
  const json = toJson(value, (total) => {
    checkLength(total);
    budget.spend(2 + (total - length) / 16);
    length = total;
  });
  const escaped = json.replace(UNSAFE, (character) => {
    length += 5;
    checkLength(length);
    return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  });
  return normalize(escaped);
}

/** `JSON.parse` would round long numbers, so the values are built from the parser's events. */
export function decodeJson(text: string, budget: Budget): Value {
  const root: Value[] = [];
  const open: { content: Value[] | Map<string, Value>; key: string }[] = [];
  let current: (typeof open)[number] = { content: root, key: "" };

  const clean = (string: string) => normalize(string.replace(/\p{Cs}/gu, "\ufffd"));
  const add = (value: Value) => {
    budget.spend(3 + priceOfMaking(value));
    const { content, key } = current;
    checkItems(Array.isArray(content) ? content.push(value) : put(content, key, value, budget));
  };
  const begin = (content: typeof current.content) => {
    if (open.push(current) > LIMITS.depth) {
      const message = `the JSON is nested more than ${LIMITS.depth} levels deep`;
      throw new Fault("limit-depth", message, "Use fewer levels.");
    }
    current = { content, key: "" };
  };
  const end = () => {
    const { content } = current;
    current = open.pop() ?? current;
    add(content);
  };

  visit(
    text,
    {
      onObjectBegin: () => begin(new Map()),
      onArrayBegin: () => begin([]),
      onObjectEnd: end,
      onArrayEnd: end,
      onObjectProperty(name) {
        current.key = checkKey(clean(name));
      },
      onLiteralValue(value: string | number | boolean | null, offset, length) {
        if (typeof value !== "number") add(typeof value === "string" ? clean(value) : value);
        else add(asNumber(text.slice(offset, offset + length), "a number in JSON"));
      },
      onError(_code, offset) {
        const place = offset < text.length ? quote(text.slice(offset, offset + 20)) : "its end";
        const hint =
          "Keys and text need double quotes, and JSON has no comments or trailing commas.";
        throw failure(`the string is not valid JSON at ${place}`, hint);
      },
    },
    { disallowComments: true },
  );
  return root[0] ?? null;
}

/** Gives the new size. A repeated key takes its last value, as long as the type stays. */
function put(map: Map<string, Value>, key: string, value: Value, budget: Budget): number {
  const earlier = map.get(key);
  if (earlier !== undefined && !sameType(typeOf(earlier, budget), typeOf(value, budget), budget)) {
    throw failure(`the JSON has the key ${quote(key)} twice`, "Remove one of them.");
  }
  return map.set(key, value).size;
}
