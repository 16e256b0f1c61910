// What all platforms share: when their tables exist, their keys, and the checks of `extra`.
import assert from "node:assert/strict";
import { test } from "node:test";
import { faultsOf, run, tablesOf } from "../support/engine.js";

const SWITCH = `
bridge_interfaces:
  br1:
    members:
      ether1: { mode: trunk, trunk: { vlans: "31,32" } }
`;
const ONE = `tf-unfold: 2\nplatform: routeros${SWITCH}`;
const NETWORK = `tf-unfold: 2${SWITCH}
devices:
  tor[1-2]: { platform: routeros }
  plain: {}
`;
const at = { source: { name: "<test>", text: "" }, start: 0, end: 0 };

test("a platform's tables are computed only on request", async () => {
  const names = Object.keys(await tablesOf(ONE));
  assert.deepEqual(
    names.filter((name) => name.startsWith("routeros_")),
    [],
  );
  assert.ok(names.includes("bridge_ports"));
});

test("a row keeps the key and the shard of the row that it comes from", async () => {
  const tables = ["bridge_vlans.shards", "routeros_interface_bridge_vlan.shards"];
  const [theirs, ours] = Object.values(await tablesOf(ONE, { tables })).map((shards) =>
    Object.entries(shards).map(([shard, rows]) => [shard, Object.keys(rows)]),
  );
  assert.deepEqual(ours, [
    ["br1/0", ["br1/31"]],
    ["br1/32", ["br1/32"]],
  ]);
  assert.deepEqual(ours, theirs);
});

test("a network's table covers the devices of its platform, and one device's is a switch's", async () => {
  const tables = ["routeros_interface_bridge_port", "routeros_interface_bridge_vlan.shards"];
  const one = await tablesOf(ONE, { tables });
  const row = one[tables[0]]["br1/ether1"];
  const all = await tablesOf(NETWORK, { tables });
  assert.deepEqual(all[tables[0]], { "tor1/br1/ether1": row, "tor2/br1/ether1": row });
  assert.deepEqual(Object.keys(all[tables[1]]).slice(1, 3), ["tor1/br1/32", "tor2/br1/0"]);
  assert.deepEqual(await tablesOf(NETWORK, { tables, device: { name: "tor2", at } }), one);
});

test("a switch of no platform, or of another, does not have the tables", async () => {
  const tables = ["routeros_interface_bridge"];
  for (const [spec, device] of [
    [`tf-unfold: 2${SWITCH}`],
    [`platform: routeros${SWITCH}`],
    [NETWORK, { name: "plain", at }],
  ]) {
    const { result, diagnostics } = await run(spec, { tables, device });
    assert.equal(result, undefined);
    assert.match(diagnostics.at(-1).hint, /"platform: routeros"/);
  }
});

test("a recipe reads the tables of every device, whichever is asked for", async () => {
  const spec = `${NETWORK}
tables:
  bridges: { each: "key, row in table.routeros_interface_bridge", key: "\${key}" }
`;
  const { bridges } = await tablesOf(spec, { tables: ["bridges"], device: { name: "plain", at } });
  assert.deepEqual(Object.keys(bridges), ["tor1/br1", "tor2/br1"]);
});

test("a fault that devices share is reported once, though no table of the platform is asked for", async () => {
  const spec = `${NETWORK}ethernet_interfaces:\n  ether1-ether9: { extra: { poe_out: auto } }\n`;
  const { diagnostics, result } = await run(spec, { tables: ["bridge_ports"] });
  assert.equal(result, undefined);
  assert.deepEqual(
    diagnostics.map(({ code, message }) => `${code}: ${message}`),
    ['invalid-argument: poe_out cannot be "auto" (on tor[1-2])'],
  );
});

test("extra overrides a derived argument, and takes the provider's type", async () => {
  const extra = "extra: { frame_types: admit-all, path_cost: 10, hw: 'false', priority: 128 }";
  const spec = ONE.replace("mode: trunk", `${extra}, mode: trunk`);
  const tables = await tablesOf(spec, { tables: ["routeros_interface_bridge_port"] });
  const { frame_types, path_cost, hw, priority } = Object.values(tables)[0]["br1/ether1"];
  assert.deepEqual([frame_types, path_cost, hw, priority], ["admit-all", "10", false, "0x80"]);
});

test("extra cannot set an unknown argument, one that identifies, or one without its companion", async () => {
  const faults = await faultsOf(`${ONE}    extra: { igmp_version: 3 }
ethernet_interfaces:
  ether1: { extra: { poe-out: auto-on } }
  ether2: { extra: { factory_name: ether3 } }
`);
  assert.deepEqual(faults, [
    "invalid-argument spec.yaml:7 igmp_version",
    "unknown-argument spec.yaml:9 poe-out",
    "unknown-argument spec.yaml:10 factory_name",
  ]);
});
