import assert from "node:assert/strict";
import { test } from "node:test";
import { outcome, run } from "./run.js";

const COUNT = 20_000;
const ids = Array.from({ length: COUNT }, (_, index) => `host-${index}`);
const names = {
  ids,
  rows: ids.map((id) => new Map([["id", id]])),
  byId: new Map(ids.map((id) => [id, 1])),
  long: "a".repeat(1_000_000),
};

test("a value that would be too large is refused before it is made", () => {
  for (const text of [
    "range(1e15)",
    "range(0, 1, 1e-30)",
    "setproduct(ids, ids, ids)",
    "concat([for i in range(200) : ids]...)",
    'format("%999999999999s", "a")',
    'format("%.999999999999f", 1)',
    "join(long, ids)",
    'replace(long, "a", long)',
    'replace(substr(long, 0, 100), "/a/", long)',
    "jsonencode([for id in ids : long])",
    "{ (long) = 1 }",
    'regex(long, "a")',
    "1e999 * 1e999",
    'indent(1e15, "a")',
    'indent(1000, replace(long, "a", "\\n"))',
    "parseint(long, 16)",
    '"%{ for i in range(20) }${long}%{ endfor }"',
    'yamldecode("? ${long}\\n: 1")',
    "transpose({ a = [long] })",
  ]) {
    assert.equal(outcome(text, { names }).code, "limit-value-size", text);
  }
});

test("work that would take too long runs out of steps", () => {
  const aliases = `- &a0 []\n${Array.from({ length: 40 }, (_, n) => `- &a${n + 1} [*a${n}, *a${n}]\n`).join("")}`;
  const doubled = (seed) => `${"[for x in [".repeat(40)}${seed}${"] : [x, x]][0]".repeat(40)}`;
  const vastType = (seed) => doubled(seed).replaceAll("[x, x]", "slice(tolist([[x, x]]), 0, 0)");
  for (const text of [
    "[for a in ids : [for b in ids : 1]]",
    "[for a in ids : sha256(long)]",
    "[for a in ids : [for b in ids : try([][0], 1)]]",
    'regexall("a*b|a", substr(long, 0, 5000))',
    'regex("(abcdefghijklmnopqrstuvwxyz){1000}", "a")',
    '"%{ for a in ids }%{ for b in ids }%{ endfor }%{ endfor }"',
    'templatestring("%%{ for a in ids }%%{ for b in ids }%%{ endfor }%%{ endfor }", { ids = ids })',
    "templatestring(long, {})",
    "yamldecode(long)",
    `flatten(yamldecode(${JSON.stringify(aliases)}))`,
    "transpose({ for id in slice(ids, 0, 100) : id => ids })",
    ...[
      "setunion(ids)",
      "setsubtract(ids, ids)",
      "chunklist(ids, 1)",
      "matchkeys(ids, ids, ids)",
      "merge(byId, byId)",
      "tomap(byId)",
      "strrev(long)",
      'trim(long, "a")',
      "base64encode(long)",
      "urlencode(long)",
      "dirname(long)",
      "sort(ids)",
      'replace(long, "a", "")',
      'try(abs(ids...), "")',
    ].map((call) => `[for id in ids : length(${call})]`),
    `flatten(${doubled("[]")})`,
    `jsonencode(${doubled("1")})`,
    `toset(${doubled("1")})`,
    `${doubled("1")} == ${doubled("1")}`,
    `distinct([${doubled("1")}])`,
    `format("%v", ${doubled("1")})`,
    `true ? ${doubled("1")} : []`,
    `${vastType("1")} == ${vastType("1")}`,
    "sum(concat([1e999], range(1000)))",
    "range(0, 10000, 1 / 3)",
    "tolist(concat([for id in slice(ids, 0, 1000) : { (id) = 1 }], [1]))",
  ]) {
    assert.equal(outcome(text, { names, steps: 100_000 }).code, "limit-steps", text);
  }
});

test("deep nesting is refused", () => {
  for (const text of [
    `${"(".repeat(5000)}1${")".repeat(5000)}`,
    `${"!".repeat(5000)}true`,
    '"${'.repeat(5000),
    `1${" + 1".repeat(5000)}`,
    `ids${"[*]".repeat(5000)}`,
    `jsondecode("${"[".repeat(5000)}")`,
    `yamldecode("${"[".repeat(5000)}")`,
    `"${"%{ if true }".repeat(5000)}"`,
    "<<A\n${".repeat(5000),
  ]) {
    assert.equal(outcome(text, { names }).code, "limit-depth", text.slice(0, 20));
  }
});

test("repeats, groups and searches take a few steps an item", () => {
  for (const text of [
    "distinct(concat(ids, ids))",
    "distinct(concat(rows, rows))",
    "toset(concat(ids, ids))",
    "setintersection(ids, ids)",
    "matchkeys(ids, ids, ids)",
    "[for i, id in ids : [length(ids), element(ids, i), lookup(byId, id), slice(ids, i, i + 1)]]",
    '[for id in ids : templatestring("$${id}.example.com", { id = id })]',
    "{ for row in concat(rows, rows) : row.id => row... }",
    "[for id in ids : id if contains(ids, id)]",
    "[for id in ids : index(keys(byId), id)]",
  ]) {
    assert.equal(run(`length(${text})`, { names, steps: COUNT * 150 }), COUNT, text);
  }
});

test("a large value costs little where only a part of it is touched", () => {
  const typed = { ...names, map: run("tomap(byId)", { names }), set: run("toset(ids)", { names }) };
  for (const text of [
    'id == "" ? {} : map',
    "coalesce(null, map)",
    "toset(set)",
    "rows == [id]",
    "flatten([[byId], [map]])",
    "merge({ all = rows }, { id = id })",
    "startswith(long, id)",
  ]) {
    const loop = `length([for id in slice(ids, 0, 1000) : ${text}])`;
    assert.equal(run(loop, { names: typed, steps: 50_000 }), 1000, text);
  }
});
