// In format 1 too, a misspelt child collection, variable or column never gives a quietly smaller table.
import assert from "node:assert/strict";
import { test } from "node:test";
import { recipesIn } from "../recipes/recipe.js";
import { faultsOf, tablesOf } from "../support/engine.js";

const { errorOf, rowsOf, warningOf } = recipesIn((spec) => spec);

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

test("each guess that is an error can be silenced, and then gives the rows as written", async () => {
  const users = { each: ["group in groups", "user in group.users"], value: 1 };
  const each = "host in hosts";
  for (const [code, recipe, data, rows] of [
    ["missing-collection", users, { groups: { ops: {} } }, {}],
    [
      "missing-collection",
      users,
      { groups: { ops: { users: ["a"] }, users: { id: 1 } } },
      { "ops/a": 1 },
    ],
    [
      "misspelt-column",
      { each, key: "${host.name}", value: "${try(host.enable, 0)}" },
      SHEET,
      { web: 0, db: 0 },
    ],
    [
      "mixed-comparison",
      { each: 'port in [80, "all"]', where: "port == 80", value: 1 },
      {},
      { 80: 1 },
    ],
    [
      "unknown-variable",
      { each: "v in try(var.size, [1])", value: 1 },
      { vars: { site: 1 } },
      { 1: 1 },
    ],
    ["invalid-key", { each: "host in [1]", key: "host.name", value: 1 }, {}, { "host.name": 1 }],
  ]) {
    assert.equal((await errorOf(recipe, data, FILES)).code, code);
    const lint = { ignore: [{ code }] };
    assert.deepEqual(await rowsOf(recipe, { ...data, lint }, { ...FILES, strict: true }), rows);
  }
});

test("a name that a recipe reads is no typo of another", async () => {
  for (const [one, other] of [
    ["ingress_rules", "egress_rules"],
    ["roles", "rules"],
  ]) {
    const loop = (name) => ({ each: ["group in groups", `item in group.${name}`], value: 1 });
    const spec = {
      groups: { a: { [one]: ["x"] }, b: { [other]: ["y"] } },
      tables: { one: loop(one), other: loop(other) },
    };
    assert.deepEqual(await tablesOf(spec, { strict: true }), {
      one: { "a/x": 1 },
      other: { "b/y": 1 },
    });
  }
});

test("set merges deeply, and its null never overrides", async () => {
  const recipe = {
    each: "_ in [0]",
    value: { tags: { a: 1 }, size: 2 },
    set: { tags: { b: 1 }, size: null },
  };
  assert.deepEqual(await rowsOf(recipe), { 0: { tags: { a: 1, b: 1 }, size: 2 } });
});

test("a block that is one ${ } is text, which gets a warning where its line break counts", async () => {
  const spec = (use) => `tables:
  t:
    each: i in [0]
    let:
      tier: >
        \${i == 0 ? "edge" : "inner"}
    ${use}
`;
  assert.deepEqual(await tablesOf(spec("value: ${tier}"), { strict: true }), {
    t: { 0: "edge\n" },
  });
  assert.deepEqual(await faultsOf(spec('where: trimspace(tier) == "edge"')), []);
  for (const use of ['where: tier == "edge"', 'where: contains(["edge"], tier)', "key: a-${tier}"])
    assert.match((await faultsOf(spec(use))).join(), /^trailing-line-break spec\.yaml:6 [^,]*$/);
});

test("a value that lacks its ${ } gets a warning", async () => {
  const recipe = { each: "subnet in subnets", value: { cidr: "subnet.cidr" } };
  const { code } = await warningOf(recipe, { subnets: { a: { cidr: "10.0.0.0/8" } } });
  assert.equal(code, "missing-interpolation");
});

test("local and the port sections are data, and only the names in use are reserved", async () => {
  const spec = {
    local: { size: 1 },
    ethernet_interfaces: { "e1-e2": { mtu: 9000 } },
    tables: { links: { each: "port in ethernet_interfaces", value: "${port.mtu + local.size}" } },
  };
  assert.deepEqual(await tablesOf(spec, { tables: ["links"] }), { links: { e1: 9001, e2: 9001 } });
  assert.deepEqual(await faultsOf({ ...spec, tables: { port_vlans: spec.tables.links } }), [
    'reserved-name spec.json:1 "port_vlans"',
  ]);
});

test("a near miss of a column keeps its code outside try, where nothing can silence it", async () => {
  const recipe = { each: "host in hosts", key: "${host.nmae}" };
  for (const lint of [{}, { ignore: [{ code: "misspelt-column" }] }])
    assert.equal((await errorOf(recipe, { ...SHEET, lint }, FILES)).code, "misspelt-column");
});

test("local is an unknown name like any other", async () => {
  assert.equal((await errorOf({ each: "item in local" })).code, "unknown-name");
});
