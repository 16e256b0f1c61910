// What a plan touches when the spec or the configuration changes.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { cli } from "../support/cli.js";
import { ROOT, scratchExample, writeFiles } from "../support/scratch.js";
import { needsTerraform, terraform } from "../support/terraform.js";
import { call, calling, resourcePerRow, twoTrunks } from "./hcl.js";

const PORTS = call("ports", { file: "switch.yaml", tables: ["port_vlans", "port_vlans.shards"] });
const FLAT = resourcePerRow("port_vlan", "module.ports.port_vlans");
const SHARDED = `module "shard" {
  source   = "../rack/shard"
  for_each = module.ports.shards.port_vlans
  rows     = each.value
}\n`;

const flat = (port, vlan) => `terraform_data.port_vlan["br1/${port}/${vlan}"]`;
const sharded = (port, vlan) =>
  `module.shard["br1/${port}/${vlan - (vlan % 32)}"].${flat(port, vlan)}`;

function project(rows) {
  const files = { ...calling({ ports: PORTS }), "switch.yaml": twoTrunks([10, 100]) };
  return scratchExample("case", { ...files, "rows.tf": rows });
}

for (const [name, rows, address] of [
  ["flat", FLAT, flat],
  ["through shards", SHARDED, sharded],
]) {
  test(`one VLAN on two trunks is two resources and nothing else, ${name}`, needsTerraform, () => {
    const folder = project(rows);
    const tf = terraform(folder);
    tf.apply();
    const planWith = (vlans) => {
      writeFiles(folder, { "switch.yaml": twoTrunks(vlans) });
      return tf.plan();
    };
    const both = (vlan) => [address("ether1", vlan), address("ether2", vlan)];
    // 5 joins the shard of 10, and 50 starts a new shard between the two.
    assert.deepEqual(planWith([5, 10, 100]), { create: both(5) });
    assert.deepEqual(planWith([10, 50, 100]), { create: both(50) });
    assert.deepEqual(planWith([100]), { delete: both(10) });
  });
}

test("the moved blocks of the docs keep every resource", needsTerraform, () => {
  const old = `{ for row in module.ports.port_vlans : "\${row.interface}.\${row.vlan_id}" => row }`;
  const folder = project(resourcePerRow("port_vlan", old));
  const tf = terraform(folder);
  tf.apply();

  const every = (address) =>
    ["ether1", "ether2"].flatMap((port) => [address(port, 10), address(port, 100)]).sort();
  const page = readFileSync(join(ROOT, "docs/guides/moved.md"), "utf8");
  const [, from, to] = /^\$ tf-unfold moved .* --from '(.*)' --to '(.*)'$/m.exec(page);
  const args = ["moved", "switch.yaml", "--table", "port_vlans", "--from", from, "--to", to];
  writeFiles(folder, { "rows.tf": SHARDED, "moved.tf": cli(args, { cwd: folder }).stdout });
  tf.run("init");
  assert.deepEqual(tf.plan(), { move: every(sharded) });
});

test(
  "an input that is unknown until apply breaks for_each, as the docs say",
  needsTerraform,
  () => {
    const spec = { ethernet_interfaces: { ether1: { comment: "${terraform_data.later.id}" } } };
    const folder = scratchExample("case", {
      ...calling({ ports: call("ports", { spec }) }),
      "rows.tf": `resource "terraform_data" "later" {}\n${resourcePerRow("row", "module.ports.ethernet_interfaces")}`,
    });
    assert.match(terraform(folder).failure(), /Invalid for_each argument.*known only after apply/);
  },
);
