import assert from "node:assert/strict";
import { test } from "node:test";
import { cliJson } from "../support/cli.js";
import { faultsOf, run, tablesOf } from "../support/engine.js";

const tables = { t: { each: "_ in [0]", value: "${data}" } };
const loaded = async (data, files) => (await tablesOf({ load: { data }, tables }, { files })).t[0];

test("a file's content becomes the top-level key, in the format that its name tells", async () => {
  const files = {
    "a.yml": "[1, { b: '${c}' }]",
    "a.JSON": '{"n": 1.10}',
    "a.csv": "n\n1\n",
    "a.tsv": "a,b\tc\n1,2\t3\n",
    "a.txt": "a b\n1 2\n",
  };
  assert.deepEqual(await loaded("a.yml", files), [1, { b: "${c}" }]);
  assert.deepEqual(await loaded("a.JSON", files), { n: 1.1 });
  assert.deepEqual(await loaded({ file: "a.csv", delimiter: null }, files), [{ n: "1" }]);
  assert.deepEqual(await loaded("a.tsv", files), [{ "a,b": "1,2", c: "3" }]);
  assert.deepEqual(await loaded({ file: "a.csv", delimiter: "tab" }, { "a.csv": files["a.tsv"] }), [
    { "a,b": "1,2", c: "3" },
  ]);
  assert.deepEqual(await loaded({ file: "a.txt", delimiter: " " }, files), [{ a: "1", b: "2" }]);
});

test("a glob gives a map by file stem", async () => {
  const files = {
    "s/a.yaml": "1",
    "s/b.v2.YAML": "2",
    "s/c.json": "3",
    "s/.hidden.yaml": "4",
    "s/deep/e\u0301.yaml": "5",
    "s (old)/f.yaml": "6",
    "s/[g].csv": "n\n7\n",
  };
  for (const [pattern, expected] of [
    ["s/*.yaml", { a: 1, "b.v2": 2 }],
    ["s/?.{yaml,json}", { a: 1, c: 3 }],
    ["s/?.{yaml,yml}", { a: 1 }],
    ["s/{a.yaml,c.json,z*}", { a: 1, c: 3 }],
    ["s/[a-c0-35-9].json", { c: 3 }],
    ["s/[!ab].*", { c: 3 }],
    ["s/**/*.yaml", { a: 1, "b.v2": 2, "\u00e9": 5 }],
    ["s (old)/*.yaml", { f: 6 }],
    ["s/[g].csv", [{ n: "7" }]],
  ])
    assert.deepEqual(await loaded(pattern, files), expected, pattern);
});

test("a pattern that would quietly find fewer files than it names is an error", async () => {
  const files = { "a/sw1.yaml": "1", "a/sw2.yaml": "2", "a/sw12.yaml": "3" };
  for (const [pattern, marked] of [
    ["a/sw[1-12].yaml", "[1-12]"],
    ["a/sw[01-12].yaml", "[01-12]"],
    ["a/sw[1,12].yaml", "[1,12]"],
    ["a/sw{1..12}.yaml", "{1..12}"],
    ["a/sw{1-12,2}.yaml", "1-12"],
    ["a/{sw1,ws2}.yaml", "ws2"],
    ["{a,b}/*.yaml", "b"],
    ["a/{sw1,sw{2,3}}.yaml", '"a/{sw1,sw{2,3}}.yaml"'],
  ])
    assert.deepEqual(await faultsOf({ load: { data: pattern }, tables }, { files }), [
      `unreadable-file spec.json:1 ${marked}`,
    ]);
  assert.deepEqual(await loaded("a/sw{1,12}.yaml", files), { sw1: 1, sw12: 3 });
});

test("a glob leaves out the file that holds it", async () => {
  assert.deepEqual(await loaded("*.json", { "a.json": "1" }), { a: 1 });
});

test("a path is relative to the file that names it, and later layers merge on top", () => {
  const files = {
    "site/spec.json": JSON.stringify({
      extends: "../base/base.yaml",
      data: { a: { n: 2 } },
      tables,
    }),
    "base/base.yaml": "load: { data: parts/*.yaml }",
    "base/parts/a.yaml": "{ n: 1, kept: true }",
  };
  const rows = cliJson(["expand", "site/spec.json", "--table", "t"], { files });
  assert.deepEqual(rows, { 0: { a: { n: 2, kept: true } } });
});

test("the port sections and the recipes can be loaded too", async () => {
  const files = { "ports.yaml": "e1-e2:", "t.yaml": "t: { each: p in table.ethernet_interfaces }" };
  const { t } = await tablesOf("load: { ethernet_interfaces: ports.yaml, tables: t.yaml }", {
    files,
  });
  assert.deepEqual(t, { e1: { p_key: "e1" }, e2: { p_key: "e2" } });
});

const FILES = {
  "s/a.yaml": "1",
  "s/a.json": "1",
  "empty.yaml": "",
  "twice.json": '{"a":1,\n"a":2}',
};

test("a load that fails is one error, and the recipes that read it add none", async () => {
  for (const [load, expected] of [
    ["data: gone.yaml", "unreadable-file spec.yaml:1 gone.yaml"],
    ["data: s/*.csv", "unreadable-file spec.yaml:1 s/*.csv"],
    ["data: s/a.*", "load-conflict spec.yaml:1 s/a.*"],
    ["data: empty.yaml", "empty-file empty.yaml:1"],
    ["data: twice.json", 'duplicate-key twice.json:2 "a"'],
    ["data: { file: a.csv, encoding: ansi }", "encoding spec.yaml:1 ansi"],
    ["data: { file: a.csv, header_row: 0 }", "invalid-value spec.yaml:1 0"],
    ["data: { file: a.csv, delimeter: x }", "unknown-field spec.yaml:1 delimeter"],
  ]) {
    const spec = `load: { ${load} }\ntables: { t: { each: "v in [data]", key: a } }`;
    assert.deepEqual(await faultsOf(spec, { files: FILES }), [expected]);
  }
});

test("a name cannot be both loaded and written, nor be one that names files", async () => {
  for (const [spec, expected] of [
    ["load: { data: s/a.yaml }\ndata: 2", "load-conflict spec.yaml:1 data"],
    ["load: { extends: s/a.yaml }", "reserved-name spec.yaml:1 extends"],
    ["load: { var: s/a.yaml }", "reserved-name spec.yaml:1 var"],
  ])
    assert.deepEqual(await faultsOf(`${spec}\ntables: {}`, { files: FILES }), [expected]);
});

test("a name that tells no format gets the way out that fits it", async () => {
  for (const [data, hint] of [
    ["s", /It is a folder/],
    ["hosts.xlsx", /Save the sheet as CSV/],
    ["hosts.txt", /give a delimiter/],
  ]) {
    const { diagnostics } = await run({ load: { data }, tables }, { files: FILES });
    assert.match(diagnostics[0].hint, hint);
  }
});
