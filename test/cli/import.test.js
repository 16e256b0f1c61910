import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { cli } from "../support/cli.js";

const ACCESS_1 = readFileSync("test/fixtures/configs/access-1.cfg", "utf8");
const EXPORT = `# 2025-01-01 00:00:00 by RouterOS 7.16
/interface bridge
add frame-types=admit-only-vlan-tagged name=br1 vlan-filtering=yes
/interface bridge port
add bridge=br1 frame-types=admit-only-untagged-and-priority-tagged interface=ether1 pvid=10
/interface bridge vlan
add bridge=br1 untagged=ether1 vlan-ids=10
/system identity
set name=tor1
`;
const FILES = { "access-1.cfg": ACCESS_1, "tor1.rsc": EXPORT };

const filesIn = (folder) =>
  readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());

test("--out writes a root for each device, with no secret, and never overwrites", () => {
  const args = ["import", "access-1.cfg", "tor1.rsc", "--out", "net"];
  const { status, stdout, stderr, cwd } = cli(args, { files: FILES });
  assert.equal(status, 0, stderr);
  const net = join(cwd, "net");
  const read = (path) => readFileSync(join(net, path), "utf8");
  assert.deepEqual(readdirSync(net), ["access-1", "network.yaml", "tf-unfold", "tor1"]);
  assert.match(
    read("tor1/main.tf"),
    /"\.\.\/tf-unfold\/modules\/routeros"\s+file +=.*\s+device = "tor1"/,
  );
  assert.match(read("access-1/imports.tf"), /vlans\["0"\]\.iosxe_vlan\.this\["10"\]\s+id = "10"/);
  const written = [
    "network.yaml",
    ...readdirSync(join(net, "access-1")).map((n) => `access-1/${n}`),
  ];
  assert.doesNotMatch(stdout + stderr + written.map(read).join(), /SECRET/);

  const again = cli(args, { cwd });
  assert.equal(again.status, 2);
  assert.match(again.stderr, /import would overwrite net\/network\.yaml/);

  // The hostname chooses the device.
  for (const config of Object.keys(FILES))
    assert.equal(cli(["diff", config, "net/network.yaml", "--exit-code"], { cwd }).status, 0);
});

test("nothing is written or printed if a config is faulty or cannot be adopted, or under --strict", () => {
  const files = {
    ...FILES,
    "cut.rsc": EXPORT.replace("/interface bridge vlan", "#error exporting /interface/bridge/vlan"),
    "old.cfg": "interface FastEthernet0/1\n",
  };
  const cases = [
    [["tor1.rsc", "cut.rsc"], "error[incomplete-config]"],
    [["tor1.rsc", "old.cfg"], "error[cannot-adopt]"],
    [["access-1.cfg", "--strict"], "warning[not-imported]"],
  ];
  for (const [args, diagnostic] of cases) {
    const { status, stdout, stderr, cwd } = cli(["import", ...args, "--out", "net"], { files });
    assert.deepEqual([status, stdout, filesIn(cwd).length], [1, "", 4]);
    assert.ok(stderr.includes(diagnostic), stderr);
  }
});

test("diff shows a device's drift, and not how the spec spells what is the same", () => {
  const spec = `
tf-unfold: 2
platform: iosxe
vlans: { 10: { name: staff }, 20: {} }
bridge_interfaces:
  br1:
    members:
      GigabitEthernet1/0/1-2: { mode: access, access: { vlan_id: staff }, enabled: true, description: desk }
vlan_interfaces:
  mgmt: { vlan_id: staff, address: 10.0.0.2/24 }`;
  const desk = (n, vlan) =>
    `interface Gi1/0/${n}\n description desk\n switchport mode access\n switchport access vlan ${vlan}\n`;
  const config = (vlan) =>
    `vlan 10\n name staff\nvlan 20\n${desk(1, 10)}${desk(2, vlan)}interface Gi1/0/3
interface Vlan10\n ip address 10.0.0.2 255.255.255.0\n`;
  const files = { "switch.yaml": spec, "same.txt": config(10), "drifted.cfg": config(30) };

  const same = cli(["diff", "switch.yaml", "-", "--exit-code"], { files, input: config(10) });
  assert.deepEqual([same.status, same.stdout], [0, "No keys to destroy, change or add\n"]);
  for (const other of ["switch.yaml", "same.txt"]) {
    const { status, stdout } = cli(["diff", "drifted.cfg", other, "--exit-code"], { files });
    assert.equal(status, 1);
    assert.match(stdout, /^0 keys to destroy, 1 to change, 0 to add, in 1 table$/m);
    assert.match(stdout, /^Ports\n {2}GigabitEthernet1\/0\/2: .*untagged VLAN 30 -> 10.*\n\n/m);
    assert.match(stdout, /^Warning: this change touches a management path/);
  }

  // The config tells how the switch is managed, even if the spec leaves that to someone else.
  files["ports.yaml"] = spec.replace(/vlan_interfaces.*/s, "");
  const { stdout } = cli(["diff", "drifted.cfg", "ports.yaml"], { files });
  assert.match(stdout, /^Warning: .*\n {2}GigabitEthernet1\/0\/2 \(carries .*\n {2}Have console/);
  assert.match(stdout, /^0 keys to destroy, 1 to change, 0 to add, in 1 table$/m);
});

test("a port that an export leaves out is at its defaults", () => {
  const spec = `
tf-unfold: 2
platform: routeros
physical_ports: ether1-ether4
ethernet_interfaces:
  ether3: { mtu: 1500 }
  ether4: { enabled: false }
bridge_interfaces:
  br1: { members: { ether1: { mode: access, access: { vlan_id: 10 } } } }`;
  const files = { ...FILES, "switch.yaml": spec };
  const { stdout } = cli(["diff", "tor1.rsc", "switch.yaml"], { files });
  assert.match(stdout, /^0 keys to destroy, 1 to change, 0 to add/);
  assert.match(stdout, /^Ports\n {2}ether4: enabled unset -> false\n\n/m);
});

test("diff refuses a config that it cannot read, and quotes none of it", () => {
  const files = {
    ...FILES,
    "other.cfg": "password: SECRET: x\n",
    "cut.txt": ACCESS_1.slice(0, 330),
  };
  for (const [name, code] of Object.entries({ "other.cfg": "unknown", "cut.txt": "incomplete" })) {
    const { status, stdout, stderr } = cli(["diff", "access-1.cfg", name], { files });
    assert.deepEqual([status, stdout], [1, ""]);
    assert.match(stderr, RegExp(`error\\[${code}-config\\]`));
    assert.doesNotMatch(stderr, /SECRET/);
  }
});
