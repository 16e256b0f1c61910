// What is found in a recipe before it runs. No recipe here has a row.
import assert from "node:assert/strict";
import { test } from "node:test";
import { cli } from "../support/cli.js";
import { faultsOf } from "../support/engine.js";
import { errorOf } from "./recipe.js";

const spec = (lines) => `hosts: {}\ntables:\n  t:\n    each: host in hosts\n    ${lines}\n`;

test("each fault is marked inside its expression, in any field", async () => {
  for (const [lines, expected] of [
    ["where: host.a = 1", "expression-syntax spec.yaml:5 ="],
    ["key: a-${hots.name}-b", "unknown-name spec.yaml:5 hots"],
    ["shard: ${md6(host)}", "unknown-function spec.yaml:5 md6"],
    ["let: { unused: '${upper(host, 1)}' }", "argument-count spec.yaml:5 upper(host, 1)"],
    ['value: [{ a: "${try(nope, 1)}" }]', "unknown-name spec.yaml:5 nope"],
    ['set: { "${nope}": 1 }', "unknown-name spec.yaml:5 nope"],
    ['defaults: { a: "%{ if x }" }', "expression-syntax spec.yaml:5 %{ if x }"],
    ["key: ${var.nope}", "unknown-variable spec.yaml:5 var.nope"],
    ["where: length(table.nope) > 0", "unknown-table spec.yaml:5 table.nope"],
    ["where: length(table) > 0", "unsupported-syntax spec.yaml:5 table"],
    ["let: { host: 1 }", "reserved-name spec.yaml:5 host"],
    ["wehre: host.a", "unknown-field spec.yaml:5 wehre"],
    ["duplicates: merge", "invalid-value spec.yaml:5 merge"],
  ])
    assert.deepEqual(await faultsOf(spec(lines)), [expected]);
});

test("the marker finds its place in every style of YAML scalar", async () => {
  for (const [lines, line] of [
    ['where: "host.a == \\"\\u00e9\\" && nope"', 5],
    ["where: 'host.a == \"it''s\" && nope'", 5],
    ["where: >-\n      host.a &&\n      nope", 7],
    ["where: |\n      host.a &&\n        nope", 7],
    ["where: host.a &&\n      nope", 6],
  ])
    assert.deepEqual(await faultsOf(spec(lines)), [`unknown-name spec.yaml:${line} nope`]);
});

test("the hint knows what was probably meant", async () => {
  const data = { hosts: {}, vars: { stage: 1 } };
  for (const [each, hint] of [
    ["v in host", /"hosts"/],
    ["v in stage", /var\.stage/],
    ["v in t", /table\.t/],
    ["v in local.hosts", /Pass the value in vars/],
    [["disk in h.disks", "h in hosts"], /outermost first/],
    ["for v in hosts", /Leave out for/],
    ["v in ${hosts}", /leave out the \$\{ \}/],
    ['v in file("a")', /load: \{/],
    [null, /Say what to loop over/],
  ])
    assert.match((await errorOf({ each }, data)).hint, hint);
});

test("lint prints the marker, and explains a loop that YAML cuts at its comma", () => {
  const files = { "spec.yaml": "m: {}\ntables:\n  t:\n    each: [k, v in m]\n" };
  const { status, stdout } = cli(["lint", "spec.yaml"], { files });
  assert.equal(status, 1);
  assert.match(
    stdout,
    /^spec\.yaml:4:12: error\[expression-syntax\].*\n.*\n {4}\| {12}\^\n.*a comma ends the item/,
  );
});
