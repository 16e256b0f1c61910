import assert from "node:assert/strict";
import { test } from "node:test";
import { positionAt } from "../../src/core/source.ts";
import { faultsOf, run, tablesOf } from "../support/engine.js";
import { errorOf, rowsOf, warningOf } from "./recipe.js";

/** Each diagnostic as its code, its place, and its related places. */
async function placesOf(spec, files) {
  const { diagnostics } = await run(spec, { files });
  const place = ({ at }) => `${at.source.name}:${positionAt(at.source, at.start).line}`;
  return diagnostics.map((found) => [found.code, ...[found, ...(found.related ?? [])].map(place)]);
}

const HOSTS =
  "hosts:\n  - { name: web, disks: [a, b] }\n  - { name: db, disks: [a] }\n  - { name: web, disks: [a, b] }\n";

test("a collision names both source lines", async () => {
  const spec = `${HOSTS}tables:\n  t:\n    each: host in hosts\n    key: \${host.name}\n`;
  assert.deepEqual(await placesOf(spec), [["duplicate-row", "spec.yaml:4", "spec.yaml:2"]]);
});

test("so does one in a CSV file, between two recipes, or from a separator in a key", async () => {
  const csv = "load: { hosts: a.csv }\ntables:\n  t:\n    each: h in hosts\n    key: ${h.name}\n";
  assert.deepEqual(await placesOf(csv, { "a.csv": 'name,note\nweb,"a\nb"\ndb,\nweb,\n' }), [
    ["duplicate-row", "a.csv:5", "a.csv:2"],
  ]);
  const union =
    "a: { web: 1 }\nb: { web: 2 }\ntables:\n  t: [{ each: v in a }, { each: v in b }]\n";
  assert.deepEqual(await placesOf(union), [["duplicate-row", "spec.yaml:2", "spec.yaml:1"]]);
  const slash = "m:\n  a: [b/c]\n  a/b: [c]\ntables:\n  t: { each: [list in m, v in list] }\n";
  assert.deepEqual(await placesOf(slash), [["duplicate-row", "spec.yaml:3", "spec.yaml:2"]]);
});

test("a collision of items that are written nowhere names the items", async () => {
  const { message } = await errorOf({ each: "i in range(3)", key: "${i % 2}" });
  assert.equal(message, 'two rows have the key "0": one for i = 0, and one for i = 2');
});

test("group lists the rows of a key in the order of the loops, even if there is one", async () => {
  const recipe = { each: "i in [3, 2, 1]", key: "${i % 2}", value: "${i}", duplicates: "group" };
  assert.deepEqual(await rowsOf(recipe), { 0: [2], 1: [3, 1] });
  const { message } = await errorOf({ ...recipe, shard: "${i}" });
  assert.match(message, /not the same shard/);
});

test("allow_equal takes only equal rows", async () => {
  const recipe = { each: "x in list", key: "${x.id}", duplicates: "allow_equal" };
  const list = [
    { id: "a", n: 1 },
    { n: 1, id: "a" },
  ];
  assert.deepEqual(await rowsOf(recipe, { list }), { a: { id: "a", n: 1 } });
  const { code } = await errorOf(recipe, { list: [...list, { id: "a", n: "1" }] });
  assert.equal(code, "duplicate-row");
});

test("an item of a list that is no scalar needs a key, and the hint offers one", async () => {
  for (const [item, hint] of [
    [{ size: 1, name: "a" }, /key: \$\{x\.name\}/],
    [{ "Host Name": "a" }, /key: \$\{x\["Host Name"\]\}/],
    [["a"], /key: \$\{x\[0\]\}/],
    [null, /x != null/],
  ]) {
    const error = await errorOf({ each: "x in list" }, { list: [item] });
    assert.equal(error.code, "invalid-key");
    assert.match(error.hint, hint);
  }
});

test("a null or non-scalar key or shard is an error that shows the item", async () => {
  for (const field of ["key", "shard"]) {
    for (const id of ["null", "[1]", "{ a: 1 }"]) {
      const data = `m:\n  a: { id: 1 }\n  b: { id: ${id} }\n`;
      const spec = `${data}tables:\n  t:\n    each: v in m\n    ${field}: \${v.id}\n`;
      assert.deepEqual(await placesOf(spec), [["invalid-key", "spec.yaml:7", "spec.yaml:3"]]);
    }
  }
});

test("a key that lacks its ${ } or ends in a line break gets a warning", async () => {
  for (const key of ["host.name", "host", "${host.name}\n"]) {
    const { code } = await warningOf({ each: "host in hosts", key }, { hosts: [{ name: "a" }] });
    assert.equal(code, "invalid-key", key);
  }
});

test("an empty key is a warning at its item", async () => {
  const spec = 'list:\n  - a\n  - ""\ntables:\n  t: { each: v in list }\n';
  assert.deepEqual(await faultsOf(spec), ['empty-key spec.yaml:3 ""']);
});

const [COMPOSED, DECOMPOSED] = ["\u00e9", "e\u0301"];

test("keys are in NFC, however they are put together", async () => {
  const { code } = await errorOf({ each: "v in list" }, { list: [COMPOSED, DECOMPOSED] });
  assert.equal(code, "duplicate-row");
  const each = ['a in ["e"]', "b in marks"];
  for (const fields of [{ separator: "" }, { key: "${a}${b}" }, { key: DECOMPOSED }]) {
    const rows = await rowsOf({ each, value: 1, ...fields }, { marks: ["\u0301"] });
    assert.deepEqual(rows, { [COMPOSED]: 1 });
  }
});

test("names, variables and the rows of port tables are in NFC too", async () => {
  const data = { [DECOMPOSED]: [1], ethernet_interfaces: { e1: { description: DECOMPOSED } } };
  const recipe = {
    each: [`i${DECOMPOSED} in ${DECOMPOSED}`, "port in table.ethernet_interfaces"],
    where: `port.description == "${COMPOSED}" && var.v == "${COMPOSED}"`,
    value: `\${i${COMPOSED}}`,
  };
  assert.deepEqual(await rowsOf(recipe, data, { vars: { v: DECOMPOSED } }), { "1/e1": 1 });
});

test("the names on JavaScript's objects are ordinary keys, names and fields", async () => {
  const spec = `
constructor: { __proto__: { toString: [valueOf] } }
tables:
  toString:
    each: [__proto__ in constructor, hasOwnProperty in __proto__.toString]
    set: { __proto__: 1 }
  valueOf: { each: row in table.toString, value: "\${row.__proto__}" }
`;
  assert.equal(
    JSON.stringify(await tablesOf(spec)),
    '{"toString":{"__proto__/valueOf":{"__proto__":1,"__proto___key":"__proto__","hasOwnProperty":"valueOf"}},"valueOf":{"__proto__/valueOf":1}}',
  );
  for (const [collection, code] of [
    ["constructor", "unknown-name"],
    ["table.constructor", "unknown-table"],
    ["var.__proto__", "unknown-variable"],
    ["valueOf()", "unknown-function"],
    ["{}.constructor", "missing-attribute"],
  ])
    assert.equal((await errorOf({ each: `v in ${collection}` })).code, code);
});
