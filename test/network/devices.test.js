import assert from "node:assert/strict";
import { test } from "node:test";
import { cli, cliJson } from "../support/cli.js";
import { tablesOf } from "../support/engine.js";
import { access, bridge, diagnosticsOf, marked, onDevice, trunk } from "./specs.js";

const tables = (keys, options) => tablesOf(marked(keys), { strict: true, ...options });
const link = (a, aPorts, b, bPorts) => ({
  a: { device: a, ports: aPorts },
  b: { device: b, ports: bPorts },
});

test("a device lies above the spec's keys and its extends, and a narrower key wins", async () => {
  const files = { "rack.yaml": "ethernet_interfaces: { e1: { mtu: 2000, portMode: rack } }" };
  const spec = {
    ethernet_interfaces: { e1: { mtu: 1000, portMode: "spec", description: "spec" } },
    devices: {
      "rack-2": { ethernet_interfaces: { e1: { mtu: 4000 } }, platform: null },
      "rack-[1-2]": { extends: "rack.yaml", ethernet_interfaces: { e1: { mtu: 3000 } } },
      core: null,
    },
  };
  const { ethernet_interfaces, devices } = await tables(spec, { files });
  assert.deepEqual(ethernet_interfaces, {
    "core/e1": { device: "core", mtu: 1000, portMode: "spec", description: "spec" },
    "rack-1/e1": { device: "rack-1", mtu: 3000, portMode: "rack", description: "spec" },
    "rack-2/e1": { device: "rack-2", mtu: 4000, portMode: "rack", description: "spec" },
  });
  assert.deepEqual(devices.core, { name: "core", platform: null });
});

test("a device's variables lie between the spec's and the caller's", async () => {
  const spec = {
    vars: { a: "spec", b: "spec" },
    ethernet_interfaces: { e1: { description: "${device.name} ${var.a} ${var.b}" } },
    devices: { x: { vars: { a: "device", b: "device" } }, z: {} },
  };
  const { ethernet_interfaces } = await tables(spec, { vars: { b: "caller" } });
  assert.deepEqual(
    Object.values(ethernet_interfaces).map(({ description }) => description),
    ["x device caller", "z spec caller"],
  );
});

test("links pair ports device by device as written, and their ports are not unused", async () => {
  const { links, ethernet_interfaces } = await tables({
    physical_ports: "s1-s5",
    unused_ports: { description: "spare" },
    devices: { "core,tor[9-10]": {} },
    links: [link("tor10,tor9", "s2,s1", "core", "s1-s4")],
  });
  assert.deepEqual(Object.keys(links), [
    "core/s1/tor10/s2",
    "core/s2/tor10/s1",
    "core/s3/tor9/s2",
    "core/s4/tor9/s1",
  ]);
  assert.deepEqual(links["core/s3/tor9/s2"], {
    a: { device: "core", interface: "s3" },
    b: { device: "tor9", interface: "s2" },
  });
  assert.deepEqual(
    [ethernet_interfaces["core/s4"], ethernet_interfaces["core/s5"]],
    [{ device: "core" }, { device: "core", description: "spare" }],
  );
});

test("recipes and checks see the whole network, even in a query for one device", async () => {
  const spec = {
    devices: { "a,b": { ethernet_interfaces: { e1: {} } } },
    tables: { all: { each: "key, row in table.ethernet_interfaces", value: "${row.device}" } },
    checks: { two: { condition: "length(table.devices) == 2", error_message: "one is missing" } },
  };
  const { all, ethernet_interfaces } = await tables(spec, onDevice("a"));
  assert.deepEqual([all, ethernet_interfaces], [{ "a/e1": "a", "b/e1": "b" }, { e1: {} }]);
});

test("a query for one device reads the far ends of its links, and no other device", () => {
  const port = (mtu) => `ethernet_interfaces: { e1: { mtu: ${mtu} } }`;
  const files = {
    "spec.json": JSON.stringify(
      marked({ devices: "devices/*.yaml", links: [link("near", "e1", "far", "e1")] }),
    ),
    "devices/near.yaml": port(9000),
    "devices/far.yaml": port(1500),
    "devices/other.yaml": "not: [valid",
  };
  const { stdout, stderr, cwd } = cli(
    ["expand", "spec.json", "--device", "near", "--table", "ethernet_interfaces"],
    { files },
  );
  assert.deepEqual(JSON.parse(stdout), { e1: { mtu: 9000 } });
  assert.deepEqual(stderr.match(/\w+\[[\w-]+\]/g), ["warning[link-mismatch]"]);

  const query = { file: "spec.json", device: "far", table: "ethernet_interfaces" };
  assert.deepEqual(cliJson([], { cwd, input: JSON.stringify(query) }), { e1: '{"mtu":1500}' });
  assert.equal(cli(["lint", "spec.json"], { cwd }).status, 1);
});

test("a query for one device finds nothing in the others that lint would not", async () => {
  const spec = `
port_profiles: { down: { enabled: no } }
devices:
  a: { ethernet_interfaces: { e1: { enabled: yes }, e2: { profile: down } } }
  b: {}`;
  assert.deepEqual([await diagnosticsOf(spec), await diagnosticsOf(spec, onDevice("b"))], [[], []]);
});

/** What is said of a link between e1 of two switches. */
async function mismatchesOf(a, b, shared) {
  const spec = { ...shared, devices: { a, b }, links: [link("a", "e1", "b", "e1")] };
  const found = await diagnosticsOf(
    Object.entries(spec)
      .map(([key, value]) => `\n${key}: ${JSON.stringify(value)}`)
      .join(""),
  );
  return found.map(({ text }) => /match: (.*?) [A-Z][a-z]/.exec(text)?.[1] ?? text);
}

test("the ends of a link are compared in each way, in both directions", async () => {
  const port = (settings) => ({ ethernet_interfaces: { e1: settings } });
  const bond = (lacp, member) => ({
    bond_interfaces: { bond1: { members: "e1", lacp } },
    ...(member && bridge({ bond1: member })),
  });
  for (const [ours, theirs, said] of [
    [
      bridge({ e1: trunk("10-12") }),
      bridge({ e1: trunk(10) }),
      "carries VLAN 11-12, but # does not",
    ],
    [
      bridge({ e1: access(20) }),
      bridge({ e1: access(10) }),
      "has the untagged VLAN 20, but # has 10",
    ],
    [
      bridge({ e1: access(10) }),
      bridge({ e1: trunk(10) }),
      "has the untagged VLAN 10, but # has none",
    ],
    [port({ mtu: 9000 }), port({}), "has the MTU 9000, but # sets no MTU"],
    [port({ enabled: false }), port({}), "is disabled, but # is enabled"],
    [bond(), port({}), "is in a bond, but # is not"],
    [bond("static"), bond("active"), "is in a static bond, but # uses LACP"],
    [bond(null, trunk("10-11")), bond(null, trunk(10)), "carries VLAN 11, but # does not"],
  ]) {
    const message = (one, other) => [`e1 of ${one} ${said.replace("#", `e1 of ${other}`)}`];
    assert.deepEqual(await mismatchesOf(ours, theirs), message("a", "b"));
    assert.deepEqual(await mismatchesOf(theirs, ours), message("b", "a"));
    assert.deepEqual(await mismatchesOf(ours, ours), []);
  }
  assert.deepEqual(await mismatchesOf(bond("passive"), bond("passive")), [
    "e1 of a waits for LACP, but e1 of b never starts it",
  ]);
});

test("only declared VLANs are compared, and none with a bridge that ignores them", async () => {
  const [all, some] = [bridge({ e1: trunk("all") }), bridge({ e1: trunk("10-11") })];
  assert.deepEqual(await mismatchesOf(all, some, { vlans: { "10-11": {} } }), []);
  assert.deepEqual(await mismatchesOf(all, some, { vlans: { "10-12": {} } }), [
    "e1 of a carries VLAN 12, but e1 of b does not",
  ]);
  assert.deepEqual(await mismatchesOf(all, bridge({ e1: {} }, { vlan_aware: false })), []);
});
