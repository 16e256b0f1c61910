import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { networkOf } from "../../../src/platforms/ipv4.ts";
import { ROUTEROS } from "../../../src/platforms/routeros/routeros.ts";
import { faultsOf, tablesOf } from "../../support/engine.js";
import { ROOT } from "../../support/scratch.js";
import { resources } from "./fake-provider.js";

const HEAD = "tf-unfold: 2\nplatform: routeros\n";

/** The rows of `routeros_interface_TYPE`, each as the values of `fields`. */
async function rowsOf(spec, type, ...fields) {
  const [rows] = Object.values(
    await tablesOf(HEAD + spec, { tables: [`routeros_interface_${type}`] }),
  );
  return Object.entries(rows).map(([key, row]) => [key, ...fields.map((field) => row[field])]);
}

test("the module passes every argument, and ignores each other one that the provider resets", () => {
  const folder = join(ROOT, "terraform-examples/modules/routeros");
  const blocks = readdirSync(folder, { recursive: true })
    .filter((path) => path.endsWith(".tf"))
    .flatMap((path) => readFileSync(join(folder, path), "utf8").split(/^(?=resource )/m));
  for (const [type, { arguments: known }] of Object.entries(ROUTEROS.resourceTypes)) {
    const block = blocks.find((text) => text.startsWith(`resource "${type}" "this"`));
    const passed = [...block.matchAll(/^ {2}(\w+) += each\.value\.\1$/gm)].map(([, name]) => name);
    assert.deepEqual(passed.toSorted(), Object.keys(known).sort());

    const ignored = /ignore_changes = \[(.*)\]/.exec(block)?.[1].split(", ") ?? [];
    const reset = Object.entries(resources[type].attributes).flatMap(([name, attribute]) =>
      attribute.keptWhenNull || attribute.computed ? [] : name,
    );
    assert.deepEqual(
      reset.filter((name) => !passed.includes(name) && !ignored.includes(name)),
      [],
    );
  }
});

test("a member's mode decides its pvid and the frames that it admits", async () => {
  const spec = `
ethernet_interfaces: { ether1: { portMode: edge } }
bridge_interfaces:
  br1:
    members:
      ether1: { mode: access, access: { vlan_id: 10 } }
      ether2: { mode: access, access: { vlan_id: 10, voice_vlan_id: 30 }, enabled: false }
      ether3: { mode: trunk, trunk: { vlans: 10 } }
      ether4: { mode: trunk, trunk: { vlans: 30, native_vlan_id: 10 } }
      ether5: { mode: trunk, trunk: { vlans: 30, native_vlan_id: 666, drop_untagged: true } }
  br2: { vlan_aware: false, members: { ether6: {} } }`;
  assert.deepEqual(await rowsOf(spec, "bridge_port", "pvid", "frame_types", "edge", "disabled"), [
    ["br1/ether1", 10, "admit-only-untagged-and-priority-tagged", "yes", false],
    ["br1/ether2", 10, "admit-all", "auto", true],
    ["br1/ether3", 1, "admit-only-vlan-tagged", "auto", false],
    ["br1/ether4", 10, "admit-all", "auto", false],
    ["br1/ether5", 666, "admit-only-vlan-tagged", "auto", false],
    ["br2/ether6", null, null, "auto", false],
  ]);
  assert.deepEqual(await rowsOf(spec, "bridge_vlan", "tagged", "untagged"), [
    ["br1/10", ["ether3"], ["ether1", "ether2", "ether4"]],
    ["br1/30", ["ether2", "ether4", "ether5"], []],
  ]);
});

test("the CPU port's VLANs are set on the bridge", async () => {
  const spec = `
bridge_interfaces:
  br1: { mtu: 1500, members: { br1: { mode: access, access: { vlan_id: 7 } } } }
  br2: {}
  br3: { vlan_aware: false }
  br4: { extra: { vlan_filtering: false } }`;
  assert.deepEqual(await rowsOf(spec, "bridge", "vlan_filtering", "pvid", "frame_types", "mtu"), [
    ["br1", true, 7, "admit-all", "1500"],
    ["br2", true, 1, "admit-only-vlan-tagged", "auto"],
    ["br3", false, null, null, "auto"],
    ["br4", false, 1, "admit-only-vlan-tagged", "auto"],
  ]);
  assert.deepEqual(await rowsOf(spec, "bridge_port"), []);
});

test("every other resource calls a renamed port by its name on the device", async () => {
  const spec = `
ethernet_interfaces: { ether1: { name: ether2 }, ether2: { name: ether1 }, ether3: { name: c } }
bond_interfaces:
  bond1: { members: ether2, lacp: static }
  bond2: { members: ether3, lacp: passive }
bridge_interfaces: { br1: { members: { ether1: { mode: trunk, trunk: { vlans: 5 } } } } }`;
  assert.deepEqual(await rowsOf(spec, "bridge_port", "interface"), [["br1/ether1", "ether2"]]);
  assert.deepEqual(await rowsOf(spec, "bridge_vlan", "tagged"), [["br1/5", ["ether2"]]]);
  assert.deepEqual(await rowsOf(spec, "bonding", "slaves", "mode", "lacp_mode"), [
    ["bond1", ["ether1"], "balance-xor", null],
    ["bond2", ["c"], "802.3ad", "passive"],
  ]);
});

test("an address's network has its host bits cleared", () => {
  const addresses = ["10.1.2.3/8", "10.1.255.3/20", "10.1.2.131/25", "10.1.2.3/32", "200.1.2.3/1"];
  assert.deepEqual(addresses.map(networkOf), [
    "10.0.0.0",
    "10.1.240.0",
    "10.1.2.128",
    "10.1.2.3",
    "128.0.0.0",
  ]);
});

test("what RouterOS would refuse, or has no place for, is reported on its line", async () => {
  const faults = await faultsOf(`${HEAD}ethernet_interfaces:
  ether1: { name: "a,b" }
  ether2: { name: b }
  ether4: { mtu: 9000, extra: { l2mtu: 1592 } }
  ether5: { portMode: uplink }
bridge_interfaces:
  br1:
    members:
      ether3: { mtu: 1500, mode: access, access: { vlan_id: 1 } }
      br1: { description: CPU, mode: access, access: { vlan_id: 1 } }
`);
  assert.deepEqual(faults, [
    'unsupported-setting spec.yaml:4 "a,b"',
    "unsupported-setting spec.yaml:6 1592",
    "ignored-setting spec.yaml:7 portMode",
    "ignored-setting spec.yaml:11 mtu",
    "ignored-setting spec.yaml:12 description",
  ]);
});

test("a setting that would reach no argument, or name no interface, is reported", async () => {
  const faults = await faultsOf(`${HEAD}vlans: { 1: { extra: { tagged: [ether1, wlan1] } } }
ethernet_interfaces_defaults: { mtu: 1500 }
ethernet_interfaces:
  ether1: { name: up, portMode: edge }
  ether2-ether3: { portMode: edge }
bond_interfaces: { bond1: { members: ether1, extra: { primary: ether1 } } }
bridge_interfaces: { br1: { members: { "br1,ether3-ether4": { mode: access, access: { vlan_id: 1 } } } } }
vlan_interfaces: { mgmt: { vlan_id: 1 } }
`);
  assert.deepEqual(faults.toSorted(), [
    "ignored-setting spec.yaml:10 mgmt",
    "ignored-setting spec.yaml:4 ethernet_interfaces_defaults",
    "ignored-setting spec.yaml:6 portMode",
    "invalid-argument spec.yaml:3 ether1",
    "invalid-argument spec.yaml:8 ether1",
  ]);
});

test("the page lists the arguments that extra can set", () => {
  const page = readFileSync(join(ROOT, "docs/reference/routeros.md"), "utf8");
  const rows = /^\| `extra` of.*\n.*\n((?:\|.*\n)+)/m.exec(page)[1].trim().split("\n");
  const open = Object.values(ROUTEROS.resourceTypes).map((type) =>
    Object.entries(type.arguments).flatMap(([name, { identifies }]) => (identifies ? [] : name)),
  );
  assert.deepEqual(
    rows.map((row) => ["comment", "disabled", ...row.match(/\w+(?=`)/g)].sort()),
    open.filter((names) => names.length > 0).map((names) => names.sort()),
  );
});
