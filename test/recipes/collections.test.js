// A typo or a wrong indent in the data never gives a quietly smaller table.
import assert from "node:assert/strict";
import { test } from "node:test";
import { faultsOf, tablesOf } from "../support/engine.js";
import { errorOf, rowsOf, specOf, warningOf } from "./recipe.js";

const over = (children) => ({ each: ["net in nets", `subnet in ${children}`], value: 1 });
const STRICT = { strict: true };

test("an item that lacks a loop's collection is an error, whose hint works", async () => {
  for (const lab of [{}, null, { ip: {} }, { ip: { subnetworks: ["y"] } }]) {
    const nets = { prod: { ip: { subnets: ["x"] } }, lab };
    const { code, marked, alsoMarked, hint } = await errorOf(over("net.ip.subnets"), { nets });
    assert.deepEqual(
      [code, marked, alsoMarked],
      ["missing-collection", "net.ip.subnets", ['"lab"']],
    );
    const [, offered] = /loop over (.*)\.$/.exec(hint);
    assert.equal(offered, "try(net.ip.subnets, {})");
    assert.deepEqual(await rowsOf(over(offered), { nets }, STRICT), { "prod/x": 1 });
  }
});

test("a collection that is null gives no rows, and where can skip an item that lacks one", async () => {
  const nets = {
    a: { up: true, subnets: ["x"] },
    b: { up: true, subnets: null },
    c: { up: false },
  };
  const recipe = { ...over("net.subnets"), where: "net.up" };
  assert.deepEqual(await rowsOf(recipe, { nets }, STRICT), { "a/x": 1 });
});

test("a near miss of an optional collection is a warning there, which can be silenced", async () => {
  for (const children of [
    "try(net.subnets, {})",
    'lookup(net, "subnets", [])',
    "toset(try(net.subnets, []))",
  ]) {
    for (const typo of ["subnet", "Subnets", "subnest"]) {
      const nets = { a: { subnets: ["x"] }, b: { [typo]: ["y"] } };
      const recipe = { ...over(children), value: { subnet: "${subnet}" } };
      const { code, marked } = await warningOf(recipe, { nets });
      assert.deepEqual([code, marked], ["misspelt-collection", `"${typo}"`]);
      const lint = { ignore: [{ code, at: "data.nets.b" }] };
      assert.deepEqual(await rowsOf(recipe, { nets, lint }, STRICT), { "a/x": { subnet: "x" } });
    }
  }
});

test("a typo in the loop itself is one warning", async () => {
  const nets = { a: { subnets: ["x"] }, b: { subnets: ["y"] } };
  assert.match(
    (await warningOf(over("try(net.subnet, [])"), { nets })).hint,
    /no item has "subnet"/,
  );
});

test("valid data under try is clean", async () => {
  const loop = (name) => ({
    each: ["group in groups", `item in try(group.${name}, [])`],
    value: 1,
  });
  for (const [groups, ...names] of [
    [{ a: { ingress_rules: ["x"] }, b: { egress_rules: ["y"] } }, "ingress_rules", "egress_rules"],
    [{ a: { roles: ["x"] } }, "roles", "rules"],
    [{ a: { name: "a" } }, "keys"],
    [{ ops: { users: ["a"] }, users: { id: 1 } }, "users"],
    [{ a: { ipv6: ["x"] } }, "ipv4"],
  ]) {
    const tables = Object.fromEntries(names.map((name) => [name, loop(name)]));
    assert.deepEqual(await faultsOf(specOf({ groups, tables })), []);
  }
});

test("the last key of a loaded file is not taken for a file that is indented too far", async () => {
  const files = {
    "policies/a.yaml": "rules: { allow: true }\nregions: { rules: { allow: false } }\n",
    "policies/b.yaml": "rules: { allow: true }\n",
  };
  const spec = { load: { policies: "policies/*.yaml" }, tables: { t: { each: "p in policies" } } };
  assert.deepEqual(await faultsOf(specOf(spec), { files }), []);
});

const NETWORKS = `tf-unfold: 2
data:
  networks:
    prod:
      region: eu
      subnets:
        a:
          cidr: 10.1.1.0/24
          tags:
            tier: web
        b: { cidr: 10.1.2.0/24 }
        c:
          cidr: 10.1.3.0/24
    dev:
      region: us
      subnets:
        a: { cidr: 10.2.1.0/24 }
    lab: { region: us, subnets: { z: { cidr: 10.3.1.0/24 } } }
tables:
  subnets:
    each:
      - network in networks
      - name, subnet in network.subnets
    let:
      id: \${network.region}-\${name}
    where: subnet.cidr != "10.1.3.0/24"
    set:
      region: \${network.region}
    key: \${id}
`;

test("a line that is indented wrongly gives a diagnostic, or the same keys", async () => {
  const keysOf = async (spec) => Object.keys((await tablesOf(spec, STRICT)).subnets);
  const expected = await keysOf(NETWORKS);
  const lines = NETWORKS.trimEnd().split("\n");
  for (const [index, line] of lines.entries()) {
    for (const shift of index === 0 ? [] : [-4, -2, 2, 4]) {
      const moved = " ".repeat(Math.max(0, line.search(/\S/) + shift)) + line.trim();
      const spec = lines.with(index, moved).join("\n");
      if ((await faultsOf(spec, { tables: ["subnets"] })).length === 0)
        assert.deepEqual(await keysOf(spec), expected, spec);
    }
  }
});

test("a near miss of a variable is an error, but inside try a warning", async () => {
  const data = { vars: { regions: ["eu"] } };
  assert.equal((await errorOf({ each: "v in var.region" }, data)).code, "unknown-variable");
  const { code } = await warningOf({ each: "v in try(var.region, [])" }, data);
  assert.equal(code, "unknown-variable");
  assert.deepEqual(await rowsOf({ each: "v in try(var.extras, [])" }, data, STRICT), {});
});
