// How the styles of YAML strings are read as code.
import assert from "node:assert/strict";
import { test } from "node:test";
import { faultsOf, tablesOf } from "../support/engine.js";
import { rowsOf, warningOf } from "./recipe.js";

const spec = (lines) => `tf-unfold: 2
data:
  hosts:
    web: { enabled: true, env: prod }
    test: { enabled: true, env: "#dev" }
tables:
  t:
    each: host in hosts
    ${lines}
`;
const rowsWith = async (lines) => (await tablesOf(spec(lines), { strict: true })).t;

test("a block that is one ${ } is the value of its expression", async () => {
  for (const style of [">", "|", "|+", "|-"]) {
    const lines = `let:
      tier: ${style}
        \${host.env == "prod" ? ["edge"] : []}

    where: length(tier) == 1
    value: \${tier}`;
    assert.deepEqual(await rowsWith(lines), { web: ["edge"] }, style);
  }
});

test("any other block, and a line break that is spelt out, stay text", async () => {
  for (const [value, text] of [
    ["|\n      ${host.env}${1}", "prod1\n"],
    ["|\n      env=${host.env}", "env=prod\n"],
    ['"${host.env}\\n"', "prod\n"],
  ])
    assert.equal((await rowsWith(`value: ${value}`)).web, text);
});

test("a comment ends with its line, although YAML folds the lines", async () => {
  for (const where of [
    '>-\n      host.enabled  # not retired\n      && host.env == "prod"',
    '>\n      host.enabled // a "quote, a { and a #\n      # another\n      && host.env == "prod"',
    "'host.enabled # it''s up\n      && host.env == \"prod\"'",
    'host.enabled // plain\n      && host.env == "prod"',
    '>-\n      host.env != "#dev" /* # */ && "a #\n      b" == "a # b"',
    '>-\n      ${host.enabled # wrapped\n      && host.env == "prod"}',
  ])
    assert.deepEqual(Object.keys(await rowsWith(`where: ${where}`)), ["web"], where);
  const text = "value: >-\n      see #1 at https://example.com\n      ${1 # one\n      + 1} now";
  assert.equal((await rowsWith(text)).web, "see #1 at https://example.com 2 now");
  assert.deepEqual(await faultsOf(spec("where: >-\n      true # a comment\n      && nope")), [
    "unknown-name spec.yaml:11 nope",
  ]);
});

test("text that names a value gets a warning, whose hints both work", async () => {
  const data = { subnets: { a: { cidr: "10.0.0.0/8" } }, vars: { zone: "b" }, locals: { id: 7 } };
  const recipe = (field) => ({ each: "subnet in subnets", value: { field } });
  for (const [text, value] of [
    ["subnet.cidr", "10.0.0.0/8"],
    ["var.zone", "b"],
    ["local.id", 7],
  ]) {
    const { code, hint } = await warningOf(recipe(text), data);
    assert.equal(code, "missing-interpolation");
    const rows = hint
      .match(/\$\{.*?\}/g)
      .map((offered) => rowsOf(recipe(offered), data, { strict: true }));
    assert.deepEqual(await Promise.all(rows), [{ a: { field: value } }, { a: { field: text } }]);
  }
  for (const text of ["subnet", "subnet.example.com", "local.example.com"])
    assert.deepEqual(await rowsOf(recipe(text), data, { strict: true }), { a: { field: text } });
});
