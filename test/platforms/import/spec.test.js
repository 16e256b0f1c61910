// The spec that `import` writes, whatever the platform.
import assert from "node:assert/strict";
import { test } from "node:test";
import { load } from "js-yaml";
import { Report } from "../../../src/core/diagnostics/report.ts";
import { differences } from "../../../src/platforms/import/differences.ts";
import { readConfig } from "../../../src/platforms/import/read-config.ts";
import { cli } from "../../support/cli.js";
import { run, tablesOf } from "../../support/engine.js";
import { importing, specOf } from "./import.js";

const ports = (range, ...lines) => [`interface range Gi1/0/${range}`, ...lines, ""].join("\n ");
const inVlan = (id) => `switchport mode access\n switchport access vlan ${id}`;

test("ports that are shut down and have no VLAN lines are the unused ones", async () => {
  const config = [
    "interface Gi0/0\n no ip address\n",
    ports("1-2", inVlan(10), "shutdown"),
    ports("3-6", "shutdown"),
  ].join("");
  const { unused_ports, ethernet_interfaces, bridge_interfaces } = load(await specOf(config));
  assert.deepEqual(unused_ports, { enabled: false });
  assert.deepEqual(ethernet_interfaces, {
    "GigabitEthernet0/0": {},
    "GigabitEthernet1/0/1-2": { enabled: false },
  });
  assert.deepEqual(Object.keys(bridge_interfaces.bridge.members), ["GigabitEthernet1/0/1-2"]);
});

test("several configs give devices, which say once what they share", async () => {
  const config = (hostname, vlans) => `hostname ${hostname}\n${vlans}${ports("1-2", inVlan(10))}`;
  const staff = "vlan 10\n name staff\n";
  const spec = load(await specOf(config("b", staff), config("a/1", `${staff}vlan 20\n`)));
  const bridge_interfaces = {
    bridge: { members: { "GigabitEthernet1/0/1-2": { profile: "staff" } } },
  };
  assert.deepEqual(spec, {
    "tf-unfold": 2,
    platform: "iosxe",
    vlans: { 10: { name: "staff" } },
    port_profiles: { staff: { mode: "access", access: { vlan_id: "staff" } } },
    physical_ports: "GigabitEthernet1/0/1-2",
    devices: { b: { bridge_interfaces }, "a-1": { vlans: { 20: {} }, bridge_interfaces } },
  });
});

test("devices with one hostname are named by their files", async () => {
  const config = `hostname Switch\n${ports("1")}`;
  assert.deepEqual(Object.keys(load(await specOf(config, config)).devices), ["sw1", "sw2"]);
});

test("switches that have one address give a valid spec, in which neither is marked", async () => {
  const config = `${ports("1")}interface Vlan1\n ip address 192.168.1.1 255.255.255.0\n`;
  const spec = await specOf(config, config);
  assert.ok((await run(spec)).result);
  assert.match(spec, /^# .*give that one management: true/m);
});

test("an interface list that the first apply would write into an entry blocks it", async () => {
  const config = (version) => `# 2025-01-02 03:04:05 by RouterOS ${version}
/interface bridge add name=br vlan-filtering=yes
/interface bridge port add bridge=br interface=all pvid=5
/interface bridge port add bridge=br interface=ether1 pvid=5
/interface bridge vlan add bridge=br untagged=ether1 vlan-ids=5
/system identity set name=a`;
  assert.match((await importing(config("7.15"))).blockers.join(), /interface list "all"/);
  assert.deepEqual((await importing(config("7.17"))).blockers, []);
});

test("text from a config stays text", async () => {
  const texts = [
    "${var.x}",
    "$${x}",
    "%{ if x }",
    "a: #b",
    "no",
    "010",
    "~",
    "*x",
    "'\"\\",
    "{ a }",
  ];
  const config = texts.map((text, i) => ports(i + 1, `description ${text}`)).join("");
  const tables = ["ethernet_interfaces"];
  const { ethernet_interfaces: rows } = await tablesOf(await specOf(config), { tables });
  assert.deepEqual(
    Object.values(rows).map(({ description }) => description),
    texts,
  );
});

test("the check of a spec against its config finds each kind of difference", async () => {
  const config = `vlan 10,20\n${ports("1", inVlan(10), "mtu 9000")}`;
  const imported = readConfig("sw.cfg", Buffer.from(config), new Report());
  const spec = await specOf(config);
  const cases = [
    ["", "", []],
    ["vlan_id: 10", "vlan_id: 20", ['the spec cannot hold the access of "GigabitEthernet1/0/1"']],
    ["mtu: 9000", "mtu: 1500", ['the spec cannot hold the mtu of "GigabitEthernet1/0/1"']],
    ["10,20", "10", ['the spec cannot hold "20"']],
    ["10,20", "10,20,30", ['the spec would add "30"']],
  ];
  for (const [from, to, expected] of cases) {
    const { result } = await run(spec.replace(from, to));
    assert.deepEqual(
      differences(imported, result.ports).map(({ message }) => message),
      expected,
    );
  }
});

test("a name that looks like a template, a range or a list stays a name", async () => {
  for (const name of ["a${1}", "%{a}", "a[1]", "=a", "a1-a2"]) {
    const typed = (more) => `"${name.replace("$", "\\$")}${more}"`;
    const [bridge, bond, vlan] = [typed("b"), typed("c"), typed("")];
    const { spec, faults } = await importing(`/interface bridge add name=${bridge}
/interface bonding add name=${bond} slaves=ether1
/interface vlan add name=${vlan} interface=${bridge} vlan-id=5
/interface bridge add name=other
/interface bridge port add bridge=${bridge} interface=${bond}`);
    assert.deepEqual(faults, []);
    const tables = await tablesOf(spec, { tables: ["bridge_ports", "vlan_interfaces"] });
    assert.deepEqual(Object.keys(tables.bridge_ports), [`${name}b/${name}c`]);
    assert.equal(tables.vlan_interfaces[name].bridge, `${name}b`);
  }
});

test("a RouterOS switch with one address has it marked, and with more a note asks", async () => {
  const importOf = (...lines) =>
    importing(`/interface bridge add name=br vlan-filtering=yes
/interface vlan add interface=br name=a vlan-id=5
/interface vlan add interface=br name=b vlan-id=6
/interface bridge port add bridge=br interface=ether1 pvid=5
/interface bridge vlan add bridge=br tagged=br untagged=ether1 vlan-ids=5
/interface bridge vlan add bridge=br tagged=br vlan-ids=6
/ip address add address=10.0.5.2/24 interface=a
${lines.join("\n")}`);
  assert.equal(load((await importOf()).spec).vlan_interfaces.a.management, true);
  for (const line of [
    "/ip dhcp-client add interface=ether2",
    "/interface ethernet disable ether1",
    "/ip address add address=10.0.5.2/24 interface=b",
  ]) {
    const { spec } = await importOf(line);
    assert.deepEqual(load(spec).vlan_interfaces, {
      a: { vlan_id: 5, address: "10.0.5.2/24" },
      b: { vlan_id: 6 },
    });
    assert.match(spec, /^# .*give that one management: true/m);
  }
});

test("a config that is given as a spec is named as one, and not quoted", () => {
  for (const secret of ["enable secret hunter2", "username a: b: hunter2"]) {
    const { status, stderr } = cli(["show", "-"], { input: `${secret}\n${ports("1")}` });
    assert.equal(status, 1);
    assert.match(stderr, /this is the config of a switch/);
    assert.doesNotMatch(stderr, /hunter2/);
  }
});
