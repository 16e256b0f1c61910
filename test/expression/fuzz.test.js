import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { Decimal } from "../../src/core/decimal.ts";
import { Fault } from "../../src/core/diagnostics/fault.ts";
import { isList, isMap } from "../../src/core/value.ts";
import { parseExpression, parseLoop, parseTemplate } from "../../src/expression/syntax/parse.ts";
import { FUNCTION_CASES } from "./function-cases.js";
import { FUNCTIONS, outcome } from "./run.js";
import { SYNTAX_CASES, TEMPLATE_CASES } from "./syntax-cases.js";

const TOKEN = fc.constantFrom(
  ...'( ) [ ] { } " ${ %{ $ ~ \\ \\u . ... , : ? = => == && ! - * / /* # << <<A\n A\n ~} endif :: for in if x 0 1e999 null'.split(
    " ",
  ),
  ..." \n\0é\u0301😀\ud800",
);
const PARSER = fc.constantFrom(
  parseExpression,
  parseTemplate,
  (text) => parseLoop(text).collection,
);
const ARGUMENT = fc.constantFrom(
  ...`null true 0 -1 2 0.5 1e18 -1e30 1e999 1e-999 "" "a" "1" "%s" "%9999d" "/(/" "/a*/" "::/0" "utf-16" "1h" "2020-01-01T00:00:00Z" "😀"
    [] [null] [1,"a"] [[],{}] [1e999,1e999] {} {a=null} toset([1]) range(3) x`.split(/\s+/),
);

function isValue(value) {
  if (isList(value)) return value.every(isValue);
  if (isMap(value))
    return [...value].every(([key, item]) => typeof key === "string" && isValue(item));
  if (typeof value === "number") return Number.isSafeInteger(value) && !Object.is(value, -0);
  if (value instanceof Decimal) return /^-?\d+(\.\d*[1-9])?$/.test(value.text);
  return value === null || typeof value === "string" || typeof value === "boolean";
}

/** The step limit stands in for a clock: a loop that paid no steps would hang the test. */
function assertEnds(text, parse) {
  const result = outcome(text, { parse, names: { x: [new Map([["x", 1]])] }, steps: 100_000 });
  if (!(result instanceof Fault)) return assert.ok(isValue(result));
  const { start, end } = result.range;
  assert.ok(start >= 0 && start <= end && end <= text.length, `${start} to ${end}`);
  assert.doesNotMatch(`${result.message} ${result.hint}`, /undefined|NaN|\[object/);
}

const RUNS = { seed: 1, numRuns: 5000 };

test("any run of tokens ends in a value or a fault", () => {
  const text = fc.array(TOKEN, { maxLength: 12 }).map((tokens) => tokens.join(""));
  fc.assert(fc.property(text, PARSER, assertEnds), RUNS);
});

test("any edit of a sound expression ends in a value or a fault", () => {
  const text = fc
    .tuple(
      fc.constantFrom(...FUNCTION_CASES, ...SYNTAX_CASES, ...TEMPLATE_CASES),
      fc.nat(),
      fc.nat(3),
      TOKEN,
    )
    .map(([sound, place, removed, token]) => {
      const start = place % sound.length;
      return sound.slice(0, start) + token + sound.slice(start + removed);
    });
  fc.assert(fc.property(text, fc.constant(parseExpression), assertEnds), RUNS);
});

test("any call ends in a value or a fault", () => {
  const text = fc
    .constantFrom(...FUNCTIONS.values())
    .chain(({ name, parameters }) =>
      fc
        .array(ARGUMENT, { minLength: parameters.length, maxLength: parameters.length + 1 })
        .map((args) => `${name}(${args.join(", ")})`),
    );
  fc.assert(fc.property(text, fc.constant(parseExpression), assertEnds), RUNS);
});
