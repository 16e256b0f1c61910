import assert from "node:assert/strict";
import { test } from "node:test";
import { Fault } from "../../src/core/diagnostics/fault.ts";
import { toJson } from "../../src/core/json.ts";
import { outcome } from "./run.js";

/** The differences that docs/reference/expressions.md lists: an expression, and its JSON or fault code. */
const DIFFERENCES = [
  ["length(range(5000))", "5000"],
  ["false && {}.a", "false"],
  ["true || null", "true"],
  ['element(["a", "b"], -1)', '"b"'],
  ['format("%v", null)', '"null"'],
  ["{ a = 1 +\n2 }", '{"a":3}'],
  ["1 / 0 > 1", "evaluation-failed"],
  ['tonumber("Inf") > 1', "evaluation-failed"],
  ['tonumber("1p2")', "evaluation-failed"],
  ["1e1001", "limit-value-size"],
  ['"${0 * -1}x"', '"0x"'],
  ['length("a") / length("abc") == 1 / 3', "true"],
  ["coalesce(tostring(null), 1)", "1"],
  ['true ? [1] : [for x in ["a", []] : upper(x)]', "[1]"],
  ["[for x in [] : x if null]", "[]"],
  ["true ? [] : range(1e9)", "limit-value-size"],
  ['cidrsubnet("10.0.0.0/8", 8, -1)', "evaluation-failed"],
  ['cidrsubnet("10.0.0.0/8", -1, 0)', "evaluation-failed"],
  ['cidrhost("fd00::/120", 18446744073709551617)', "evaluation-failed"],
  ['cidrhost("::ffff:10.0.0.0/104", 1)', "evaluation-failed"],
  ['jsondecode("1 ]")', "evaluation-failed"],
  ['jsondecode("{\\"a\\": 1, \\"a\\": \\"2\\"}")', "evaluation-failed"],
  ['jsondecode("{\\"e\\\\u0301\\": 1}")', '{"é":1}'],
  ["merge(null, [])", "evaluation-failed"],
  ['try(regex("(?P<a>x)|(?P<a>y)", "x"), 1)', "unsupported-syntax"],
  ["issensitive(sensitive(1))", "false"],
  ["pow(2, 64)", "18446744073709551616"],
  ["pow(2, 0.5) + 1 == 1.4142135623730951 + 1", "true"],
  ['yamldecode("[a:]")', '[{"a":null}]'],
  ["log(0, 2) < 1", "evaluation-failed"],
  ['templatestring("$${a}", { a = 1 })', '"1"'],
  ['cidrsubnets("0.0.0.0/0", 1, 1)', '["0.0.0.0/1","128.0.0.0/1"]'],
  ['cidrnetmask("::ffff:10.0.0.0/104")', "evaluation-failed"],
  ['try(yamldecode(".inf"), 1)', "limit-value-size"],
  ['try(textencodebase64("a", "Shift_JIS"), 1)', "unsupported-syntax"],
  ["tomap({ a = [1], b = toset([]) })", "evaluation-failed"],
  ["try(upper(), 1)", "argument-count"],
];

for (const [expression, expected] of DIFFERENCES) {
  test(`unlike in Terraform, ${JSON.stringify(expression)} gives ${expected}`, () => {
    const result = outcome(expression);
    assert.equal(result instanceof Fault ? result.code : toJson(result), expected);
  });
}
