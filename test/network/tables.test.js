import assert from "node:assert/strict";
import { test } from "node:test";
import { faultsOf, run, tablesOf } from "../support/engine.js";

const bridge = (members, rest = {}) => ({ bridge_interfaces: { br: { members } }, ...rest });
const trunk = (vlans, native_vlan_id) => ({ mode: "trunk", trunk: { vlans, native_vlan_id } });
const access = (vlan_id) => ({ mode: "access", access: { vlan_id } });

test("a spec gives all six tables", async () => {
  const [edge, uplink] = [{ ...access(10), portMode: "edge" }, trunk([10, "20-22"], 10)];
  const spec = {
    ethernet_interfaces: { "e9-e10": { mtu: 9216 }, e10: { comment: "storage" }, e11: null },
    bridge_interfaces: { br: { enabled: true, members: { e10: edge, e9: uplink } } },
  };
  const membership = (port, vlan_id, tagged) => ({
    bridge: "br",
    interface: port,
    vlan_id,
    tagged,
  });
  const tagged = { bridge: "br", tagged: ["e9"], untagged: [] };
  const untagged = { bridge: "br", tagged: [], untagged: ["e9", "e10"] };
  assert.deepEqual(await tablesOf(spec), {
    ethernet_interfaces: { e9: { mtu: 9216 }, e10: { mtu: 9216, comment: "storage" }, e11: {} },
    bridge_interfaces: { br: { enabled: true, members: { e9: uplink, e10: edge } } },
    bridge_ports: {
      "br/e9": { ...uplink, bridge: "br", interface: "e9", pvid: 10, tagged_vlans: "20-22" },
      "br/e10": { ...edge, bridge: "br", interface: "e10", pvid: 10, tagged_vlans: "" },
    },
    port_vlans: {
      "br/e9/10": membership("e9", 10, false),
      "br/e9/20": membership("e9", 20, true),
      "br/e9/21": membership("e9", 21, true),
      "br/e9/22": membership("e9", 22, true),
      "br/e10/10": membership("e10", 10, false),
    },
    bridge_vlans: {
      "br/10": { ...untagged, vlan_id: 10 },
      "br/20": { ...tagged, vlan_id: 20 },
      "br/21": { ...tagged, vlan_id: 21 },
      "br/22": { ...tagged, vlan_id: 22 },
    },
    bridge_vlan_ranges: {
      "br/10": { ...untagged, vlan_ids: "10" },
      "br/20": { ...tagged, vlan_ids: "20-22" },
    },
  });
});

test("either port key, even empty, gives six empty tables", async () => {
  for (const spec of [{ ethernet_interfaces: null }, { bridge_interfaces: {} }]) {
    assert.deepEqual(Object.values(await tablesOf(spec)), [{}, {}, {}, {}, {}, {}]);
  }
});

test("a range of VLANs splits where its ports change, and around an untagged port", async () => {
  const { bridge_vlan_ranges } = await tablesOf(
    bridge({ e1: trunk("10-19"), e2: trunk("15-29", 27) }),
  );
  assert.deepEqual(
    Object.values(bridge_vlan_ranges).map(({ vlan_ids }) => vlan_ids),
    ["10-14", "15-19", "20-26", "27", "28-29"],
  );
});

test("shards hold 32 VLANs, with the row keys whole", async () => {
  const tables = await tablesOf(bridge({ e1: trunk("1,31-32,4094") }), {
    tables: ["port_vlans.shards", "bridge_vlans.shards"],
  });
  const keys = (view) =>
    Object.entries(view).map(([shard, rows]) => `${shard}: ${Object.keys(rows)}`);
  assert.deepEqual(Object.values(tables).map(keys), [
    ["br/e1/0: br/e1/1,br/e1/31", "br/e1/32: br/e1/32", "br/e1/4064: br/e1/4094"],
    ["br/0: br/1,br/31", "br/32: br/32", "br/4064: br/4094"],
  ]);
});

test("known fields accept what people type", async () => {
  const typed = {
    mtu: "9216",
    enabled: "no",
    mode: "Trunk",
    trunk: { native_vlan_id: "mgmt" },
    portMode: 1,
  };
  const { bridge_ports } = await tablesOf(
    bridge({ e1: typed, e2: { mtu: "Auto" } }, { vlan_names: { mgmt: 7 } }),
  );
  const added = { bridge: "br", tagged_vlans: "" };
  assert.deepEqual(bridge_ports, {
    "br/e1": {
      ...added,
      interface: "e1",
      pvid: 7,
      mtu: 9216,
      enabled: false,
      mode: "trunk",
      trunk: { native_vlan_id: 7 },
      portMode: "1",
    },
    "br/e2": { ...added, interface: "e2", pvid: null, mtu: "auto" },
  });
});

test("the CPU port is in the VLAN tables, but not in bridge_ports", async () => {
  const tables = await tablesOf(bridge({ br: trunk(10), e1: null }));
  assert.deepEqual([tables.bridge_ports, tables.port_vlans].map(Object.keys), [
    ["br/e1"],
    ["br/br/10"],
  ]);
  assert.deepEqual(tables.bridge_vlans["br/10"].tagged, ["br"]);
});

test("defaults lie beneath every interface, bridge and member, and leak nowhere", async () => {
  const tables = await tablesOf({
    ethernet_interfaces_defaults: { poe: { on: true } },
    bridge_interfaces_defaults: { mtu: 1500 },
    bridge_members_defaults: access(1),
    ethernet_interfaces: { "e1-e3": null, e2: { poe: { watts: 30 } } },
    ...bridge({ "e1-e2": null, e2: { access: { vlan_id: 2 } } }),
  });
  assert.deepEqual(
    Object.values(tables.ethernet_interfaces).map(({ poe }) => poe),
    [{ on: true }, { on: true, watts: 30 }, { on: true }],
  );
  assert.equal(tables.bridge_interfaces.br.mtu, 1500);
  assert.deepEqual(Object.keys(tables.port_vlans), ["br/e1/1", "br/e2/2"]);
});

test("a change of mode drops the inherited block of the other mode", async () => {
  const spec = bridge(
    { "e1-e3": trunk(20), e2: access(30), e3: { ...trunk(40), access: { vlan_id: null } } },
    { bridge_members_defaults: access(1) },
  );
  const { bridge_ports, port_vlans } = await tablesOf(spec);
  assert.deepEqual(
    [bridge_ports["br/e1"].access, bridge_ports["br/e2"].trunk],
    [undefined, undefined],
  );
  assert.deepEqual(Object.keys(port_vlans), ["br/e1/20", "br/e2/30", "br/e3/40"]);
});

test("native_vlan_id: none clears an inherited one, and null does not", async () => {
  const { port_vlans, bridge_ports } = await tablesOf(
    bridge({
      "e1-e2": trunk(20, 1),
      e1: { trunk: { native_vlan_id: "none" } },
      e2: { trunk: { native_vlan_id: null } },
    }),
  );
  assert.deepEqual(Object.keys(port_vlans), ["br/e1/20", "br/e2/1", "br/e2/20"]);
  assert.equal(bridge_ports["br/e1"].pvid, null);
});

test("absent takes back an interface, a member or a bridge, and never shows in a row", async () => {
  const base = {
    ethernet_interfaces: { "e1-e3": {} },
    bridge_interfaces: {
      a: { members: { "e1-e2": access(1) } },
      b: { members: { e3: access(1) } },
    },
  };
  const top = {
    extends: "base.json",
    ethernet_interfaces: { e3: { absent: true }, e1: { absent: false } },
    bridge_interfaces: { a: { members: { e2: { absent: true } } }, b: { absent: true } },
  };
  const tables = await tablesOf(top, { files: { "base.json": JSON.stringify(base) } });
  assert.deepEqual(Object.values(tables).map(Object.keys), [
    ["e1", "e2"],
    ["a"],
    ["a/e1"],
    ["a/e1/1"],
    ["a/1"],
    ["a/1"],
  ]);
  assert.doesNotMatch(JSON.stringify(tables), /absent|"e2":\{"/);
});

test("overlap: a strict subset wins, equals must agree, and a narrower selector settles it", async () => {
  const spec = (ethernet_interfaces) => ({ ethernet_interfaces });
  const mtus = async (ports) =>
    Object.values((await tablesOf(spec(ports))).ethernet_interfaces).map(({ mtu }) => mtu);
  assert.deepEqual(await mtus({ e2: { mtu: 100 }, "e1-e3": { mtu: 200 } }), [200, 100, 200]);
  assert.deepEqual(await mtus({ "e1-e2": { mtu: 100 }, "e2-e3": { mtu: "100" } }), [100, 100, 100]);
  const rivals = { "e1-e2": { mtu: 100 }, "e2-e3": { mtu: 200 } };
  assert.deepEqual(await mtus({ ...rivals, e2: { mtu: 300 } }), [100, 300, 200]);
  for (const ports of [
    rivals,
    { ...rivals, e2: { other: 1 } },
    { "e1-e2": { mtu: 100 }, "e1,e2": { mtu: 200 } },
  ]) {
    assert.deepEqual(await faultsOf(spec(ports)), ['overlap-conflict spec.json:1 "mtu"']);
  }
});

test("only the tables that are asked for are computed", async () => {
  const spec = bridge({ "e1-e1000": trunk("all") });
  assert.equal((await run(spec, { tables: ["bridge_ports"] })).result.tables[0].rows.length, 1000);
  assert.match((await faultsOf(spec)).join(), /^limit-rows/);
});

test("two members that would share a key are an error", async () => {
  const spec = {
    bridge_interfaces: { a: { members: { "b/1": null } }, "a/b": { members: { 1: null } } },
  };
  assert.deepEqual(await faultsOf(spec), ['duplicate-row spec.json:1 "1"']);
});
