// A misspelt child collection, variable or column never gives a quietly smaller table.
import assert from "node:assert/strict";
import { test } from "node:test";
import { faultsOf } from "../support/engine.js";
import { errorOf, rowsOf } from "./recipe.js";

const over = (children) => ({ each: ["net in nets", `subnet in ${children}`], value: 1 });

test("an item that lacks a child collection, or holds null, gives no rows", async () => {
  const nets = {
    a: { ip: { subnets: ["x"] } },
    b: { ip: { subnets: null } },
    c: { ip: {} },
    d: {},
    e: null,
  };
  for (const children of ["net.ip.subnets", 'net["ip"].subnets'])
    assert.deepEqual(await rowsOf(over(children), { nets }), { "a/x": 1 });
  assert.deepEqual(await rowsOf(over("net.subnets"), { nets: {} }), {});
});

test("a child collection that every item lacks is an error, with a suggestion", async () => {
  const nets = { a: { ip: { subnets: ["x"] } }, b: {} };
  for (const [children, meant] of [
    ["net.ip.subnet", "subnets"],
    ["net.IP.subnets", "ip"],
  ]) {
    const { code, marked, hint } = await errorOf(over(children), { nets });
    assert.deepEqual([code, marked], ["missing-collection", children]);
    assert.equal(hint, `Did you mean "${meant}"? If it is meant, loop over try(${children}, []).`);
  }
});

test("an item with a near miss in its place is an error there, even if where drops it", async () => {
  for (const slip of ["subnet", "Subnets", "sub_nets", "subnest"]) {
    const nets = { a: { keep: true, subnets: ["x"] }, b: { keep: false, [slip]: ["y"] } };
    const { code, marked } = await errorOf({ ...over("net.subnets"), where: "net.keep" }, { nets });
    assert.deepEqual([code, marked], ["missing-collection", `"${slip}"`]);
  }
});

test("a child collection that is indented one level too little is an error there", async () => {
  const nets = { a: { subnets: { x: 1 } }, b: null, subnets: { y: 1 } };
  const { marked, hint } = await errorOf(over("net.subnets"), { nets });
  assert.equal(marked, '"subnets"');
  assert.match(hint, /^Indent it under its net\./);
});

test("a null in the place of a child collection hides no near miss beside it", async () => {
  const nets = { a: { subnets: ["x"] }, b: { subnets: null, subnet: ["y"] } };
  const { code, marked } = await errorOf(over("net.subnets"), { nets });
  assert.deepEqual([code, marked], ["missing-collection", '"subnet"']);
  nets.b.subnet = null;
  assert.deepEqual(await rowsOf(over("net.subnets"), { nets }), { "a/x": 1 });
});

test("children that seem to be indented wrongly get a warning, and usual data gets none", async () => {
  const faultsWith = (net, children = "net.subnets") =>
    faultsOf(`nets:
  a: { subnets: { x: {} }, tags: {}, ipv6: { subnets: [z] } }
  b: { ${net} }
tables: { t: { each: [net in nets, "subnet in ${children}"] } }`);
  for (const [net, marked] of [
    ["tags: { subnets: { w: {} } }", "subnets"],
    ["subnets: , w: {}", "w"],
  ]) {
    assert.deepEqual(await faultsWith(net), [`misplaced-collection spec.yaml:3 ${marked}`]);
    assert.deepEqual(await faultsWith(net, "try(net.subnets, [])"), []);
  }
  for (const net of [
    "ipv6: { subnets: [z] }",
    "tags: { subnets: none }",
    "subnets: , tags: {}",
    "subnets: , note: later",
    "subnets: null, w: {}",
  ])
    assert.deepEqual(await faultsWith(net), [], net);
});

test("where does not make a child collection look misspelt by dropping those that have it", async () => {
  const nets = { a: { keep: false, subnets: ["x"] }, b: { keep: true } };
  assert.deepEqual(await rowsOf({ ...over("net.subnets"), where: "net.keep" }, { nets }), {});
});

test("try says that a missing child collection is meant", async () => {
  const nets = { a: { subnet: ["x"] } };
  assert.deepEqual(await rowsOf(over("try(net.subnets, [])"), { nets }), {});
});

test("any other missing key is an error", async () => {
  const data = { nets: { a: { prod: ["x"] }, b: {} }, vars: { stage: "prod" } };
  for (const children of ["net[var.stage]", "toset(net.prod)", "nets.c"])
    assert.equal((await errorOf(over(children), data)).code, "missing-attribute", children);
});

test("a misspelt variable is an error, in the recipe or from the caller", async () => {
  const data = { vars: { regions: ["eu"] } };
  for (const list of ["var.region", "try(var.region, [])", 'lookup(var, "region", [])']) {
    const { code, hint } = await errorOf({ each: `v in ${list}` }, data);
    assert.equal(code, "unknown-variable", list);
    assert.match(hint, /"regions"/);
  }
  const { code, marked } = await errorOf({ each: "v in var.regions" }, data, {
    vars: { region: [] },
  });
  assert.deepEqual([code, marked], ["unknown-variable", '"region"']);
  assert.deepEqual(await rowsOf({ each: "v in try(var.extras, [])" }, data), {});
});

const SHEET = { load: { hosts: "hosts.csv" } };
const FILES = { files: { "hosts.csv": "name,enabled,dns1\nweb,true,a\ndb,false,b\n" } };

test("a misspelt column is an error by whatever way the row is read", async () => {
  const each = "host in hosts";
  for (const recipe of [
    { each, where: "try(host.enabeld, false)" },
    { each, where: 'can(host["Enabled"])' },
    { each, where: 'lookup(host, "enable", false)' },
    { each, where: "try(up, false)", let: { up: "${host.enabeld}" } },
    { each: "host in [for row in hosts : row if try(row.enabeld, false)]" },
    { each: "host in {for row in hosts : row.name => row}", where: "try(host.enabeld, false)" },
    { each: "host in try(hosts[*].enabeld, [])" },
    { each: ["other in hosts", each], where: 'other.name == try(host.enabeld, "")' },
  ]) {
    const { code, hint } = await errorOf({ key: "${host.name}", ...recipe }, SHEET, FILES);
    assert.equal(code, "misspelt-column", JSON.stringify(recipe));
    assert.match(hint, /"enabled"/);
  }
});

test("so it is in a table whose rows are those of the file", async () => {
  const tables = {
    a: { each: "host in hosts", key: "${host.name}", set: { site: "lab" } },
    b: { each: "host in table.a", where: 'host.site == "lab" && try(host.enabeld, false)' },
  };
  assert.deepEqual(await faultsOf({ ...SHEET, tables }, FILES), [
    "misspelt-column spec.json:1 enabeld",
  ]);
});

test("a column that is like no other may be optional, and is otherwise an error", async () => {
  const recipe = { each: "host in hosts", key: "${host.name}" };
  const value = ["${try(host.zone, 1)}", '${lookup(host, "dns2", 2)}'];
  assert.deepEqual(await rowsOf({ ...recipe, value }, SHEET, FILES), { web: [1, 2], db: [1, 2] });
  const { message } = await errorOf({ ...recipe, value: "${host.zone}" }, SHEET, FILES);
  assert.equal(message, 'hosts.csv has no column "zone"');
});

test("a fault in some rows of a CSV file stands at each of them", async () => {
  const recipe = { each: "host in hosts", key: "${host.name}", value: "${tonumber(host.gb)}" };
  const files = { "hosts.csv": "name,gb\nweb,lots\ndb,20\nmail,\n" };
  assert.deepEqual(await faultsOf({ ...SHEET, tables: { t: recipe } }, { files }), [
    "evaluation-failed hosts.csv:2 web,lots",
    "evaluation-failed hosts.csv:4 mail,",
  ]);
});

test("a later layer that misspells what it adds to gets a warning", async () => {
  const base = `vars: { stage: dev }
nets: { a: { size: 1, subnets: { x: 1 } } }
site1: 1
tables:
  t:
    each: [net in nets, subnet in net.subnets]
    value: \${var.stage}\${net.size}\${site1}
`;
  const faultsWith = (layer) =>
    faultsOf(`extends: base.yaml\n${layer}`, { files: { "base.yaml": base } });
  for (const [layer, slip] of [
    ["net_s: { b: {} }", "net_s"],
    ["vars: { stgae: prod }", "stgae"],
    ["nets: { a: { subnest: { z: 1 } } }", "subnest"],
  ])
    assert.deepEqual(await faultsWith(layer), [`misspelt-field spec.yaml:2 ${slip}`]);
  assert.deepEqual(await faultsWith("site2: 1\nnets: { a: { site: lab, subnets: { z: 1 } } }"), []);
});
