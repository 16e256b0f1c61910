// The examples for real providers, which cannot be installed without a registry.
import assert from "node:assert/strict";
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { scratchExample, writeFiles } from "../support/scratch.js";
import { needsTerraform, terraform } from "../support/terraform.js";
import { settled } from "./settled.js";

/** Applies an example with each resource made a terraform_data, whose input is its arguments. */
function argumentsOf(provider, files) {
  const folder = scratchExample(provider, files);
  const main = readFileSync(join(folder, "main.tf"), "utf8")
    .replace(new RegExp(`\\b${provider}_interface_\\w+`, "g"), "terraform_data")
    .replace(/^( {2}for_each = .*\n)\n((?: {2}.*\n)+)/gm, "$1input = {\n$2}\n");
  writeFiles(folder, { "main.tf": main });
  rmSync(join(folder, "versions.tf"));
  const inputs = settled(terraform(folder));
  return (name, key) => inputs[`terraform_data.${name}["${key}"]`];
}

test("routeros maps rows to the arguments of four resources", needsTerraform, () => {
  const given = argumentsOf("routeros");
  assert.deepEqual(given("ethernet", "ether4"), {
    factory_name: "ether4",
    name: "ether4",
    mtu: 1500,
    l2mtu: null,
    comment: null,
    poe_out: "off",
    disabled: true,
  });
  assert.equal(given("ethernet", "ether5").poe_out, "auto-on");
  assert.equal(given("ethernet", "sfp-sfpplus1").l2mtu, 9092);
  assert.deepEqual(given("bridge", "bridge1"), {
    name: "bridge1",
    vlan_filtering: true,
    mtu: "auto",
    pvid: 1,
    disabled: false,
  });

  const admitted = (port) => {
    const { pvid, edge, frame_types } = given("bridge_port", `bridge1/${port}`);
    return [pvid, edge, frame_types];
  };
  assert.deepEqual(admitted("ether5"), [20, "yes", "admit-only-untagged-and-priority-tagged"]);
  assert.deepEqual(admitted("sfp-sfpplus1"), [1, "auto", "admit-only-vlan-tagged"]);
  assert.deepEqual(admitted("sfp-sfpplus2"), [99, "auto", "admit-all"]);
  assert.equal(given("bridge_port", "bridge1/bridge1"), undefined);
  assert.deepEqual(given("bridge_vlan", "bridge1/99"), {
    bridge: "bridge1",
    vlan_ids: ["99"],
    tagged: ["bridge1", "sfp-sfpplus1"],
    untagged: ["sfp-sfpplus2"],
  });
});

test("routeros sets the CPU port's untagged VLAN on the bridge", needsTerraform, () => {
  const given = argumentsOf("routeros", {
    "switch.yaml": `
      ethernet_interfaces: { ether1: { mtu: auto } }
      bridge_interfaces:
        br1:
          mtu: 1500
          members: { "br1,ether1": { mode: access, access: { vlan_id: 7 } } }`,
  });
  assert.equal(given("bridge", "br1").pvid, 7);
  assert.equal(given("bridge", "br1").mtu, "1500");
  assert.equal(given("ethernet", "ether1").mtu, 1500);
});
