import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { cli } from "../support/cli.js";
import { scratchExample, writeFiles } from "../support/scratch.js";
import { needsTerraform, terraform } from "../support/terraform.js";

const NAMES = ["web", 'a"b\\c', "${x} %{y} $${z}", "line\nbreak é 𝄞\u{e0001}"];
const SPEC = JSON.stringify({
  "tf-unfold": 2,
  data: { hosts: NAMES.map((name, number) => ({ name, number })) },
  tables: { hosts: { each: "host in hosts", key: "eu/${host.name}", shard: "${host.name}" } },
});
const [FROM, TO] = ['x.old["${row.name}"]', 'x.new["${key}"]'];

function stateOf(...resources) {
  const all = resources.map(([name, keys, module]) => ({
    module,
    mode: "managed",
    type: "x",
    name,
    instances: keys.map((index_key) => ({ index_key, attributes: { password: "hunter2" } })),
  }));
  return JSON.stringify({ version: 4, resources: all });
}

function moved(from, to, state) {
  const args = ["moved", "spec.json", "--table", "hosts", "--from", from, "--to", to];
  const files = { "spec.json": SPEC, state: state ?? "" };
  return cli(state === undefined ? args : [...args, "--state", "state"], { files });
}

test("its blocks move resources into shards, whatever is in their keys", needsTerraform, () => {
  const rows = 'module "hosts" {\n source = "../modules/table"\n file = "spec.json"\n';
  const folder = scratchExample("moving", {
    "spec.json": SPEC,
    "shard/main.tf": `variable "rows" {}
      resource "terraform_data" "host" { for_each = var.rows }`,
    "main.tf": `${rows} table = "hosts"\n}
      resource "terraform_data" "host" {
        for_each = { for row in module.hosts.rows : row.name => row if row.name != "web" }
      }`,
  });
  const tf = terraform(folder);
  tf.apply();
  writeFiles(folder, {
    "main.tf": `${rows} table = "hosts.shards"\n}
      module "shard" {
        source   = "./shard"
        for_each = module.hosts.rows
        rows     = each.value
      }`,
  });
  const run = (from, to) => {
    const flags = ["--table", "hosts", "--from", from, "--to", to, "--state", "-"];
    const input = readFileSync(join(folder, "terraform.tfstate"));
    return cli(["moved", "spec.json", ...flags], { cwd: folder, input });
  };
  const from = 'terraform_data.host["${row.name}"]';
  const to = 'module.shard["${shard}"].terraform_data.host["${key}"]';
  const { stdout, stderr } = run(from, to);
  assert.equal(stdout.match(/^moved/gm)?.length, 3, stderr);

  writeFiles(folder, { "moved.tf": stdout });
  const after = terraform(folder);
  const { move, ...others } = after.plan();
  assert.equal(move.length, 3);
  assert.deepEqual(others, { create: ['module.shard["web"].terraform_data.host["eu/web"]'] });
  after.apply();
  // The keys of modules are written into the state as HCL, and must be read back.
  assert.equal(run(to, from).stdout.match(/^moved/gm).length, 4);
});

test("without a state it moves every row, from count too", () => {
  const { stdout } = moved("x.old[${row.number}]", "x.new[${jsonencode(key)}]");
  assert.equal(stdout.match(/^moved/gm).length, NAMES.length);
  assert.ok(stdout.includes('moved {\n  from = x.old[0]\n  to   = x.new["eu/web"]\n}\n'));
});

test("a row that stays, or that has been moved, gets no block", () => {
  for (const { status, stdout } of [
    moved(FROM, FROM),
    moved(FROM, TO, stateOf(["new", ["eu/web"]])),
  ])
    assert.deepEqual([status, stdout], [0, ""]);
});

test("other resources, and other instances of a module that is named, are left alone", () => {
  const state = stateOf(
    ["old", ["web"], 'module.m["a"]'],
    ["old", ["db"], 'module.m["b"]'],
    ["other", ["db"], 'module.m["a"]'],
  );
  const utf16 = Buffer.from(`\ufeff${state}`, "utf16le");
  const { stdout } = moved(`module.m["a"].${FROM}`, TO, utf16);
  assert.equal(stdout.match(/^moved/gm).length, 1);
});

const REFUSED = [
  [
    1,
    /nothing would move.*\n {4}x\.old\["db"\]\n {2}help/,
    FROM,
    TO,
    stateOf(["old", ["web", "db"]]),
  ],
  [1, /already has.*\n.*eu\/web/, FROM, TO, stateOf(["old", ["web"]], ["new", ["eu/web"]])],
  [1, /none of the old addresses/, FROM, TO, stateOf(["odl", ["web"]])],
  [1, /--from gives several rows one address/, 'x.old[""]', TO],
  [1, /--to gives several rows one address/, FROM, "x.new"],
  [1, /old address of another/, "x.a[${row.number}]", "x.a[${row.number + 1}]"],
  [2, /--from, for the row ".*": .*nmae/, 'x.old["${row.nmae}"]', TO],
  [2, /--to: there is no name "each"/, FROM, 'x.new["${each.key}"]'],
  [2, /is not the address of a resource/, "x.old[${key}]", TO],
  [2, /is not the address of a resource/, FROM, 'module.m["${key}"]'],
  [2, /is not a Terraform state/, FROM, TO, stateOf(["old", ["web"]]).slice(0, -9)],
  [2, /is not a Terraform state/, FROM, TO, '{"format_version":"1.0"}'],
];
for (const [status, message, ...args] of REFUSED) {
  test(`it prints no block, and says: ${message.source}`, () => {
    const run = moved(...args);
    assert.deepEqual([run.status, run.stdout], [status, ""], run.stderr);
    assert.match(run.stderr, message);
    assert.doesNotMatch(run.stderr, /hunter2/);
  });
}
