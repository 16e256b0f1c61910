import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { load } from "js-yaml";
import { importing, specOf } from "../import/import.js";

const ACCESS_1 = readFileSync("test/fixtures/configs/access-1.cfg", "utf8");
const PORT = "interface GigabitEthernet1/0/1\n";
const dataOf = async (config) => load(await specOf(config));
const membersOf = async (config) => (await dataOf(config)).bridge_interfaces.bridge.members;
const memberOf = async (lines) => (await membersOf(PORT + lines))["GigabitEthernet1/0/1"];
const faultsOf = async (config) => (await importing(config)).faults;
const access = (vlan_id) => ({ mode: "access", access: { vlan_id } });

test("the device's defaults are written out", async () => {
  assert.deepEqual(await memberOf(" switchport mode access"), access(1));
  assert.deepEqual(await memberOf(""), { ...access(1), extra: { mode_access: false } });
  assert.deepEqual((await memberOf(" switchport mode trunk")).trunk, {
    native_vlan_id: 1,
    vlans: "all",
  });
});

test("the lines of an allowed list add up in their order", async () => {
  const cases = [
    [["10,20", "add 21-23", "remove 22"], { vlans: "10,20,21,23" }],
    [["10", "30"], { vlans: 30 }],
    [["none"], { vlans: "none" }],
    [["except 100-199"], { native_vlan_id: 1, vlans: "all except 100-199" }],
    [["remove 1"], { vlans: "all except 1" }],
    [["1-20"], { native_vlan_id: 1, vlans: "1-20" }],
  ];
  for (const [lists, trunk] of cases) {
    const lines = lists.map((list) => `\n switchport trunk allowed vlan ${list}`).join("");
    assert.deepEqual((await memberOf(` switchport mode trunk${lines}`)).trunk, trunk);
  }
});

test("a typed script reads as the device would run it", async () => {
  const script = `conf t
int range gi 1/0/1 - 3, gi1/0/5
sw mo acc
sw acc vl 10
exit
default interface gi1/0/2
int gi1/0/2
no switchport
switchport
sw mo acc
ip route 0.0.0.0 0.0.0.0 10.0.0.1
end`;
  assert.deepEqual(await membersOf(script), {
    "GigabitEthernet1/0/[1,3,5]": { profile: "vlan10" },
    "GigabitEthernet1/0/2": access(1),
  });
  assert.deepEqual(await faultsOf(script), []);
});

test("a line that takes a setting back takes back all of it, and nothing else", async () => {
  const trunk = `${PORT} switchport mode trunk\n`;
  const vlan = `${trunk}interface Vlan10\n description users\n`;
  const primary = `${vlan} ip address 10.0.10.2 255.255.255.0\n`;
  const cases = [
    [trunk, " speed 100\n speed auto"],
    [trunk, " speed 100\n no speed"],
    [trunk, " spanning-tree portfast trunk\n no spanning-tree portfast"],
    [vlan, " ip address dhcp\n no ip address"],
    [vlan, " ip address dhcp\n no ip address dhcp"],
    [primary, " no ip address 10.0.11.2 255.255.255.0 secondary"],
  ];
  for (const [config, lines] of cases)
    assert.deepEqual(await dataOf(config + lines), await dataOf(config), lines);
});

test("ports that do not switch plainly stay out of the bridge, with a warning", async () => {
  const config = `${PORT} no switchport\n ip address 10.0.0.1 255.255.255.0
interface GigabitEthernet1/0/2\n switchport access vlan 5\n switchport mode dot1q-tunnel
interface GigabitEthernet1/0/3\n switchport mode access`;
  assert.deepEqual(Object.keys(await membersOf(config)), ["GigabitEthernet1/0/3"]);
  assert.deepEqual(await faultsOf(config), [
    "not-imported:2 no switchport",
    "not-imported:3 ip address 10.0.0.1 255.255.255.0",
    "not-imported:5 switchport access vlan 5",
    "not-imported:6 switchport mode dot1q-tunnel",
  ]);
});

test("a port-channel with no ports and a subinterface are left on the device", async () => {
  const config = `${PORT}interface Port-channel1\n switchport mode trunk\ninterface TwentyFiveGigE1/0/2.5`;
  assert.deepEqual(Object.keys(await membersOf(config)), ["GigabitEthernet1/0/1"]);
  assert.deepEqual(await faultsOf(config), [
    "not-imported:2 interface Port-channel1",
    "not-imported:4 interface TwentyFiveGigE1/0/2.5",
  ]);
});

test("two VRFs may have one address", async () => {
  const svi = (id) =>
    `interface Vlan${id}\n vrf forwarding v${id}\n ip address 10.0.0.1 255.0.0.0\n`;
  const { spec, blockers } = await importing(PORT + svi(2) + svi(3));
  assert.deepEqual(load(spec).vlan_interfaces.Vlan3.extra, {
    vrf_forwarding: "v3",
    ipv4_address: "10.0.0.1",
    ipv4_address_mask: "255.0.0.0",
  });
  assert.deepEqual(blockers, []);
});

test("the lines of a service instance are not those of its port", async () => {
  const config = `${PORT} service instance 1 ethernet\n  description inner\n  shutdown\n mtu 9000`;
  assert.deepEqual((await dataOf(config)).ethernet_interfaces, {
    "GigabitEthernet1/0/1": { mtu: 9000 },
  });
  assert.deepEqual(await faultsOf(config), ["not-imported:2 service instance 1 ethernet"]);
});

test("the addresses that ports have learnt are one warning, which shows none of them", async () => {
  const sticky = (n) => ` switchport port-security mac-address sticky 0200.0000.000${n}\n`;
  assert.deepEqual(await faultsOf(PORT + sticky(1) + sticky(2)), [
    "not-imported:2 switchport port-security mac-address sticky ...",
  ]);
});

test("a trunk may list the built-in VLANs, and those that are left of all", async () => {
  const trunk = (list) =>
    `vlan 10\n name staff\n${PORT} switchport mode trunk\n switchport trunk allowed vlan ${list}`;
  assert.deepEqual((await dataOf(trunk("1,10,1002-1005"))).vlans, {
    10: { name: "staff" },
    "1002-1005": {},
  });
  assert.deepEqual((await dataOf(trunk("2-4094"))).vlans, { 10: { name: "staff" } });
});

test("no VLAN is managed where that would create one, and the spec says why", async () => {
  const { spec, faults } = await importing(`vlan 10\n name staff\nvlan 20\n name spare
${PORT} switchport mode trunk\n switchport trunk allowed vlan 10,30`);
  assert.deepEqual([load(spec).vlans, load(spec).vlan_names], [undefined, { staff: 10 }]);
  assert.deepEqual(faults, ["not-imported:1 vlan 10"]);
  assert.match(spec, /# +line 1: vlan 10 .*ports use 30, which the config does not create/);
});

test("a VLAN keeps a name that a spec could not call it by", async () => {
  const names = ["100", "all", "twin", "twin"].map((name, i) => `vlan ${i + 2}\n name ${name}\n`);
  const { spec, blockers } = await importing(names.join("") + PORT);
  assert.deepEqual(load(spec).vlans, {
    2: { extra: { name: "100" } },
    3: { extra: { name: "all" } },
    "4-5": { extra: { name: "twin" } },
  });
  assert.deepEqual(blockers, []);
});

test("the only address that can be reached is marked as management", async () => {
  const svi = (id) => `interface Vlan${id}\n ip address 10.0.${id}.1 255.255.255.0\n`;
  const marks = async (config) =>
    Object.values((await dataOf(config)).vlan_interfaces).map(({ management }) => management);
  assert.deepEqual(await marks(PORT + svi(1)), [true]);
  assert.deepEqual(await marks(PORT + svi(2)), [undefined]);
  assert.deepEqual(await marks(PORT + svi(1) + svi(2)), [undefined, undefined]);
});

test("subnets may overlap in two VRFs, in either spelling", async () => {
  const svi = (id, line) => `interface Vlan${id}\n ${line}\n ip address 10.0.0.${id} 255.0.0.0\n`;
  const { spec, blockers } = await importing(
    PORT + svi(1, "description a") + svi(2, "vrf forwarding b") + svi(3, "ip vrf forwarding c"),
  );
  assert.match(spec, /ipv4_address: 10\.0\.0\.3/);
  assert.deepEqual(blockers, []);
});

test("what the provider cannot take over blocks the adoption, but not the spec", async () => {
  const odd = Array.from({ length: 60 }, (_, i) => 2001 + 2 * i);
  const bundled = (n, vlan) =>
    `interface Gi1/0/${n}\n sw mode access\n sw access vlan ${vlan}\n channel-group 1 mode on\n`;
  const cases = [
    ["interface FastEthernet0/1", /has no FastEthernet ports/],
    [`${PORT} switchport mode trunk\n switchport trunk allowed vlan ${odd}`, /224 characters/],
    [bundled(1, 10) + bundled(2, 20), /GigabitEthernet1\/0\/2: access_vlan from "20" to "10"/],
  ];
  for (const [config, message] of cases) {
    const { spec, blockers } = await importing(config);
    assert.ok(spec);
    assert.match(blockers.join(), message);
  }
});

test("a config that was saved from a terminal reads as a clean one does", async () => {
  const wiped = ` --More-- ${"\b".repeat(9)}        ${"\b".repeat(9)}`;
  const variants = [
    `\ufeff${ACCESS_1}`,
    ACCESS_1.replaceAll("\n", "\r\n"),
    Buffer.from(`\ufeff${ACCESS_1.replaceAll("\n", "\r\n")}`, "utf16le"),
    ACCESS_1.replace(/^(?= switchport voice| shutdown|interface Vlan)/gm, wiped),
    ACCESS_1.replace(/^(?= switchport voice|vlan 20)/gm, " --More--         "),
  ];
  const clean = await specOf(ACCESS_1);
  for (const variant of variants) assert.equal(await specOf(variant), clean);
});

test("a config that is cut short, doubled or wrong is refused at its line", async () => {
  const cases = [
    [ACCESS_1.slice(0, ACCESS_1.indexOf("interface Vlan10")), "incomplete-config:119 ..."],
    [ACCESS_1.slice(0, ACCESS_1.indexOf("spanning-tree mode")), "incomplete-config:17 ..."],
    [ACCESS_1.slice(0, ACCESS_1.lastIndexOf("^C")), "incomplete-config:127 ..."],
    [` switchport mode access\n${PORT}`, "incomplete-config:1 switchport mode access"],
    [`hostname a\n${PORT}hostname b\n`, "invalid-config:3 hostname b"],
    [`${PORT} switchport access vlan 4095`, "invalid-config:2 switchport access vlan 4095"],
    [`${PORT}interface range Gi1/0/9 - 2`, "invalid-config:2 interface range Gi1/0/9 - 2"],
    [`${PORT} mtu 20000`, "import-mismatch:1 interface GigabitEthernet1/0/1"],
  ];
  for (const [config, fault] of cases) {
    const { spec, faults } = await importing(config);
    assert.deepEqual([spec, faults], [undefined, [fault]]);
  }
});

test("another vendor's config is refused by name, but not a banner that quotes one", async () => {
  const cases = [
    ["feature lacp\ninterface Ethernet1/1\n  switchport mode trunk", "Cisco NX-OS"],
    ["no aaa root\ninterface Ethernet1\n   switchport access vlan 5", "Arista EOS"],
    ["interface ethernet 1/1/1\n port-name desk", "Ruckus FastIron"],
    [`${PORT} port link-mode bridge`, "H3C Comware"],
    [`${PORT} switchport hybrid pvid 5`, "another vendor"],
    [`${PORT} switchport trunk pvid vlan 5`, "another vendor"],
    [`spanning-tree mode rstp\n${PORT} switchport access vlan 5`, "another vendor"],
    [`${PORT} ip address 10.0.0.1/24`, "another vendor"],
    ["set vlans staff vlan-id 5", "Juniper Junos"],
    ["interface bond 1\n    mode lacp", "not the config of a RouterOS or IOS switch"],
    ["router ospf\n  interface Twe1/0/2 area 0", "not the config of a RouterOS or IOS switch"],
    ["version 8.10\nvlan 5\nend", "not the config of a RouterOS or IOS switch"],
    ["", "not the config of a RouterOS or IOS switch"],
  ];
  for (const [config, name] of cases)
    assert.match((await importing(config)).printed, RegExp(`error\\[unknown-config\\].*${name}`));
  assert.deepEqual(await faultsOf(`banner motd ^C\nfeature freeze today\n^C\n${PORT}`), []);
});

test("no secret is copied or quoted, wherever it stands", async () => {
  const lines = [
    "ip ospf message-digest-key 1 md5 SECRET",
    "standby 1 authentication SECRET",
    "ip nhrp authentication SECRET",
    "authentication text SECRET",
    "ppp chap password 7 SECRET",
    "cts manual\n  sap pmk SECRET",
    "snmp trap community SECRET",
    "SECRET",
  ];
  const configs = lines.flatMap((line) => [`${PORT} ${line}`, `version 17.9\n${PORT}${line}`]);
  configs.push(`${PORT}SECRET\nusername SECRET`, Buffer.from(`${PORT}key SECRET\xe9`, "latin1"));
  for (const config of configs) {
    const { spec, printed } = await importing(config);
    assert.doesNotMatch(spec + printed, /SECRET/);
  }
});
