import assert from "node:assert/strict";
import { test } from "node:test";
import { checkCalls } from "../../src/expression/evaluate/check-calls.ts";
import { parseExpression, parseLoop, parseTemplate } from "../../src/expression/syntax/parse.ts";
import { references } from "../../src/expression/syntax/references.ts";
import { FUNCTIONS, marked, outcome, plain } from "./run.js";

test("a provider's function is refused by name", () => {
  const text = "provider::aws::arn_parse(x)";
  const fault = outcome(text);
  assert.deepEqual(
    [fault.code, marked(text, fault)],
    ["unsupported-syntax", "provider::aws::arn_parse"],
  );
});

test("a syntax error marks its place and knows the habits of other languages", () => {
  for (const [text, place, hint] of [
    ["a = 1", "=", /==/],
    ["a and b", "and", /&&/],
    ["a in b", "in", /contains/],
    ["'a'", "'", /double quotes/],
    ["${a}", "${", /leave out/],
    ["a[1:2]", ":", /slice/],
    ['"\\d"', "\\d", /backslash/],
    ["<<EOT a EOT", "<<EOT", /starts with \|/],
    ["<<-EOT\na\nEOF\n", "<<-EOT", /EOT on a line of its own/],
    ['"%{ for x in [] }"', "%{ for x in [] }", /endfor/],
    ['"a%{ else }"', "%{ else }", /Remove it/],
    ['"%{Time}"', "Time", /%%\{/],
    ['"${1 # one }', "1", /takes the \} with it/],
    ["{ a.b = 1 }", "a.b", /parentheses/],
  ]) {
    const fault = outcome(text);
    assert.deepEqual([fault.code, marked(text, fault)], ["expression-syntax", place]);
    assert.match(fault.hint, hint);
  }
});

test("a bare template keeps quotes and backslashes, and a lone expression keeps its type", () => {
  const options = { parse: parseTemplate, names: { n: 1 } };
  assert.equal(plain('a\\n"${n}" $${n}', options), 'a\\n"1" ${n}');
  assert.deepEqual(plain("${[n]}", options), [1]);
  assert.equal(plain(" ${n}", options), " 1");
  assert.equal(plain("", options), "");
});

test("in a string of the spec, a directive strips one line, and an interpolation every line", () => {
  const options = { parse: parseTemplate };
  assert.equal(plain("%{ for n in [1, 2] ~}\n  ${n}\n%{ endfor ~}\n", options), "  1\n  2\n");
  assert.equal(plain("a\n\n ${~ 1 ~}\n\n b", options), "a1b");
});

test("a heredoc may end with the text, or with the brace that it is wrapped in", () => {
  assert.equal(plain("<<EOT\na\nEOT"), "a\n");
  assert.equal(plain("${<<-EOT\n  EOT}\n  EOT}", { parse: parseTemplate }), "EOT}\n");
});

test("a loop has one name or two", () => {
  const names = ({ keyName, valueName }) => [keyName, valueName];
  assert.deepEqual(names(parseLoop("v in list")), [undefined, "v"]);
  assert.deepEqual(names(parseLoop("k, v in a.b")), ["k", "v"]);
  for (const text of ["v", "v of list", "a, b, c in list", "v in list if v"]) {
    assert.throws(() => parseLoop(text), { code: "expression-syntax" });
  }
});

test("references leave out the names that a for binds", () => {
  const text = '[for k, v in v.items : try(var["x"], k, v) if rows[*].id == other[k]]';
  const found = references(parseExpression(text)).map((use) => [
    marked(text, use),
    use.attribute,
    use.guarded,
  ]);
  assert.deepEqual(found, [
    ["v.items", "items", false],
    ['var["x"]', "x", true],
    ["rows", undefined, false],
    ["other", undefined, false],
  ]);
});

test("calls are checked without being evaluated", () => {
  const text = "[uper(a), uuid(), join(a), max(a...), upper(a, b, c...), constructor()]";
  const faults = checkCalls(parseExpression(text), FUNCTIONS);
  assert.deepEqual(
    faults.map((fault) => [fault.code, marked(text, fault)]),
    [
      ["unknown-function", "uper"],
      ["unknown-function", "uuid"],
      ["argument-count", "join(a)"],
      ["argument-count", "upper(a, b, c...)"],
      ["unknown-function", "constructor"],
    ],
  );
  assert.match(faults[0].hint, /"upper"/);
  assert.match(faults[1].message, /uuid is not offered, because its result is random/);
});
