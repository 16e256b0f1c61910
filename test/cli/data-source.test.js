import assert from "node:assert/strict";
import { test } from "node:test";
import { cli, cliJson } from "../support/cli.js";

const files = {
  "a.yaml": "bridge_interfaces: {br: {members: {e1: {mode: trunk, trunk: {vlans: 31-32}}}}}",
  "warns.yaml": "ethernet_interfaces: {e1: {mut: 1}}",
  "rows.yaml": "vars: {count: 1}\ntables: {rows: {each: i in range(var.count)}}",
};
const ask = (query) => cliJson([], { files, input: JSON.stringify(query) });
const decoded = (result) =>
  Object.fromEntries(Object.entries(result).map(([key, json]) => [key, JSON.parse(json)]));
const row = (vlan_id) => ({ bridge: "br", interface: "e1", tagged: true, vlan_id });

function refusal(input) {
  const { status, stdout, stderr } = cli([], {
    files,
    input: typeof input === "string" ? input : JSON.stringify(input),
  });
  assert.deepEqual({ status, stdout }, { status: 1, stdout: "" });
  return stderr;
}

test("table gives each row, or each shard, as a JSON string", () => {
  assert.deepEqual(decoded(ask({ file: "a.yaml", table: "port_vlans" })), {
    "br/e1/31": row(31),
    "br/e1/32": row(32),
  });
  assert.deepEqual(decoded(ask({ file: "a.yaml", table: "port_vlans.shards" })), {
    "br/e1/0": { "br/e1/31": row(31) },
    "br/e1/32": { "br/e1/32": row(32) },
  });
});

test("tables gives each table as a JSON string: by default all of them, and no views", () => {
  assert.deepEqual(
    Object.keys(ask({ file: "a.yaml" })).join(),
    "_warnings,ethernet_interfaces,bridge_interfaces,bridge_ports,port_vlans,bridge_vlans,bridge_vlan_ranges",
  );
  const result = decoded(
    ask({ file: "a.yaml", tables: "ethernet_interfaces, bridge_vlans.shards" }),
  );
  assert.deepEqual(Object.values(result).map(Object.keys), [[], [], ["br/0", "br/32"]]);
});

test("an empty or null value counts as absent", () => {
  const empty = { spec: "", vars: "", tables: "", strict: "", max_rows: null };
  assert.deepEqual(
    ask({ file: "a.yaml", table: "port_vlans", ...empty }),
    ask({ file: "a.yaml", table: "port_vlans" }),
  );
});

test("spec is the top layer, as YAML or JSON, and its paths start at the working directory", () => {
  const layer = { bridge_interfaces: { br: { members: { e1: { trunk: { vlans: 7 } } } } } };
  for (const query of [
    { file: "a.yaml", spec: JSON.stringify(layer) },
    { spec: `extends: a.yaml\nbridge_interfaces: ${JSON.stringify(layer.bridge_interfaces)}` },
  ]) {
    assert.deepEqual(Object.keys(ask({ ...query, table: "port_vlans" })), ["br/e1/7"]);
  }
});

test("keys and text that need escapes arrive whole", () => {
  const text = 'a"\\\n\u0001\u2028é😀';
  const spec = JSON.stringify({
    bridge_interfaces: {
      [text]: { members: { [`=${text}1`]: { mode: "access", access: { vlan_id: 1 } } } },
    },
  });
  const expected = {
    [`${text}/${text}1/1`]: { bridge: text, interface: `${text}1`, tagged: false, vlan_id: 1 },
  };
  assert.deepEqual(decoded(ask({ spec, table: "port_vlans" })), expected);
  assert.deepEqual(decoded(ask({ spec, tables: "port_vlans" })).port_vlans, expected);
});

test("warnings are in _warnings, and strict makes them fail with the same words", () => {
  const [warning, ...rest] = decoded(ask({ file: "warns.yaml", strict: "false" }))._warnings;
  assert.match(warning, /^warns\.yaml:1:28: warning\[misspelt-field\]/);
  assert.deepEqual(rest, []);
  assert.ok(
    refusal({ file: "warns.yaml", table: "ethernet_interfaces", strict: "true" }).startsWith(
      warning,
    ),
  );
  assert.ok(cli(["lint", "warns.yaml"], { files }).stdout.startsWith(warning));
});

test("vars and max_rows reach the spec", () => {
  const query = { file: "rows.yaml", table: "rows", vars: '{"count": 3}' };
  assert.deepEqual(Object.keys(ask({ ...query, max_rows: "3" })), ["0", "1", "2"]);
  assert.match(refusal({ ...query, max_rows: "2" }), /error\[limit-rows\]/);
});

test("a fault in an inline spec has its data path", () => {
  const spec = JSON.stringify({ ethernet_interfaces: { "e1,e2": { mtu: 1 } } });
  assert.match(
    refusal({ spec }),
    /^<spec>:1:40: error\[invalid-value\].*\n {2}at: ethernet_interfaces\["e1,e2"\]\.mtu\n/s,
  );
});

test("a bad query is one diagnostic, and nothing on stdout", () => {
  const file = "a.yaml";
  for (const [query, code] of [
    ["", "invalid-query"],
    ["[]", "invalid-query"],
    ["{", "json-syntax"],
    [{}, "invalid-query"],
    [{ file, tabel: "x" }, "invalid-query"],
    [{ file, table: "port_vlans", tables: "port_vlans" }, "invalid-query"],
    [{ file, tables: "port_vlans," }, "invalid-query"],
    [{ file, strict: "yes" }, "invalid-query"],
    [{ file, max_rows: "many" }, "invalid-query"],
    [{ file, vars: "[1]" }, "invalid-query"],
    [{ file, vars: '{"a": 1}' }, "unknown-variable"],
    [{ file, table: "port_vlan" }, "unknown-table"],
    [{ file, table: "bridge_ports.shards" }, "unknown-table"],
    [{ file, table: "__proto__" }, "unknown-table"],
    [{ file: "rows.yaml", table: "port_vlans" }, "unknown-table"],
    [{ file: "gone.yaml" }, "unreadable-file"],
    [{ file: "." }, "unreadable-file"],
  ]) {
    assert.deepEqual(
      refusal(query)
        .match(/^\S.*?: error\[[\w-]+/gm)
        .map((line) => line.split("[").at(-1)),
      [code],
      JSON.stringify(query),
    );
  }
});
