import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { cli, cliJson } from "../support/cli.js";
import { ROOT, scratch, scratchExample, writeFiles } from "../support/scratch.js";
import { needsTerraform, terraform, terraformEnvironment } from "../support/terraform.js";
import { settled } from "./settled.js";

const EXAMPLES = join(ROOT, "terraform-examples");

test("every example spec is clean under lint --strict", () => {
  const { status, stdout, stderr } = cli(["lint", "terraform-examples", "--strict"], { cwd: ROOT });
  assert.equal(status, 0, stdout + stderr);
});

test("terraform fmt changes no example or module", needsTerraform, () => {
  const { status, stdout, stderr } = spawnSync("terraform", ["fmt", "-check", "-recursive"], {
    cwd: EXAMPLES,
    env: terraformEnvironment(),
    encoding: "utf8",
  });
  assert.equal(status, 0, stdout + stderr);
});

test("bare applies, and fails on a warning", needsTerraform, () => {
  const folder = scratchExample("bare");
  const tf = terraform(folder);
  const inputs = settled(tf);
  assert.equal(Object.keys(inputs).length, 6);
  assert.deepEqual(inputs['terraform_data.bridge_port["br1/ether5"]'], {
    bridge: "br1",
    interface: "ether5",
    pvid: null,
    tagged_vlans: "10,20-22",
  });

  writeFiles(folder, { "switch.yaml": "ethernet_interfaces:\n  ether1: { poe: off }\n" });
  assert.match(tf.failure(), /switch\.yaml:2:18: warning.*Warnings fail because strict is set/);
});

test("switch applies", needsTerraform, () => {
  const folder = scratchExample("switch");
  const inputs = settled(terraform(folder));
  assert.equal(Object.keys(inputs).length, 18 + 1 + 18 + 3);
  assert.deepEqual(inputs['terraform_data.ethernet["ether7"]'], {
    description: "storage",
    mtu: 9216,
  });
  assert.deepEqual(inputs['terraform_data.bridge_vlan_range["br1/1024"]'], {
    bridge: "br1",
    vlan_ids: "1024-2047",
    tagged: ["ether13", "ether14", "ether15", "ether16", "sfp-sfpplus1", "sfp-sfpplus2"],
    untagged: [],
  });
});

test("no-node applies with no Node, and may change to the script and back", needsTerraform, () => {
  const bin = scratch();
  const which = spawnSync("sh", ["-c", "command -v terraform"], { encoding: "utf8" });
  symlinkSync(which.stdout.trim(), join(bin, "terraform"));
  const folder = scratchExample("no-node");
  const main = readFileSync(join(folder, "main.tf"), "utf8");
  const tf = terraform(folder, { PATH: bin });
  tf.apply();
  const state = JSON.parse(readFileSync(join(folder, "terraform.tfstate"), "utf8"));
  assert.deepEqual(
    state.resources.map(({ name, instances }) => [name, instances.length]),
    [
      ["bridge_port", 7],
      ["vlan", 2],
    ],
  );

  const withInput = (line) => ({ "main.tf": main.replace(/ {2}lock +=.*/, line) });
  writeFiles(folder, withInput(`node = ${JSON.stringify(process.execPath)}`));
  assert.match(tf.apply(), /unfold\[0\]: Read complete.*No changes/s);

  const pending = withInput("$&\ndepends_on = [terraform_data.first]")["main.tf"];
  writeFiles(folder, { "main.tf": `${pending}resource "terraform_data" "first" {}` });
  assert.deepEqual(tf.plan(), { create: ["terraform_data.first"] });
});

test("the locks of the examples are current", () => {
  const { status, stdout, stderr } = cli(["lock", ".", "--check"], { cwd: EXAMPLES });
  assert.equal(status, 0, stderr);
  assert.match(stdout, /current/);
});

test("rack.yaml alone gives 36,864 memberships, in shards of 32", () => {
  const args = ["expand", "rack/rack.yaml", "--table", "port_vlans.shards"];
  const sizes = Object.values(cliJson(args, { cwd: EXAMPLES })).map(
    (rows) => Object.keys(rows).length,
  );
  assert.deepEqual(sizes, Array(36_864 / 32).fill(32));
});

test("rack applies, and one more VLAN adds one resource a port", needsTerraform, () => {
  const tf = terraform(scratchExample("rack"));
  const inputs = settled(tf, "-var=vlan_count=1");
  assert.equal(Object.keys(inputs).length, 18 * 3);
  assert.deepEqual(
    inputs['module.shard["br1/ether3/1024"].terraform_data.port_vlan["br1/ether3/1024"]'],
    { bridge: "br1", interface: "ether3", vlan_id: 1024, tagged: true },
  );

  const { create, ...others } = tf.plan("-var=vlan_count=2");
  assert.deepEqual(others, {});
  assert.equal(create.filter((address) => address.endsWith('/1025"]')).length, 18);
  assert.equal(create.length, 18);
  assert.match(tf.failure("-var=vlan_count=2049"), /a whole number from 1 to 2048/);
});
