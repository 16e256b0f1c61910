import assert from "node:assert/strict";
import { test } from "node:test";
import { textOf } from "../../src/core/source.ts";
import { faultsOf, tablesOf } from "../support/engine.js";
import { errorOf, rowsOf, specOf, warningOf } from "./recipe.js";

const networks = {
  prod: { region: "eu", subnets: { b: { size: 24 }, a: { size: 25, tags: { tier: "web" } } } },
  dev: { region: "us", subnets: { a: { size: 26 } } },
};
const NESTED = ["network in networks", "subnet in network.subnets"];

test("by default a row has the innermost item's fields and each map's key", async () => {
  assert.deepEqual(await rowsOf({ each: NESTED }, { networks }), {
    "dev/a": { network_key: "dev", subnet_key: "a", size: 26 },
    "prod/a": { network_key: "prod", subnet_key: "a", size: 25, tags: { tier: "web" } },
    "prod/b": { network_key: "prod", subnet_key: "b", size: 24 },
  });
});

test("a scalar item is a field, and in a list it is the key too", async () => {
  const each = ["size in {small = 1}", 'zone in ["a", 2, true]'];
  assert.deepEqual(await rowsOf({ each, separator: "." }), {
    "small.a": { size_key: "small", size: 1, zone: "a" },
    "small.2": { size_key: "small", size: 1, zone: 2 },
    "small.true": { size_key: "small", size: 1, zone: true },
  });
  assert.deepEqual(await rowsOf({ each: "_ in [0]", key: "only" }), { only: {} });
});

test("a field that a loop adds never replaces one of the item", async () => {
  const each = "host in hosts";
  const { code } = await errorOf({ each }, { hosts: { web: { host_key: "ssh-ed25519" } } });
  assert.equal(code, "field-collision");
  const { marked, related } = await errorOf(
    { each: ["zone in [1]", each] },
    { hosts: { web: { zone: "b" } } },
  );
  assert.deepEqual([marked, textOf(related[0].at)], ["zone in [1]", '"web"']);
  const rows = await rowsOf({ each }, { hosts: { web: { host_key: "web" } } });
  assert.deepEqual(rows, { web: { host_key: "web" } });
});

test("a loop's first name is the key of a map, the index in a list, the item of a set", async () => {
  const keysIn = (collection) =>
    rowsOf({ each: `k, v in ${collection}`, key: "all", value: "${k}", duplicates: "group" });
  assert.deepEqual(await keysIn("{b = 1, a10 = 1, a9 = 1, B = 1}"), {
    all: ["B", "a10", "a9", "b"],
  });
  assert.deepEqual(await keysIn('["b", "a"]'), { all: [0, 1] });
  assert.deepEqual(await keysIn('toset(["b", "a"])'), { all: ["a", "b"] });
});

test("a loop over null gives no rows, and one over a scalar is an error", async () => {
  assert.deepEqual(await rowsOf({ each: "x in nothing" }, { nothing: null }), {});
  const { code, marked, hint } = await errorOf({ each: "i in copies" }, { copies: 3 });
  assert.deepEqual([code, marked], ["evaluation-failed", "copies"]);
  assert.match(hint, /range\(n\)/);
});

test("let names use each other, in any order, and only when they are used", async () => {
  const recipe = {
    each: "i in [0, 2]",
    let: { label: "1/${i} is ${half}", half: "${1 / i}", pair: ["${i}", { half: "${half}" }] },
    where: "i != 0",
    value: { label: "${label}", pair: "${pair}" },
  };
  assert.deepEqual(await rowsOf(recipe), { 2: { label: "1/2 is 0.5", pair: [2, { half: 0.5 }] } });
});

test("a loop may use a let of the loops before it, but not of those after", async () => {
  const lets = { twice: "${[i, i * 2]}" };
  const rows = await rowsOf({ each: ["i in [1, 5]", "j in twice"], let: lets, value: "${j}" });
  assert.deepEqual(rows, { "1/1": 1, "1/2": 2, "5/5": 5, "5/10": 10 });
  const { code, marked } = await errorOf({ each: ["j in twice", "i in [1]"], let: lets });
  assert.deepEqual([code, marked], ["unknown-name", "twice"]);
});

test("where keeps the rows for which it is true, and must be a bool", async () => {
  const each = "i in range(4)";
  for (const where of ["i % 2 == 1", "${i % 2 == 1}"])
    assert.deepEqual(await rowsOf({ each, where, value: "${i}" }), { 1: 1, 3: 3 });
  const cells = 'v in ["true", "1", "false", "0"]';
  assert.deepEqual(await rowsOf({ each: cells, where: "v", value: 0 }), { true: 0, 1: 0 });
  assert.deepEqual(await rowsOf({ each, where: false }), {});
  for (const where of ["i", "null", '"yes"'])
    assert.match((await errorOf({ each: "i in [1]", where })).message, /must be true or false/);
});

test("where warns if it compares a string with a number or bool, and goes on as Terraform does", async () => {
  const data = { hosts: { web: { rack: "7", up: "true" } } };
  for (const [where, convert] of [
    ["host.rack == 7", /tonumber/],
    ["7 != host.rack", /tonumber/],
    ["host.up == true", /tobool/],
    ["contains([6, 7], host.rack)", /tonumber/],
    ["try(host.rack == 7, false)", /tonumber/],
    ["in_rack", /tonumber/],
  ]) {
    const recipe = { each: "host in hosts", let: { in_rack: "${host.rack == 7}" }, where };
    const { code, hint } = await warningOf(recipe, data);
    assert.equal(code, "mixed-comparison", where);
    assert.match(hint, convert);
  }
  const mixed = { each: 'port in [80, "all", 443]', where: "port != 80", value: 0 };
  assert.deepEqual(await rowsOf(mixed), { all: 0, 443: 0 });
  const where = "tonumber(host.rack) == 7 && host.up != null";
  const rows = await rowsOf({ each: "host in hosts", where, value: "${host.rack == 7}" }, data);
  assert.deepEqual(rows, { web: false });
});

test("value is any value, whose strings and keys are templates", async () => {
  const value = { n: "${i}", text: "#${i}", "k${i}": ["${[i]}", 1.5, null], sh: "$${HOME}" };
  assert.deepEqual(await rowsOf({ each: "i in [7]", value }), {
    7: { n: 7, text: "#7", k7: [[7], 1.5, null], sh: "${HOME}" },
  });
  const { code } = await errorOf({ each: "i in [7]", value: { k7: 1, "k${i}": 2 } });
  assert.equal(code, "field-collision");
});

test("defaults merge deeply beneath the row, and set replaces the fields that it names", async () => {
  const recipe = {
    each: "host in hosts",
    defaults: { size: "small", zone: "a", tags: { team: "ops" }, disks: [1, 2], boot: { gb: 8 } },
    set: { tags: { port: "${host.port}" }, port: 22, size: null },
  };
  const hosts = {
    web: { zone: null, port: 80, tags: { tier: "front" }, disks: [3], boot: { ssd: true } },
  };
  assert.deepEqual((await rowsOf(recipe, { hosts })).web, {
    host_key: "web",
    size: null,
    zone: "a",
    port: 22,
    boot: { gb: 8, ssd: true },
    tags: { port: 80 },
    disks: [3],
  });
  const { message } = await errorOf({ each: "i in [1]", value: "${i}", set: { a: 1 } });
  assert.match(message, /the row is a number/);
});

test("a null field is one that is not set, as Terraform sends it", async () => {
  const unset = [
    "let",
    "where",
    "key",
    "separator",
    "value",
    "defaults",
    "set",
    "duplicates",
    "shard",
  ];
  const recipe = Object.fromEntries(unset.map((name) => [name, null]));
  assert.deepEqual(await rowsOf({ ...recipe, each: "i in [1]" }), { 1: { i: 1 } });
});

test("data and variables are never evaluated", async () => {
  const text = "${1 / 0} %{ if }";
  const recipe = { each: "x in list", set: { both: "${x}|${var.v}" } };
  assert.deepEqual(await rowsOf(recipe, { list: [text] }, { vars: { v: text } }), {
    [text]: { x: text, both: `${text}|${text}` },
  });
});

test("the caller's variables lie on top of the defaults", async () => {
  const recipe = { each: "i in [0]", value: "${var.site}" };
  const data = { vars: { site: { name: "lab", floor: 1 } } };
  const rows = await rowsOf(recipe, data, { vars: { site: { floor: 2, name: null } } });
  assert.deepEqual(rows, { 0: { name: "lab", floor: 2 } });
});

test("shard gives a view whose row keys stay whole", async () => {
  const spec = specOf({
    networks,
    tables: { t: { each: NESTED, value: 1, shard: "${network.region}" } },
  });
  assert.deepEqual(await tablesOf(spec, { tables: ["t.shards"] }), {
    "t.shards": { eu: { "prod/a": 1, "prod/b": 1 }, us: { "dev/a": 1 } },
  });
  assert.deepEqual(Object.keys(await tablesOf(spec)), ["t"]);
  const unsharded = specOf({ tables: { t: { each: "i in [1]" } } });
  assert.deepEqual(await faultsOf(unsharded, { tables: ["t.shards"] }), ["unknown-table <test>:1"]);
});

test("ports, vlans, unfold, compress and deepmerge work on any data", async () => {
  const data = {
    vlan_names: { voice: "7-8" },
    jacks: { "A1-A3": { poe: false, room: 1 }, A3: { poe: true } },
  };
  const value = [
    '${ports("A1-A3,!A2")}',
    '${vlans([9, "voice"])}',
    '${compress(vlans("1-2,5-7"), 3)}',
    "${unfold(jacks).A3}",
    "${deepmerge({a = {b = 1}}, null, {a = {b = null, c = 2}})}",
  ];
  assert.deepEqual(await rowsOf({ each: "_ in [0]", value }, data), {
    0: [["A1", "A3"], [7, 8, 9], "1,2,5-7", { poe: true, room: 1 }, { a: { b: 1, c: 2 } }],
  });
});

test("a fault in an unfolded map stands at its selector, even inside try", async () => {
  const spec = (jacks) =>
    `tf-unfold: 2\ndata:\n jacks:\n${jacks}tables:\n  t:\n    each: j in try(unfold(jacks), {})\n`;
  assert.deepEqual(await faultsOf(spec("  A1-A2: { a: 1 }\n  A2-A3: { a: 2 }\n")), [
    "overlap-conflict spec.yaml:5 a",
  ]);
  assert.deepEqual(await faultsOf(spec("  A4-A1: {}\n")), ["invalid-selector spec.yaml:4 A4-A1"]);
});
