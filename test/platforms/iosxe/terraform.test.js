import assert from "node:assert/strict";
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { IOSXE } from "../../../src/platforms/iosxe/iosxe.ts";
import { cli } from "../../support/cli.js";
import { fakeDevice } from "../../support/fake-device.js";
import { scratchExample, writeFiles } from "../../support/scratch.js";
import { needsTerraform, terraform } from "../../support/terraform.js";
import { ARGUMENTS } from "./provider-arguments.js";

const EDGE = { spanning_tree_portfast: true, bpduguard_enable: true };
const DESK = { mode_access: true, access_vlan: "20", voice_vlan: "30" };
const UPLINK = {
  mode_trunk: true,
  nonegotiate: true,
  trunk_native_vlan: 10,
  trunk_allowed_vlans: "10,20,30,40,41",
};
const BUNDLED = { channel_group_number: 1, channel_group_mode: "active" };

/** What test/fixtures/configs/access-1.cfg says, in the provider's arguments. */
const ACCESS_1 = {
  vlans: { 10: { name: "mgmt" }, 20: { name: "staff" }, 30: { name: "phones" }, 40: {}, 41: {} },
  interfaces: {
    "Port-channel1": { description: 'to ${core} "A"', ip_dhcp_snooping_trust: true, vlans: UPLINK },
    "GigabitEthernet0/0": {
      vrf_forwarding: "Mgmt-vrf",
      ipv4_address: "192.0.2.10",
      ipv4_address_mask: "255.255.255.0",
      negotiation_auto: true,
    },
    "GigabitEthernet1/0/1": { description: "desk 1", ...EDGE, vlans: DESK },
    "GigabitEthernet1/0/2": { description: "desk 2", ...EDGE, vlans: DESK },
    "GigabitEthernet1/0/3": {
      description: "desk 3",
      ...EDGE,
      authentication_port_control: "auto",
      mab: true,
      vlans: DESK,
    },
    "GigabitEthernet1/0/4": {
      description: "printer",
      speed_100: true,
      ...EDGE,
      vlans: { mode_access: true, access_vlan: "40" },
    },
    "GigabitEthernet1/0/5": {
      description: "hypervisor",
      mtu: 9000,
      spanning_tree_portfast: true,
      spanning_tree_portfast_trunk: true,
      vlans: {
        mode_trunk: true,
        access_vlan: "20",
        trunk_native_vlan: 41,
        trunk_allowed_vlans: "20,40",
      },
    },
    "GigabitEthernet1/0/6": { vlans: { mode_trunk: true } },
    "GigabitEthernet1/0/7": { shutdown: true },
    "GigabitEthernet1/0/8": {},
    "TenGigabitEthernet1/1/1": { ...BUNDLED, ip_dhcp_snooping_trust: true, vlans: UPLINK },
    "TenGigabitEthernet1/1/2": { ...BUNDLED, ip_dhcp_snooping_trust: true, vlans: UPLINK },
    Vlan1: { shutdown: true },
    Vlan10: { ipv4_address: "10.0.10.11", ipv4_address_mask: "255.255.255.0", ip_redirects: false },
  },
};

/** The arguments of each command of the guide that starts with `program`. */
function commandsOf(program) {
  const lines = readFileSync("docs/guides/adopt.md", "utf8").match(
    RegExp(`(?<=^(?:\\$ )?${program} ).*`, "gm"),
  );
  return lines.map((line) => line.split(" "));
}

test(
  "the guide adopts a running switch with no change, and an edit keeps what the spec lacks",
  needsTerraform,
  () => {
    const files = { "access-1.cfg": readFileSync("test/fixtures/configs/access-1.cfg") };
    const { status, stdout, stderr, cwd } = cli(commandsOf("tf-unfold")[0], { files });
    assert.equal(status, 0, stderr);
    const numbers = "28 to import, 0 to add, 0 to change, 0 to destroy";
    assert.ok(stdout.includes(numbers), stdout);

    const [root, device] = [join(cwd, "access-1"), fakeDevice(ACCESS_1)];
    const [init, plan, apply, lastPlan] = commandsOf("terraform");
    assert.deepEqual(init, ["init"]);
    const tf = terraform(root, device.env);
    assert.match(tf.run(...plan).text, RegExp(`Plan: ${numbers}`));
    assert.match(tf.run(...apply, "-auto-approve").text, /28 imported, 0 added, 0 changed/);
    assert.equal(tf.run("fmt", "-check").text, "");
    rmSync(join(root, ...commandsOf("rm")[0]));
    assert.equal(tf.run(...lastPlan).status, 0);
    assert.deepEqual(device.log(), []);

    // The edit changes one line of one port, and leaves its 802.1X alone.
    const spec = readFileSync(join(root, "switch.yaml"), "utf8");
    const edited = spec.replace(
      /^ethernet_interfaces:\n/m,
      "$&  GigabitEthernet1/0/3: { mtu: 9000 }\n",
    );
    writeFiles(root, { "switch.yaml": edited });
    tf.apply();
    const expected = structuredClone(ACCESS_1);
    expected.interfaces["GigabitEthernet1/0/3"].mtu = 9000;
    assert.deepEqual(device.log(), ["update iosxe_interface_ethernet GigabitEthernet,1/0/3"]);
    assert.deepEqual(device.contents(), expected);
  },
);

test(
  "the example builds an empty switch, and ports move in an order it accepts",
  needsTerraform,
  () => {
    const ports = [1, 2, 3, 4, 5, 6, 7, 8].map((n) => `GigabitEthernet1/0/${n}`);
    ports.push("TenGigabitEthernet1/1/1", "TenGigabitEthernet1/1/2");
    const interfaces = Object.fromEntries(ports.map((name) => [name, {}]));
    const [root, device] = [scratchExample("iosxe"), fakeDevice({ vlans: {}, interfaces })];
    const tf = terraform(root, device.env);
    const port = (name) => device.contents().interfaces[name];
    const uplink = { mode_trunk: true, trunk_native_vlan: 99, trunk_allowed_vlans: "10,11,99-120" };

    tf.apply();
    assert.deepEqual(port("GigabitEthernet1/0/1"), {
      description: "desk 1",
      ...EDGE,
      vlans: { mode_access: true, access_vlan: "10", voice_vlan: "11" },
    });
    assert.deepEqual(port("GigabitEthernet1/0/8"), { shutdown: true });
    assert.deepEqual(port("TenGigabitEthernet1/1/2"), { ...BUNDLED, vlans: uplink });
    assert.deepEqual(port("Vlan99"), {
      ipv4_address: "10.0.99.11",
      ipv4_address_mask: "255.255.255.0",
    });
    assert.deepEqual(tf.plan(), {});

    // A desk port joins the bond, and the others move to a new VLAN in another shard as the old one goes.
    const spec = readFileSync(join(root, "switch.yaml"), "utf8")
      .replace("GigabitEthernet1/0/1-6", "GigabitEthernet1/0/1-5")
      .replace("members: TenGigabitEthernet1/1/1-2", "$&,GigabitEthernet1/0/6")
      .replace("10: { name: office }", "200: { name: office }");
    writeFiles(root, { "switch.yaml": spec });
    tf.apply();
    const vlans = { ...uplink, trunk_allowed_vlans: "11,99-120,200" };
    assert.deepEqual(port("GigabitEthernet1/0/6"), { ...BUNDLED, vlans });
    assert.equal(port("GigabitEthernet1/0/5").vlans.access_vlan, "200");
    assert.equal(device.log().at(-1), "delete iosxe_vlan 10");
    assert.deepEqual(tf.plan(), {});
  },
);

test("the module passes each argument of the tables, and ignores all the provider's others", () => {
  const folder = "terraform-examples/modules/iosxe";
  const text = ["vlans/main", "port_channels", "switchports", "ethernets", "vlan_interfaces"]
    .map((name) => readFileSync(`${folder}/${name}.tf`, "utf8"))
    .join("");
  for (const [type, { arguments: own }] of Object.entries(IOSXE.resourceTypes)) {
    const [block] = new RegExp(`^resource "${type}".*?^}`, "ms").exec(text);
    const passed = [...block.matchAll(/^ {2}(\w+) += each\.value\.\1$/gm)].map(([, name]) => name);
    const ignored = /ignore_changes = \[(.*?)\]/s.exec(block)[1].match(/\w+/g);
    const all = Object.values(ARGUMENTS[type]).join(" ").match(/\w+/g);
    assert.deepEqual(passed.toSorted(), Object.keys(own).sort(), type);
    assert.deepEqual(
      [...passed, ...ignored].sort(),
      all.filter((name) => name !== "device" && name !== "delete_mode").sort(),
      type,
    );
  }
});
