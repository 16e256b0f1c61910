import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { scratchExample } from "../support/scratch.js";
import { needsTerraform, terraform } from "../support/terraform.js";
import { settled } from "./settled.js";

test("the network applies in one state, and in one for each device", needsTerraform, () => {
  const folder = scratchExample("network");
  const all = settled(terraform(join(folder, "one-state")));
  const input = (address) => all[`module.network.terraform_data.${address}`];
  assert.equal(Object.keys(all).length, 4 * (26 + 1 + 1 + 17 + 4 + 1) + (4 + 1 + 4 + 4));
  assert.deepEqual(input('bond["core/bond3"]').members, ["sfp5", "sfp6"]);
  assert.deepEqual(input('ethernet["tor4/ether24"]'), { device: "tor4", enabled: false });
  assert.equal(input('bridge_port["tor2/br1/ether7"]').description, "tor2 desk 7");
  assert.equal(input('vlan_interface["tor3/mgmt"]').address, "10.0.10.13/24");
  assert.deepEqual(input('bridge_vlan_range["tor1/br1/10"]').tagged, ["bond1", "br1"]);

  const tf = terraform(join(folder, "state-per-device"), { TF_WORKSPACE: "tor2" });
  const ofTor2 = Object.entries(all)
    .filter(([, { device }]) => device === "tor2")
    .map(([address, { device, ...row }]) => [
      address.replace("module.network", "module.switch").replace(`${device}/`, ""),
      row,
    ]);
  assert.deepEqual(settled(tf), Object.fromEntries(ofTor2));
});
