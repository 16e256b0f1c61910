import assert from "node:assert/strict";
import { test } from "node:test";
import { faultsOf, run } from "../support/engine.js";

/** The JSON of a port's settings, which pass through as they are read. */
async function settings(yaml, above = "") {
  const { result, diagnostics } = await run(`${above}\nethernet_interfaces:\n  e1: ${yaml}\n`);
  assert.ok(result, diagnostics[0]?.message);
  return result.tables[0].rows[0].json;
}

test("scalars follow YAML 1.2, but a number that would not print back stays text", async () => {
  const read = {
    off: '"off"',
    "2026-01-02": '"2026-01-02"',
    "010": '"010"',
    "1.10": '"1.10"',
    "0x8100": '"0x8100"',
    "1e3": '"1e3"',
    ".inf": '".inf"',
    "12:30": '"12:30"',
    "-12": "-12",
    1.5: "1.5",
    "123456789012345678901234567890": "123456789012345678901234567890",
    "~": "null",
    True: "true",
    "!!str 5": '"5"',
    '"${var.x}"': '"${var.x}"',
  };
  for (const [typed, json] of Object.entries(read))
    assert.equal(await settings(`{a: ${typed}}`), `{"a":${json}}`);
});

test("keys are their source text, in NFC", async () => {
  assert.equal(
    await settings("{on: 1, 010: 2, 1.10: 3, 1:1: 4, __proto__: 5, null: 6, e\u0301: 7}"),
    '{"010":2,"1.10":3,"1:1":4,"__proto__":5,"null":6,"on":1,"\u00e9":7}',
  );
});

test("JSON numbers keep every digit", async () => {
  const files = {
    "a.json":
      '{"ethernet_interfaces": {"e1": {"id": 12345678901234567890123, "x": 1.50, "y": 1e3}}}',
  };
  const { result } = await run("extends: a.json", { files });
  assert.equal(result.tables[0].rows[0].json, '{"id":12345678901234567890123,"x":1.5,"y":1000}');
});

test("a repeated key is an error, in JSON and beside its NFC twin too", async () => {
  const files = { "a.json": '{"vars": {},\n"vars": {}}' };
  assert.deepEqual(await faultsOf("extends: a.json", { files }), ['duplicate-key a.json:2 "vars"']);
  assert.deepEqual(await faultsOf("vars: {\u00e9: 1, e\u0301: 2}"), [
    "duplicate-key spec.yaml:1 e\u0301",
  ]);
});

test("<< adds the keys that a map lacks, and the earlier map wins", async () => {
  const anchors = "a: &a {p: 1, q: 1}\nb: &b {q: 2, r: 2, s: 2}";
  assert.equal(await settings("{s: 3, <<: [*a, *b]}", anchors), '{"p":1,"q":1,"r":2,"s":3}');
});

test("a fault behind an alias is reported once, where it is written", async () => {
  const spec = "base: &base {mtu: 10}\nethernet_interfaces:\n  e1: *base\n  e2: {<<: *base}\n";
  assert.deepEqual(await faultsOf(spec), ["invalid-value spec.yaml:1 10"]);
});

test("data may be 100 levels deep, and no more", async () => {
  const nested = (depth) => `{"vars": {"a": ${"[".repeat(depth - 2)}${"]".repeat(depth - 2)}}}`;
  for (const name of ["a.json", "a.yaml"]) {
    assert.deepEqual(await faultsOf(`extends: ${name}`, { files: { [name]: nested(100) } }), []);
    assert.deepEqual(await faultsOf(`extends: ${name}`, { files: { [name]: nested(101) } }), [
      `limit-depth ${name}:1 [`,
    ]);
  }
});
