import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { run } from "../support/engine.js";

const vlan = fc.integer({ min: 1, max: 100 });
const port = fc.integer({ min: 1, max: 9 });
const member = fc.oneof(
  fc.record({ mode: fc.constant("access"), access: fc.record({ vlan_id: vlan }) }),
  fc.record({
    mode: fc.constant("trunk"),
    trunk: fc.record({ native_vlan_id: fc.option(vlan), vlans: fc.array(vlan) }),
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
    member,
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

test("adding a port or a VLAN moves no other row's key or shard", async () => {
  const members = fc.dictionary(
    port.map((number) => `e${number}`),
    member,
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
  await fc.assert(fc.asyncProperty(members, member, vlan, holds), { seed: 4, numRuns: 150 });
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
        member,
      ),
      holds,
    ),
    { seed: 5, numRuns: 150 },
  );
});
