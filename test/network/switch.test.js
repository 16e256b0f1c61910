// One switch in format 2.
import assert from "node:assert/strict";
import { test } from "node:test";
import { faultsOf, run, tablesOf } from "../support/engine.js";
import { access, bridge, marked, trunk } from "./specs.js";

const tables = (keys, options) => tablesOf(marked(keys), { strict: true, ...options });
const interfaces = async (keys, options) => (await tables(keys, options)).ethernet_interfaces;
const memberships = async (keys) =>
  Object.entries((await tables(keys)).port_vlans).map(
    ([key, { tagged }]) => `${key} ${tagged ? "tagged" : "untagged"}`,
  );

test("vlans has a row for each VLAN, by the overlap rule, in shards of 32", async () => {
  const vlans = {
    "30-33": { name: "t-${vlan.id}", extra: { mtu: 1 } },
    31: { name: "voice", description: "phones" },
    32: { absent: true },
  };
  assert.deepEqual((await tables({ vlans }, { tables: ["vlans.shards"] }))["vlans.shards"], {
    0: {
      30: { vlan_id: 30, name: "t-30", extra: { mtu: 1 } },
      31: { vlan_id: 31, name: "voice", description: "phones", extra: { mtu: 1 } },
    },
    32: { 33: { vlan_id: 33, name: "t-33", extra: { mtu: 1 } } },
  });
});

test("VLAN names, declared and all work in any list, and VLAN 1 needs no entry", async () => {
  const names = {
    vlans: { 10: { name: "mgmt" }, "20-22": { name: "t-${vlan.id}" } },
    vlan_names: { most: "declared except mgmt" },
  };
  for (const [list, expected] of [
    ["declared", "10,20-22"],
    ["declared except t-21", "10,20,22"],
    ["most", "20-22"],
    [["mgmt", "t-20-t-21", 1], "1,10,20-21"],
    ["all", "1-4094"],
    ["all except mgmt", "1-9,11-4094"],
  ]) {
    const spec = { ...names, ...bridge({ e1: trunk(list) }) };
    const { bridge_ports } = await tables(spec, { tables: ["bridge_ports"] });
    assert.equal(bridge_ports["br/e1"].tagged_vlans, expected, String(list));
  }
});

test("a profile lies above wider selectors and earlier layers, and beneath its entry", async () => {
  const files = { "base.yaml": "ethernet_interfaces: { e3: { mtu: 1400, portMode: old } }" };
  const spec = {
    extends: "base.yaml",
    port_profiles: { jumbo: { mtu: 9000, description: "profile" } },
    ethernet_interfaces: {
      "e1-e2": { mtu: 1500, enabled: true },
      e2: { profile: "jumbo", description: "own" },
      e3: { profile: "jumbo" },
    },
  };
  assert.deepEqual(await interfaces(spec, { files }), {
    e1: { mtu: 1500, enabled: true },
    e2: { mtu: 9000, enabled: true, description: "own" },
    e3: { mtu: 9000, portMode: "old", description: "profile" },
  });
});

test("later profiles win, one may name others, and only the winning profile counts", async () => {
  const port_profiles = {
    a: { mtu: 1000, description: "a" },
    b: { mtu: 2000 },
    c: { profile: ["b", "a"], portMode: "c" },
  };
  const ethernet_interfaces = {
    "e1-e4": { profile: ["a", "b"] },
    e2: { profile: "c" },
    e3: { profile: "b" },
    e4: { profile: [] },
  };
  assert.deepEqual(await interfaces({ port_profiles, ethernet_interfaces }), {
    e1: { mtu: 2000, description: "a" },
    e2: { mtu: 1000, description: "a", portMode: "c" },
    e3: { mtu: 2000 },
    e4: {},
  });
});

test("a profile conflicts with an equal selector, whichever of the two sorts first", async () => {
  const [plain, own] = [{ profile: "p" }, { profile: "p", mtu: 9000 }];
  for (const [first, second] of [
    [plain, own],
    [own, plain],
  ]) {
    const spec = marked({
      port_profiles: { p: { mtu: 1500 } },
      ethernet_interfaces: { "e1-e2": first, "e2-e3": second },
    });
    assert.match((await faultsOf(spec)).join(), /^overlap-conflict [^,]*$/);
  }
});

test("templates see the port, variables, locals and data, and give values of any type", async () => {
  const spec = {
    vars: { site: "default" },
    locals: { prefix: "${upper(var.site)}" },
    data: { owners: { "1/0/7": "ops" } },
    ethernet_interfaces: {
      "1/0/7-9": {
        description: "${local.prefix} ${port.name} $${literal}",
        mtu: "${1000 * port.number}",
        absent: "${port.number == 8}",
        extra: { owners: ['${lookup(owners, port.name, "nobody")}'] },
      },
    },
  };
  assert.deepEqual(await interfaces(spec, { vars: { site: "ams" } }), {
    "1/0/7": { description: "AMS 1/0/7 ${literal}", mtu: 7000, extra: { owners: ["ops"] } },
    "1/0/9": { description: "AMS 1/0/9 ${literal}", mtu: 9000, extra: { owners: ["nobody"] } },
  });
});

test("a template that is overridden for a port cannot fail for it", async () => {
  const members = { "e1,wan": access("${100 + port.number}"), wan: access(5) };
  assert.deepEqual(await memberships(bridge(members)), ["br/e1/101 untagged", "br/wan/5 untagged"]);
});

test("each physical port has a row, and unused_ports is for those that nothing names", async () => {
  const spec = {
    physical_ports: "e1-e6",
    ethernet_interfaces_defaults: { mtu: 1500, enabled: true },
    unused_ports: { enabled: false, description: "spare ${port.number}" },
    ethernet_interfaces: { e1: { name: "wan" }, e6: { absent: true } },
    bond_interfaces: { bond1: { members: "e2" } },
    ...bridge({ "e3-e4": access(1), e4: { absent: true } }),
  };
  const used = { mtu: 1500, enabled: true };
  assert.deepEqual(await interfaces(spec), {
    e1: { ...used, name: "wan" },
    e2: used,
    e3: used,
    e4: { mtu: 1500, enabled: false, description: "spare 4" },
    e5: { mtu: 1500, enabled: false, description: "spare 5" },
  });
});

test("a bond has a row, and one for each member", async () => {
  const { bond_interfaces, bond_members } = await tables({
    bond_interfaces: {
      "bond[1-2]": { members: "s${2 * port.number + 7}-s${2 * port.number + 8}" },
      bond2: { lacp: "static", mtu: 9000 },
    },
  });
  assert.deepEqual(bond_interfaces, {
    bond1: { members: ["s9", "s10"], lacp: "active" },
    bond2: { members: ["s11", "s12"], lacp: "static", mtu: 9000 },
  });
  assert.deepEqual(Object.keys(bond_members), ["bond1/s9", "bond1/s10", "bond2/s11", "bond2/s12"]);
  assert.deepEqual(bond_members["bond2/s11"], { bond: "bond2", interface: "s11" });
});

test("a voice VLAN is one tagged membership, and none clears it", async () => {
  const members = {
    "e1-e2": { mode: "access", access: { vlan_id: 20, voice_vlan_id: 30 } },
    e2: { access: { voice_vlan_id: "none" } },
  };
  assert.deepEqual(await memberships(bridge(members)), [
    "br/e1/20 untagged",
    "br/e1/30 tagged",
    "br/e2/20 untagged",
  ]);
});

test("drop_untagged keeps the pvid, and gives no untagged membership", async () => {
  const native = { native_vlan_id: 5, drop_untagged: true };
  const spec = bridge({ e1: trunk(10, native), e2: trunk(5, native) });
  assert.deepEqual(await memberships(spec), ["br/e1/10 tagged", "br/e2/5 tagged"]);
  assert.equal((await tables(spec)).bridge_ports["br/e1"].pvid, 5);
});

test("a VLAN interface tags the CPU port, unless the spec gives it that VLAN", async () => {
  const vlan_interfaces = { a: { vlan_id: 1, address: "10.0.0.1/8" }, b: { vlan_id: 2 } };
  const spec = { ...bridge({ br: access(1) }), vlan_interfaces };
  assert.deepEqual(await memberships(spec), ["br/br/1 untagged", "br/br/2 tagged"]);
  assert.deepEqual(await memberships({ ...spec, ...bridge({}) }), [
    "br/br/1 tagged",
    "br/br/2 tagged",
  ]);
  assert.deepEqual((await tables(spec)).vlan_interfaces, {
    a: { vlan_id: 1, address: "10.0.0.1/8", bridge: "br" },
    b: { vlan_id: 2, bridge: "br" },
  });
});

test("a bridge that ignores VLANs takes no mode from the defaults, nor from their profile", async () => {
  const desk = { ...access(10), portMode: "edge" };
  for (const bridge_members_defaults of [desk, { profile: "desk" }]) {
    const { bridge_ports, port_vlans } = await tables({
      port_profiles: { desk },
      bridge_members_defaults,
      ...bridge({ e1: {} }, { vlan_aware: false }),
    });
    const row = { bridge: "br", interface: "e1", portMode: "edge", pvid: null, tagged_vlans: "" };
    assert.deepEqual([bridge_ports, port_vlans], [{ "br/e1": row }, {}]);
  }
});

test("format 1 passes unknown settings through, and takes none for a misplaced port", async () => {
  const settings = { qos: { mode: "trust" }, vlan10: { cost: 1 }, profile: "desk", note: "${x}" };
  const spec = {
    ethernet_interfaces: { e1: settings, vlan99: {} },
    ...bridge({ e1: settings, vlan99: {} }),
  };
  const { result, diagnostics } = await run(spec, { tables: ["ethernet_interfaces"] });
  assert.deepEqual(diagnostics, []);
  assert.deepEqual(JSON.parse(result.tables[0].rows[0].json), settings);
});
