// What keeps resources in place as a network grows, or as a switch moves into one.
import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { formatText } from "../../src/report/diagnostics/text.ts";
import { run } from "../support/engine.js";
import { fuzzing } from "../support/fuzzing.js";
import { access, bridge, marked, onDevice, trunk } from "./specs.js";

const anyVlan = fc.integer({ min: 1, max: 100 });
const port = fc.integer({ min: 1, max: 9 });
const anyMember = fc.oneof(
  fc.record({ mode: fc.constant("access"), access: fc.record({ vlan_id: anyVlan }) }),
  fc.record({
    mode: fc.constant("trunk"),
    trunk: fc.record({ native_vlan_id: fc.option(anyVlan), vlans: fc.array(anyVlan) }),
  }),
);
const spec = (members) => ({ bridge_interfaces: { br: { members } } });

/** Every row of the tables whose keys are stable, as `table shard key`. */
async function addresses(members) {
  const { result } = await run(spec(members));
  const stable = result.tables.filter(({ name }) => name !== "bridge_vlan_ranges");
  return new Set(
    stable.flatMap(({ name, rows }) => rows.map(({ key, shard }) => `${name} ${shard} ${key}`)),
  );
}

test("the order of keys never matters", async () => {
  const selector = fc.tuple(port, port).map(([a, b]) => `e${Math.min(a, b)}-e${Math.max(a, b)}`);
  const entry = fc.oneof(
    anyMember,
    fc.record({ mtu: fc.constantFrom(1500, 9000), absent: fc.boolean() }, { requiredKeys: [] }),
  );
  const reversed = (value) =>
    value && typeof value === "object" && !Array.isArray(value)
      ? Object.fromEntries(
          Object.entries(value)
            .reverse()
            .map(([key, item]) => [key, reversed(item)]),
        )
      : value;
  const outcome = async (data) => {
    const { result, diagnostics } = await run(data);
    return result
      ? result.tables.map(({ rows }) => rows.map(({ key, json }) => key + json))
      : diagnostics.map(({ code }) => code).sort();
  };
  const holds = async (members) =>
    assert.deepEqual(await outcome(reversed(spec(members))), await outcome(spec(members)));
  await fc.assert(fc.asyncProperty(fc.dictionary(selector, entry, { maxKeys: 4 }), holds), {
    seed: 3,
    numRuns: 400,
  });
});

test("in format 1, adding a port or a VLAN moves no other row's key or shard", async () => {
  const members = fc.dictionary(
    port.map((number) => `e${number}`),
    anyMember,
  );
  const holds = async (before, added, id) => {
    const widened = Object.entries(before).map(([name, { trunk, ...rest }]) => [
      name,
      trunk ? { ...rest, trunk: { ...trunk, vlans: [id, ...trunk.vlans] } } : rest,
    ]);
    const old = await addresses(before);
    for (const after of [{ e0: added, ...before }, Object.fromEntries(widened)]) {
      const now = await addresses(after);
      assert.deepEqual(
        [...old].filter((address) => !now.has(address)),
        [],
      );
    }
  };
  await fc.assert(fc.asyncProperty(members, anyMember, anyVlan, holds), { seed: 4, numRuns: 150 });
});

test("the three VLAN tables hold the same memberships", async () => {
  const holds = async (members) => {
    const { result } = await run(spec(members), {
      tables: ["port_vlans", "bridge_vlans", "bridge_vlan_ranges"],
    });
    const [byPort, byVlan, byRange] = result.tables.map(({ rows }) =>
      rows.map(({ json }) => JSON.parse(json)),
    );
    const listed = ({ tagged, untagged }, id) => [
      ...tagged.map((name) => `${name} ${id} true`),
      ...untagged.map((name) => `${name} ${id} false`),
    ];
    const idsOf = (range, [first, last = first] = range.split("-").map(Number)) =>
      Array.from({ length: last - first + 1 }, (_, i) => first + i);
    const expected = byPort.map((row) => `${row.interface} ${row.vlan_id} ${row.tagged}`).sort();
    assert.deepEqual(byVlan.flatMap((row) => listed(row, row.vlan_id)).sort(), expected);
    assert.deepEqual(
      byRange.flatMap((row) => idsOf(row.vlan_ids).flatMap((id) => listed(row, id))).sort(),
      expected,
    );
  };
  await fc.assert(
    fc.asyncProperty(
      fc.dictionary(
        port.map((number) => `e${number}`),
        anyMember,
      ),
      holds,
    ),
    { seed: 5, numRuns: 150 },
  );
});

const vlan = fc.integer({ min: 20, max: 70 });
const plainMember = fc.oneof(
  vlan.map(access),
  fc
    .tuple(fc.array(vlan, { maxLength: 4 }), fc.option(vlan))
    .map(([vlans, native_vlan_id]) => trunk(vlans, { native_vlan_id })),
);
const member = fc.oneof(
  plainMember,
  fc.constantFrom(
    { profile: "desk", description: "${var.name} ${port.name}" },
    access("${30 + port.number}"),
    trunk("declared except 21-62"),
  ),
);
const portsOf = (settings) =>
  fc.dictionary(fc.constantFrom("e2", "e3", "e4-e6", "e9-e11"), settings, { maxKeys: 3 });
const aSwitch = fc.record({ ports: portsOf(member), uplink: member, routed: fc.option(vlan) });
/** Names that sort before, between and after each other, and of which one starts another. */
const aNetwork = fc.dictionary(fc.constantFrom("a", "a-1", "t2", "t10"), aSwitch, {
  minKeys: 1,
  maxKeys: 3,
});

const SHARED = {
  vlans: { "20-70": { name: "v${vlan.id}" } },
  port_profiles: { desk: { mode: "access", access: { vlan_id: "v20", voice_vlan_id: 64 } } },
  unused_ports: { enabled: false },
};

function keysOf(name, { ports, uplink, routed, physical = "e2-e11,s1-s2" }) {
  return {
    vars: { name },
    physical_ports: physical,
    bond_interfaces: { bond1: { members: "s1-s2" } },
    ...bridge({ ...ports, bond1: uplink }),
    vlan_interfaces: routed ? { v: { vlan_id: routed } } : {},
  };
}

/** The devices are linked in a chain, in the order of their keys. */
function specOf(network, shared = SHARED) {
  const names = Object.keys(network);
  return marked({
    ...shared,
    devices: Object.fromEntries(names.map((name) => [name, keysOf(name, network[name])])),
    links: names.slice(1).map((name, i) => ({
      a: { device: names[i], ports: "s2" },
      b: { device: name, ports: "s1" },
    })),
  });
}

/** Every row of every table, with its table, key and shard. */
async function rowsOf(spec, options) {
  const { result, diagnostics } = await run(spec, options);
  assert.ok(result, formatText(diagnostics, false));
  return result.tables.flatMap(({ name, rows }) =>
    rows.map(({ key, shard, json }) => ({ table: name, key, shard, json })),
  );
}

const addressOf = ({ table, shard, key }) => `${table} ${shard} ${key}`;

test("adding a device, a port or a VLAN moves no other key or shard", async () => {
  const holds = async (network, name, device, port) => {
    const [first] = Object.keys(network);
    const withPort = { physical: "e1-e11,s1-s2", ports: { e1: port, ...network[first].ports } };
    const before = await rowsOf(specOf(network));
    for (const spec of [
      specOf({ ...network, [name]: device }),
      specOf({ ...network, [first]: { ...network[first], ...withPort } }),
      specOf(network, { ...SHARED, vlans: { ...SHARED.vlans, 19: {} } }),
    ]) {
      const after = new Set((await rowsOf(spec)).map(addressOf));
      // The keys of bridge_vlan_ranges are the documented exception.
      const moved = before.filter(
        (row) => row.table !== "bridge_vlan_ranges" && !after.has(addressOf(row)),
      );
      assert.deepEqual(moved, []);
      assert.ok(after.size > before.length);
    }
  };
  const name = fc.constantFrom("A", "a1", "t3", "z");
  await fc.assert(fc.asyncProperty(aNetwork, name, aSwitch, member, holds), fuzzing(10));
});

test("a device's tables equal those of the same switch written alone", async () => {
  const ofSwitch = ({ table }) => table !== "devices" && table !== "links";
  const holds = async (network) => {
    const whole = (await rowsOf(specOf(network))).filter(ofSwitch);
    let seen = 0;
    for (const [name, device] of Object.entries(network)) {
      const alone = await rowsOf(marked({ ...SHARED, ...keysOf(name, device) }));
      assert.deepEqual((await rowsOf(specOf(network), onDevice(name))).filter(ofSwitch), alone);

      const parsed = (row) => ({ ...row, json: JSON.parse(row.json) });
      assert.deepEqual(
        whole.filter(({ key }) => key.startsWith(`${name}/`)).map(parsed),
        alone.map(parsed).map(({ table, key, shard, json }) => ({
          table,
          key: `${name}/${key}`,
          shard: shard && `${name}/${shard}`,
          json: { ...json, device: name },
        })),
      );
      seen += alone.length;
    }
    assert.equal(seen, whole.length);
  };
  await fc.assert(fc.asyncProperty(aNetwork, holds), fuzzing(10));
});

test("a range of devices gives what each of them gives alone", async () => {
  const holds = async (device) => {
    const written = (name, number) => ({
      ...keysOf("any", device),
      ethernet_interfaces: { e2: { description: name, mtu: number } },
    });
    const devices = { "t[100-102]": written("${device.name}", "${device.number}") };
    const all = await rowsOf(marked({ ...SHARED, devices }));
    const each = [100, 101, 102].map((number) => [`t${number}`, written(`t${number}`, number)]);
    assert.deepEqual(all, await rowsOf(marked({ ...SHARED, devices: Object.fromEntries(each) })));
  };
  await fc.assert(fc.asyncProperty(aSwitch, holds), fuzzing(5));
});

test("the port tables have the same keys, shards and rows in both formats", async () => {
  const settings = fc.record(
    { mtu: fc.constantFrom(1500, "9000"), enabled: fc.constantFrom("no", true) },
    { requiredKeys: [] },
  );
  const holds = async (ethernet_interfaces, members, cpu, bridge_members_defaults) => {
    const spec = {
      ethernet_interfaces,
      bridge_members_defaults,
      ...bridge({ "e2-e12": null, ...members, e12: { absent: true }, br: cpu }),
    };
    assert.deepEqual(await rowsOf(marked(spec)), await rowsOf(spec));
  };
  await fc.assert(
    fc.asyncProperty(portsOf(settings), portsOf(plainMember), plainMember, plainMember, holds),
    fuzzing(20),
  );
});
