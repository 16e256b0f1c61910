// Unions, and tables that read tables.
import assert from "node:assert/strict";
import { test } from "node:test";
import { run, tablesOf } from "../support/engine.js";
import { errorOf, rowsOf, specOf } from "./recipe.js";

test("a list of recipes is their union, with rows of unlike shapes", async () => {
  const union = [
    { each: "i in [1]", value: { n: "${i}" } },
    { each: "i in []" },
    { each: 'v in ["a"]', value: ["${v}"] },
  ];
  assert.deepEqual(await rowsOf(union), { 1: { n: 1 }, a: ["a"] });
});

test("duplicates and having a shard hold for a whole union", async () => {
  const [one, two] = [1, 2].map((value) => ({ each: "i in [0]", value }));
  assert.deepEqual(await rowsOf([{ ...one, duplicates: "group" }, two]), { 0: [1, 2] });
  const unlike = [
    { ...one, duplicates: "group" },
    { ...two, duplicates: "error" },
  ];
  assert.equal((await errorOf(unlike)).code, "invalid-value");
  assert.equal((await errorOf([{ ...one, shard: "s" }, two])).code, "missing-field");
});

test("a table reads another, whichever is written first, with its groups as lists", async () => {
  const tables = {
    a: { each: "k, rows in table.b", value: '${sum(rows)} of ${length(table["b"])}' },
    b: { each: "i in range(5)", key: "${i % 2}", value: "${i}", duplicates: "group" },
  };
  assert.deepEqual(await tablesOf(specOf({ tables }), { tables: ["a"] }), {
    a: { 0: "6 of 2", 1: "4 of 2" },
  });
});

test("a recipe reads the port tables, but not the port sections", async () => {
  const data = {
    ethernet_interfaces: { "e1-e2": { mtu: 9000 } },
    bridge_interfaces: { br: { members: { "e1-e2": { mode: "trunk", trunk: { vlans: "5-6" } } } } },
  };
  const recipe = {
    each: "row in table.port_vlans",
    where: "row.vlan_id == 6",
    key: "${row.interface}.${row.vlan_id}",
    value: "${table.ethernet_interfaces[row.interface].mtu}",
  };
  assert.deepEqual(await rowsOf(recipe, data), { "e1.6": 9000, "e2.6": 9000 });
  assert.equal((await errorOf({ each: "row in table.port_vlans" })).code, "unknown-table");
  for (const name of ["ethernet_interfaces", "bridge_interfaces"])
    assert.equal(
      (await errorOf({ each: `v in ${name}` }, data)).hint,
      `Did you mean table.${name}?`,
    );
});

test("the names of expressions and of built-in tables are reserved", async () => {
  for (const name of ["var", "local", "table", "device", "port", "vlan"])
    assert.equal((await errorOf({ each: "i in []" }, { [name]: 1 })).code, "reserved-name", name);
  for (const name of ["port_vlans", "vlans", "links", "routeros_x", "iosxe_x", "junos_x"]) {
    const { diagnostics } = await run(specOf({ tables: { [name]: { each: "i in []" } } }));
    assert.deepEqual(
      diagnostics.map(({ code }) => code),
      ["reserved-name"],
      name,
    );
  }
});

test("a fault in a table is reported once, and not in those that read it", async () => {
  const tables = { a: { each: "v in table.b" }, b: { each: "i in [0]", value: "${1 / i}" } };
  const { result, diagnostics } = await run(specOf({ tables }));
  assert.deepEqual(
    [result, diagnostics.map(({ code }) => code)],
    [undefined, ["evaluation-failed"]],
  );
});

test("a table that is not asked for is checked, but not computed", async () => {
  const spec = (each) => specOf({ tables: { a: { each: "i in [1]", value: 1 }, b: { each } } });
  assert.deepEqual(await tablesOf(spec("i in range(1e9)"), { tables: ["a"] }), { a: { 1: 1 } });
  assert.equal((await run(spec("i in rnage(1)"), { tables: ["a"] })).result, undefined);
});

test("a cycle of tables or of let names is one error that shows the way round", async () => {
  const reading = (name) => ({ each: `v in table.${name}` });
  const { diagnostics } = await run(
    specOf({ tables: { a: reading("b"), b: reading("c"), c: reading("b") } }),
  );
  assert.deepEqual(
    diagnostics.map(({ message }) => message),
    ["tables depend on each other: b -> c -> b"],
  );
  assert.equal((await errorOf(reading("t"))).message, "t depends on itself");
  const { code, message } = await errorOf({ each: "i in []", let: { a: "${b}", b: ["${a}"] } });
  assert.deepEqual(
    [code, message],
    ["reference-cycle", "let names depend on each other: a -> b -> a"],
  );
});

test("a later layer changes one field of a recipe", async () => {
  const files = { "base.yaml": "tables:\n  t: { each: i in range(3), value: 1 }\n" };
  const rows = await rowsOf({ where: "i > 1" }, { extends: "base.yaml" }, { files });
  assert.deepEqual(rows, { 2: 1 });
});
