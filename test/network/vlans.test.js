import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { formatRuns, idsIn, runsOf, subtract } from "../../src/network/vlans/runs.ts";
import { parseVlanList } from "../../src/network/vlans/vlan-list.ts";
import { faultsOf, tablesOf } from "../support/engine.js";

const NAMES = { mgmt: 10, "guest-wifi": 30, tenants: "100-102", both: ["mgmt", "tenants"] };
const spec = (vlans, vlan_names = NAMES) => ({
  vlan_names,
  bridge_interfaces: { br: { members: { e1: { mode: "trunk", trunk: { vlans } } } } },
});

test("reads ids, ranges, names and words", async () => {
  for (const [vlans, expected] of [
    [7, "7"],
    ["7,30-32", "7,30-32"],
    ["30 to 32 7", "7,30-32"],
    ["30 - 32", "30-32"],
    [[7, "30-31", 7], "7,30-31"],
    ["all", "1-4094"],
    ["all except 3-4094", "1-2"],
    ["except 1,4094", "2-4093"],
    ["10-14 except 12", "10-11,13-14"],
    ["none", ""],
    [[], ""],
    ["guest-wifi, mgmt", "10,30"],
    ["both except 101", "10,100,102"],
  ]) {
    assert.equal(
      (await tablesOf(spec(vlans))).bridge_ports["br/e1"].tagged_vlans,
      expected,
      String(vlans),
    );
  }
});

test("refuses a list that is malformed, and says so once", async () => {
  for (const vlans of [
    "32-30",
    "0",
    4095,
    "7,,8",
    "",
    "007",
    "7-",
    "ten",
    "mgnt",
    1.5,
    -1,
    true,
    [null],
    {},
    "1 except",
  ]) {
    const faults = await faultsOf(spec(vlans));
    assert.deepEqual(
      faults.map((fault) => fault.split(" ")[0]),
      ["invalid-vlan"],
      JSON.stringify(vlans),
    );
  }
});

test("a broken name is reported where it is defined, not where it is used", async () => {
  assert.deepEqual(await faultsOf(spec("a", { a: 5000 })), ["invalid-vlan spec.json:1 5000"]);
  assert.equal((await faultsOf(spec("a", { a: "b", b: "a" }))).length, 1);
});

test("a name whose value YAML refuses is an error, not a crash", async () => {
  const faults = await faultsOf("tf-unfold: 2\nvlan_names: {a: !x 1}\nvlans: {a: {}}");
  assert.deepEqual(faults.map((fault) => fault.split(" ")[0]).sort(), [
    "invalid-vlan",
    "unknown-tag",
  ]);
});

test("a comma in {...} that YAML would take from the list is refused", async () => {
  const member = "bridge_interfaces: {br: {members: {e1: {mode: trunk, trunk: {vlans: 10,20}}}}}";
  assert.deepEqual(await faultsOf(member), ["yaml-syntax spec.yaml:1 20"]);
});

const ids = fc.uniqueArray(
  fc.oneof(fc.integer({ min: 1, max: 40 }), fc.integer({ min: 1, max: 4094 })),
  { minLength: 1, maxLength: 60 },
);
const ascending = (list) => list.toSorted((a, b) => a - b);

test("compressing and expanding a VLAN list gives it back", () => {
  const roundTrip = (list, minRun) => {
    assert.deepEqual(
      idsIn(parseVlanList(formatRuns(runsOf(list), minRun), { known: new Map() })),
      ascending(list),
    );
  };
  fc.assert(fc.property(ids, fc.integer({ min: 1, max: 4 }), roundTrip), { seed: 1, numRuns: 500 });
});

test("subtracting runs is subtracting sets", () => {
  const subtracts = (a, b) => {
    assert.deepEqual(
      idsIn(subtract(runsOf(a), runsOf(b))),
      ascending(a.filter((id) => !b.includes(id))),
    );
  };
  fc.assert(fc.property(ids, ids, subtracts), { seed: 2, numRuns: 500 });
});
