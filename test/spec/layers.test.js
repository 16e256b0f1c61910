import assert from "node:assert/strict";
import { test } from "node:test";
import { faultsOf, tablesOf } from "../support/engine.js";

const interfaces = async (spec, files) => (await tablesOf(spec, { files })).ethernet_interfaces;
const e1 = (settings, rest = "") => `${rest}\nethernet_interfaces: {e1: ${settings}}`;

test("maps merge deeply, lists and scalars replace, and null never overrides", async () => {
  const files = { "a.yaml": e1("{map: {a: 1, b: 1}, list: [1, 2], kept: 1, scalar: 1}") };
  assert.deepEqual(
    await interfaces(
      e1("{map: {b: 2}, list: [3], kept: null, scalar: {a: 1}, unset: null}", "extends: a.yaml"),
      files,
    ),
    {
      e1: { map: { a: 1, b: 2 }, list: [3], kept: 1, scalar: { a: 1 }, unset: null },
    },
  );
});

test("ranges are expanded before layers merge, so a later range beats an earlier port", async () => {
  const files = { "a.yaml": "ethernet_interfaces: {e2: {mtu: 1500, a: 1}}" };
  assert.deepEqual(
    await interfaces("extends: a.yaml\nethernet_interfaces: {e1-e2: {mtu: 9000}}", files),
    {
      e1: { mtu: 9000 },
      e2: { mtu: 9000, a: 1 },
    },
  );
});

test("a path is relative to the file that names it, and later layers win", async () => {
  const files = {
    "x/a.yaml": e1("{a: 1, b: 1}", "extends: base.yaml"),
    "x/base.yaml": e1("{c: 1}"),
    "b.yaml": e1("{b: 2}"),
  };
  assert.deepEqual(await interfaces("extends: [x/a.yaml, b.yaml]", files), {
    e1: { a: 1, b: 2, c: 1 },
  });
});

test("a base that two layers share does not undo the first of them", async () => {
  const files = {
    "base.yaml": e1("{a: 0}"),
    "a.yaml": e1("{a: 1}", "extends: base.yaml"),
    "b.yaml": "extends: base.yaml",
  };
  assert.deepEqual(await interfaces("extends: [a.yaml, b.yaml]", files), { e1: { a: 1 } });
});

test("rules are checked on the merged result", async () => {
  const member = (settings) => `bridge_interfaces: {br: {members: {e1: ${settings}}}}`;
  const files = { "a.yaml": member("{mode: access}"), "names.yaml": "vlan_names: {mgmt: 9}" };
  const { bridge_ports } = await tablesOf(
    `extends: [a.yaml, names.yaml]\n${member("{access: {vlan_id: mgmt}}")}`,
    { files },
  );
  assert.equal(bridge_ports["br/e1"].pvid, 9);
});

test("a fault in a layer points into that layer, and a missing layer adds no noise", async () => {
  assert.deepEqual(await faultsOf("extends: a.yaml", { files: { "a.yaml": e1("{mtu: big}") } }), [
    "invalid-value a.yaml:2 big",
  ]);
  assert.deepEqual(
    await faultsOf("extends: gone.yaml\nbridge_interfaces: {br: {members: {e1: {mode: access}}}}"),
    ["unreadable-file spec.yaml:1 gone.yaml"],
  );
  assert.deepEqual(await faultsOf("extends: spec.yaml"), ["extends-cycle spec.yaml:1 spec.yaml"]);
});
