import assert from "node:assert/strict";
import { test } from "node:test";
import { FUNCTIONS, marked, outcome, plain, run } from "./run.js";

test("each example in the function table gives the result that it shows", () => {
  for (const { name, example } of FUNCTIONS.values()) {
    assert.ok(example[0].includes(`${name}(`), name);
    assert.deepEqual(plain(example[0]), plain(example[1]), name);
  }
});

test("a fault marks the part of the expression that is wrong", () => {
  const names = { host: new Map([["name", "a"]]) };
  for (const [text, code, place] of [
    ["upper(host.nmae)", "missing-attribute", "nmae"],
    ['host["id"]', "missing-attribute", '"id"'],
    ["1 + hots", "unknown-name", "hots"],
    ["1 + host.name", "evaluation-failed", "host.name"],
    ['"a${host}"', "evaluation-failed", "host"],
    ['substr("a", 0.5, 1)', "evaluation-failed", "0.5"],
    ['[cidrhost("x", 1)]', "evaluation-failed", 'cidrhost("x", 1)'],
    ["try(host.a, host.b)", "evaluation-failed", "try(host.a, host.b)"],
  ]) {
    const fault = outcome(text, { names });
    assert.deepEqual([fault.code, marked(text, fault)], [code, place]);
  }
  assert.match(outcome("host.nmae", { names }).hint, /Did you mean "name"/);
  assert.match(outcome('host.name + "-b"', { names }).hint, /To join text/);
});

test("try and can catch no mistake in the expression itself, and no limit", () => {
  for (const [inner, code] of [
    ["nothing", "unknown-name"],
    ["nothing()", "unknown-function"],
    ['"1" == 1', "mixed-comparison"],
    ["range(1e9)", "limit-value-size"],
    ["range(100000)", "limit-steps"],
  ]) {
    for (const text of [`try(${inner}, 1)`, `can(${inner})`]) {
      assert.equal(outcome(text, { steps: 10_000, strictEquality: true }).code, code, text);
    }
  }
});

test("strict equality refuses only a string beside a number or bool", () => {
  const options = { strictEquality: true };
  assert.match(outcome('1 != "1"', options).hint, /tonumber/);
  assert.match(outcome('"true" == true', options).hint, /tobool/);
  assert.deepEqual(plain('["a" == null, "a" == "a", 1 == true]', options), [false, true, false]);
});

test("data is never evaluated", () => {
  assert.equal(plain('"${a}!"', { names: { a: "${1 + 1}" } }), "${1 + 1}!");
});

test("a conditional whose results have no common type names the parts that differ", () => {
  for (const [text, reason] of [
    ["true ? 1 : []", "one is a number, and the other a list"],
    ["true ? { a = 1 } : { a = [] }", '"a" is a number in one, and a list in the other'],
    ["true ? [] : [1, {}]", '"[0]" is a number, and "[1]" is a map'],
    [
      'false ? {} : { web = { cpus = 1, name = "w" }, db = { cpus = 2, disks = [] } }',
      'the maps differ in the fields "name", "disks", so all their values need one type, but "web.cpus" is a number, and "db.disks" is a list',
    ],
  ]) {
    assert.equal(outcome(text).message, `the results of ? : have no type in common: ${reason}`);
    assert.doesNotMatch(outcome(text).hint, /null/);
  }
  const names = { jobs: run("{ a = 1, b = [] }") };
  assert.match(outcome("jobs == null ? {} : jobs", { names }).hint, /over null .* needs no guard/);
});
