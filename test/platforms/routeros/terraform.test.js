// The shipped module under real Terraform, with a stand-in for the provider and for the device.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { cli } from "../../support/cli.js";
import { fakeDevice } from "../../support/fake-device.js";
import { ROOT, scratchExample, writeFiles } from "../../support/scratch.js";
import { needsTerraform, terraform } from "../../support/terraform.js";
import { router } from "./fake-router.js";

const ETHERS = [1, 2, 3, 4, 5, 6, 7, 8].map((number) => `ether${number}`);
const DESK = { edge: "yes", pvid: "10", "frame-types": "admit-only-untagged-and-priority-tagged" };
const JUMBO = { mtu: "9000", l2mtu: "9092" };
const inBridge = (items) => items.map((item) => ({ bridge: "bridge", ...item }));

/** What test/fixtures/configs/tor-1.rsc says, as the device's API shows it. */
const TOR_1 = router(
  [
    { name: "ether1", comment: 'desk "1" ${x}', "poe-out": "off" },
    ...["ether2", "ether3", "ether5", "ether7", "ether8"],
    {
      "default-name": "ether4",
      name: "cam->gate",
      "power-cycle-ping-address": "10.0.20.9",
      "power-cycle-ping-enabled": "true",
    },
    { name: "ether6", disabled: "true" },
    { "default-name": "sfp-sfpplus1", name: "up1", ...JUMBO },
    { "default-name": "sfp-sfpplus2", name: "up2", ...JUMBO },
  ],
  {
    "/interface/bridge": [
      {
        name: "bridge",
        comment: "defconf",
        "admin-mac": "02:00:00:00:00:01",
        "auto-mac": "false",
        "dhcp-snooping": "true",
        priority: "0x4000",
        "vlan-filtering": "true",
      },
      { name: "oob", "protocol-mode": "none" },
    ],
    "/interface/vlan": [
      { name: "mgmt", interface: "bridge", "vlan-id": "99", comment: "management" },
    ],
    "/interface/bonding": [
      {
        name: "bond1",
        slaves: "up1,up2",
        mode: "802.3ad",
        mtu: "9000",
        "lacp-rate": "1sec",
        "min-links": "1",
        "transmit-hash-policy": "layer-3-and-4",
      },
    ],
    "/interface/bridge/port": inBridge([
      { interface: "ether1", ...DESK },
      { interface: "ether2", ...DESK },
      { interface: "ether3", pvid: "10", comment: "desk phone" },
      { interface: "cam->gate", pvid: "20", "ingress-filtering": "false" },
      { interface: "ether5" },
      { interface: "bond1", pvid: "666", "frame-types": "admit-only-vlan-tagged", trusted: "true" },
      { interface: "ether8", bridge: "oob" },
    ]),
    "/interface/bridge/vlan": inBridge([
      { "vlan-ids": "10", tagged: "bond1", untagged: "ether1,ether2,ether3", comment: "office" },
      { "vlan-ids": "20", tagged: "bond1", comment: "gate cameras" },
      { "vlan-ids": "30", tagged: "ether3,bond1" },
      { "vlan-ids": "99", tagged: "bridge,bond1" },
    ]),
    "/ip/address": [
      { address: "10.0.99.2/24", network: "10.0.99.0", interface: "mgmt", comment: "in-band" },
      { address: "192.0.2.2/24", network: "192.0.2.0", interface: "oob" },
    ],
  },
);

function edit(folder, ...replacements) {
  let text = readFileSync(join(folder, "switch.yaml"), "utf8");
  for (const [from, to] of replacements) {
    assert.ok(text.includes(from), from);
    text = text.replace(from, () => to);
  }
  writeFiles(folder, { "switch.yaml": text });
}

test("a running switch is adopted with no change", needsTerraform, () => {
  const config = join(ROOT, "test/fixtures/configs/tor-1.rsc");
  const { status, stdout, stderr, cwd } = cli(["import", config, "--out", "sw"]);
  assert.equal(status, 0, stderr);
  assert.match(stdout, /25 to import, 0 to add, 0 to change/);

  const [root, device] = [join(cwd, "sw"), fakeDevice(TOR_1)];
  const tf = terraform(root, device.env);
  assert.match(tf.apply(), /25 imported, 0 added, 0 changed, 0 destroyed/);
  assert.deepEqual(device.contents(), TOR_1);

  // The subnet follows the address, and what the spec does not hold stays.
  edit(root, ["10.0.99.2/24", "10.0.100.130/25"], ["name: cam->gate", "name: gate"]);
  tf.apply();
  const after = device.contents();
  const { address, network, comment } = after["/ip/address"][0];
  assert.deepEqual([address, network, comment], ["10.0.100.130/25", "10.0.100.128", "in-band"]);
  const gate = after["/interface/ethernet"].find(({ name }) => name === "gate");
  assert.equal(gate["power-cycle-ping-address"], "10.0.20.9");
});

test("the example sets up an empty switch, and then changes it", needsTerraform, async (t) => {
  const folder = scratchExample("routeros");
  const device = fakeDevice(router([...ETHERS, "sfp-sfpplus1", "sfp-sfpplus2"]));
  const tf = terraform(folder, device.env);
  const settle = () => {
    tf.apply();
    assert.deepEqual(tf.plan(), {});
  };
  const itemOf = (menu, property, value) =>
    device.contents()[`/interface/${menu}`].find((item) => item[property] === value);
  const entries = () =>
    device
      .contents()
      ["/interface/bridge/vlan"].map((one) => `${one["vlan-ids"]} ${one.tagged} / ${one.untagged}`)
      .sort();

  await t.test("the ports join the bridge when all else is there", () => {
    settle();
    assert.deepEqual(entries(), [
      "10 bond1 / ether1,ether2,ether3,ether4",
      "20 bond1 / ether5,ether6,ether7,ether8",
      "30 bond1,ether1,ether2,ether3,ether4 / ",
      "99 bond1,bridge1 / ",
    ]);
    assert.equal(itemOf("bonding", "name", "bond1").slaves, "uplink1,uplink2");
    assert.equal(itemOf("ethernet", "name", "ether4").disabled, "true");
    const types = device.log().map((line) => line.split(" ")[1]);
    assert.deepEqual(types.slice(-9), Array(9).fill("routeros_interface_bridge_port"));
  });

  await t.test("a port moves to another VLAN, and two move into a bond", () => {
    edit(
      folder,
      ["ether1-ether4: { profile: desk }", "ether1-ether3: { profile: desk }"],
      ["ether5-ether8: { profile: camera }", "ether4-ether6,bond2: { profile: camera }"],
      ["bond_interfaces:\n", "bond_interfaces:\n  bond2: { members: ether7-ether8 }\n"],
    );
    settle();
    assert.deepEqual(entries().slice(0, 3), [
      "10 bond1 / ether1,ether2,ether3",
      "20 bond1 / bond2,ether4,ether5,ether6",
      "30 bond1,ether1,ether2,ether3 / ",
    ]);
    assert.equal(itemOf("bridge/port", "interface", "ether4").pvid, "20");
    assert.equal(itemOf("bonding", "name", "bond2").slaves, "ether7,ether8");
  });

  await t.test("one bond is dissolved, while another takes a port from the bridge", () => {
    edit(
      folder,
      ["ether4-ether6,bond2", "ether5-ether8"],
      ["  bond2: { members: ether7-ether8 }\n", ""],
      ["members: sfp-sfpplus1-sfp-sfpplus2", 'members: "ether4,sfp-sfpplus1-sfp-sfpplus2"'],
    );
    tf.apply();
    assert.equal(entries()[1], "20 bond1 / ether5,ether6,ether7,ether8");
    assert.equal(itemOf("bonding", "name", "bond1").slaves, "ether4,uplink1,uplink2");
  });

  await t.test("as a device of a network it keeps its addresses, and must be named", () => {
    edit(folder, ["\nvlans:", "\ndevices:\n  tor1: {}\n\nvlans:"]);
    assert.match(tf.failure(), /Set `device` to one of: tor1/);
    writeFiles(folder, { "override.tf": 'module "switch" {\n device = "tor1"\n}' });
    assert.deepEqual(tf.plan(), {});
  });
});
