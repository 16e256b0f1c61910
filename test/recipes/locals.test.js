import assert from "node:assert/strict";
import { test } from "node:test";
import { Report } from "../../src/core/diagnostics/report.ts";
import { fromValue, scalarNode } from "../../src/core/node.ts";
import { textOf, wholeFile } from "../../src/core/source.ts";
import { readSource } from "../../src/formats/document.ts";
import { settingTemplates } from "../../src/recipes/templates.ts";
import { specOf as modelOf } from "../../src/spec/spec.ts";
import { faultsOf, run, tablesOf } from "../support/engine.js";
import { diagnosticOf, errorOf, rowsOf, specOf } from "./recipe.js";

const showing = (value) => ({ each: "_ in [0]", value });

test("a local is any value, and reads the data, variables, tables and other locals", async () => {
  const spec = specOf({
    sizes: [1, 2],
    vars: { prefix: "p" },
    locals: {
      all: {
        name: "${var.prefix}-${local.total}",
        rows: ["${table.doubled}"],
        none: "${local.none}",
      },
      total: "${sum(sizes)}",
      none: null,
    },
    tables: {
      t: showing("${local.all}"),
      doubled: { each: "i in sizes", value: "${i * local.total}" },
    },
  });
  assert.deepEqual((await tablesOf(spec, { strict: true })).t, {
    0: { name: "p-3", rows: [{ 1: 3, 2: 6 }], none: null },
  });
});

test("HCL moves over by wrapping it in ${ }, with its lines and comments", async () => {
  const spec = `tf-unfold: 2
data:
  networks: { prod: { subnets: { a: 1, b: 2 } }, lab: {} }
locals:
  subnets: |
    \${flatten([
      # One for each subnet of each network.
      for name, network in networks : [
        for key, size in try(network.subnets, {}) : {
          id   = "\${name}/\${key}" // the key
          size = size
        }
      ]
    ])}
tables:
  t: { each: subnet in local.subnets, key: "\${subnet.id}", value: "\${subnet.size}" }
`;
  assert.deepEqual(await tablesOf(spec, { strict: true }), { t: { "prod/a": 1, "prod/b": 2 } });
});

test("a local is evaluated once, and only if something that runs names it", async () => {
  // Evaluated for each use, this would take 2^60 steps.
  const locals = { a0: 1, unused: "${1 / 0}" };
  for (let i = 1; i <= 60; i++) locals[`a${i}`] = `\${min(local.a${i - 1}, local.a${i - 1})}`;
  assert.deepEqual(await rowsOf(showing("${local.a60}"), { locals }), { 0: 1 });
});

test("an error in a local points into it and at the data, once, and try does not hide it", async () => {
  const spec = (local) => `tf-unfold: 2
data:
  networks:
    prod:
      subnets:
        a: { cidr: 10.0.0.0/8, zone: x }
        old: { skip: true }
        b: { zone: x }
  hosts: [{ site: a }, { name: db }]
locals:
  bad: |
    \${${local}}
tables:
  one: { each: "i in range(3)", value: "\${try(local.bad, 0)}" }
  two: { each: "i in local.bad" }
`;
  const subnets = "for k, s in networks.prod.subnets";
  for (const [local, marked, item] of [
    ["[for n in networks : [for s in n.subnets : s.cidr if !can(s.skip)]]", "cidr", "b"],
    [`{${subnets} : s.zone => k if !can(s.skip)}`, "s.zone", "b"],
    ["hosts[*].site", "site", "{ name: db }"],
    ["networks.prod.subnets.b.cidr", "cidr", "{ zone: x }"],
  ]) {
    const error = await diagnosticOf(spec(local));
    assert.deepEqual([error.marked, error.alsoMarked], [marked, [item]], local);
  }
});

test("what is wrong with a local is found even if nothing reads it", async () => {
  for (const [locals, code, marked] of [
    [{ a: "${local.b}", b: "${local.a}" }, "reference-cycle", "local.a"],
    [{ a: "${local.nope}" }, "unknown-name", "local.nope"],
    [{ a: "${try(nope, 1)}" }, "unknown-name", "nope"],
    [{ a: "${keys(local)}" }, "unsupported-syntax", "local"],
    [{ a: "${1 +}" }, "expression-syntax", "}"],
    [["a"], "invalid-value", '"locals"'],
  ]) {
    const error = await diagnosticOf(specOf({ locals }));
    assert.deepEqual([error.code, error.marked], [code, marked]);
  }
});

test("a cycle through a table shows the way round", async () => {
  const { message } = await errorOf({ each: "v in local.a" }, { locals: { a: "${table.t}" } });
  assert.equal(message, "tables and locals depend on each other: t -> local.a -> t");
});

test("a variable that only a local reads is in use", async () => {
  assert.deepEqual(await faultsOf(specOf({ locals: { a: "${var.x}" } }), { vars: { x: 1 } }), []);
});

test("a setting reads locals, but no table", async () => {
  const locals = {
    name: "${var.site}-${zone}",
    rows: "${local.inner}",
    inner: "${table.t}",
    bad: "${1 / 0}",
  };
  const text = JSON.stringify({ data: { zone: "a" }, locals });
  const layer = await readSource({ name: "spec.json", text, format: "json" }, {}, new Report());
  const at = wholeFile("");
  const varsOf = (site) => fromValue(new Map([["site", site]]), at);
  const templates = settingTemplates(modelOf([layer]), varsOf("hq"), {});
  const render = (template, deviceVars) =>
    templates.render(scalarNode(at, template), new Map([["port", 7]]), deviceVars);

  assert.equal(render("${local.name} ${port} ${var.site}", varsOf("lab").entries), "hq-a 7 lab");
  assert.throws(
    () => render("${local.rows}"),
    ({ code, related }) => code === "reference-cycle" && textOf(related[0].at) === "table.t",
  );
  assert.throws(() => render("${try(local.nope, 1)}"), { code: "unknown-name" });
  assert.throws(
    () => render("${local.bad}"),
    ({ at }) => at.source.name === "spec.json",
  );
});

test("an item that locals have made leads back to the file that it was made from", async () => {
  const files = {
    "nets/a.yaml": "subnets:\n  web: { cidr: 10.0.1.0/24, name: x }\n",
    "nets/b.yaml": "subnets:\n  app: { cidr: 10.0.2.0/24, name: z }\n  db: { name: x }\n",
  };
  const spec = (rest) => `tf-unfold: 2
load: { nets: nets/*.yaml }
locals:
  nets: "\${[for key, net in nets : merge(net, { key = key })]}"
  subnets: |
    \${merge(flatten([for net in local.nets : [for name, subnet in net.subnets : [
      for i in range(1) : { "\${net.key}/\${name}" = merge(subnet, { i = i }) }
    ]]])...)}
  copies: "\${[for subnet in local.subnets : merge(subnet, {})]}"
  cidrs: "\${[for subnet in local.copies : subnet.cidr]}"
${rest}`;
  const placesIn = async (rest) => {
    const { diagnostics } = await run(spec(rest), { files });
    return diagnostics
      .flatMap((found) => [found, ...(found.related ?? [])])
      .flatMap(({ at }) => (at.source.name in files ? `${at.source.name} ${textOf(at)}` : []));
  };
  for (const rest of [
    "tables: { t: { each: cidr in local.cidrs } }",
    'tables: { t: { each: subnet in local.copies, key: "${subnet.cidr}" } }',
    'checks: { c: { each: subnet in local.subnets, condition: "can(subnet.cidr)" } }',
    `checks: { c: { condition: 'local.subnets["b/db"].cidr != ""' } }`,
  ])
    assert.deepEqual(await placesIn(rest), ["nets/b.yaml db"], rest);
  assert.deepEqual(
    await placesIn('tables: { t: { each: subnet in local.copies, key: "${subnet.name}" } }'),
    ["nets/b.yaml db", "nets/a.yaml web"],
  );
});

test("HCL that YAML would change is an error whose hint works", async () => {
  const spec = (local) => `tf-unfold: 2
tables: { t: { each: "_ in [0]", value: "\${local.a}" } }
locals:
  a: ${local.replaceAll("\n", "\n    ")}
`;
  for (const [pasted, value, header = ""] of [
    ["${true ? 1 : 2}", 1],
    ['${"a #b"}', "a #b"],
    ["${{\na = 1\nb = 2\n}}", { a: 1, b: 2 }],
    ["${{\na = 1\nb = 2\n}}", { a: 1, b: 2 }, ">\n"],
    ["${concat(\n[1], # one\n[2],\n)}", [1, 2]],
    ["${[\nfor i in [1] : i\n]}", [1]],
  ]) {
    const { hint } = await diagnosticOf(spec(header + pasted));
    assert.match(hint, /Put \| after the key|a block that starts with \|/, pasted);
    assert.deepEqual(await tablesOf(spec(`|\n${pasted}`), { strict: true }), { t: { 0: value } });
  }
});

test("HCL that is pasted without ${ } gets a warning, and other text does not", async () => {
  const spec = (a) => specOf({ hosts: {}, vars: { env: "x" }, locals: { a, b: 1 } });
  for (const text of ["keys(hosts)", "[for host in hosts : host.id]", "max(local.b, var.env)"])
    assert.equal((await diagnosticOf(spec(text))).code, "missing-interpolation", text);
  for (const text of [
    "hosts",
    "sum(rate(hosts[5m]))",
    "max(load)",
    '{"a": "${var.env}"}',
    "(all hosts)",
  ])
    assert.deepEqual(await faultsOf(spec(text)), [], text);
});
