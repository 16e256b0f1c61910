import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { SPEC_KEYS } from "../../src/spec/keys.ts";
import { cli, cliJson } from "../support/cli.js";
import { faultsOf, run, tablesOf } from "../support/engine.js";

const RECIPE = "tables: { t: { each: x in items } }\n";
const ROWS = { t: { a: { x: "a" } } };

test("expressions see the keys of data, written or loaded, by name", async () => {
  assert.deepEqual(await tablesOf(`tf-unfold: 2\ndata: { items: [a] }\n${RECIPE}`), ROWS);
  const files = { "items.json": '["a"]' };
  assert.deepEqual(
    await tablesOf(`tf-unfold: 2\nload: { items: items.json }\n${RECIPE}`, { files }),
    ROWS,
  );
});

test("an unknown top-level key is one error, whose hint shows the fix", async () => {
  const hintFor = async (line) => {
    const { diagnostics, result } = await run(`tf-unfold: 2\n${line}\n${RECIPE}`);
    assert.deepEqual([result, diagnostics.map(({ code }) => code)], [undefined, ["unknown-field"]]);
    return diagnostics[0].hint;
  };
  assert.match(await hintFor("items: [a]"), /data: \{items: \.\.\.\}/);
  assert.match(await hintFor("dta: { items: [a] }"), /Did you mean data\?/);
});

test("the schema for editors has exactly the top-level keys that the program takes", () => {
  const schema = JSON.parse(readFileSync("schema/spec-2.schema.json", "utf8"));
  assert.deepEqual(Object.keys(schema.properties).sort(), SPEC_KEYS.toSorted());
});

test("a layer is read in the format of the file that is asked for", async () => {
  const files = {
    "base.yaml": "data: { items: [a] }\n",
    "marked.yaml": "tf-unfold: 2\n",
    "one.yaml": "tf-unfold: 1\n",
  };
  assert.deepEqual(
    await tablesOf(`tf-unfold: 2\nextends: [base.yaml, marked.yaml]\n${RECIPE}`, { files }),
    ROWS,
  );
  assert.deepEqual(await faultsOf("extends: marked.yaml\n", { files }), [
    "format-version marked.yaml:1 2",
  ]);
  assert.deepEqual(await faultsOf("tf-unfold: 2\nextends: one.yaml\n", { files }), [
    "format-version one.yaml:1 1",
  ]);
});

test("the file decides the format of an inline spec, which otherwise decides for itself", () => {
  const files = { "two.yaml": `tf-unfold: 2\n${RECIPE}`, "one.yaml": RECIPE };
  const query = (fields) => ({ files, input: JSON.stringify({ ...fields, table: "t" }) });
  const rows = { a: '{"x":"a"}' };
  const marked = `tf-unfold: 2\ndata: { items: [a] }\n${RECIPE}`;
  assert.deepEqual(cliJson([], query({ file: "two.yaml", spec: "data: { items: [a] }" })), rows);
  assert.deepEqual(cliJson([], query({ spec: marked })), rows);
  assert.match(cli([], query({ file: "one.yaml", spec: marked })).stderr, /format-version/);
});

test("a format that the script does not know is an error", async () => {
  for (const version of ["3", "0", "2.5"])
    assert.deepEqual(await faultsOf(`tf-unfold: ${version}\n`), [
      `format-version spec.yaml:1 ${version}`,
    ]);
});

test("text that only looks like the marker does not choose the format", async () => {
  const spec = `# tf-unfold: 2\nitems: [a]\n${RECIPE}`;
  assert.deepEqual(await tablesOf(spec, { strict: true }), ROWS);
  for (const marker of ["tf_unfold: 2", "tf-unfodl: 2", 'tf-unfold: "2"']) {
    const faults = await faultsOf(`${marker}\nethernet_interfaces: { e1: {} }\n`);
    assert.deepEqual(faults, [`misspelt-field spec.yaml:1 ${marker.split(":")[0]}`]);
  }
});

test("a section that is loaded, as format 1 allows, gets a warning that points to extends", async () => {
  const spec = "tf-unfold: 2\nload: { ethernet_interfaces: ports.yaml }\n";
  const { diagnostics } = await run(spec, { files: { "ports.yaml": "e1: {}" } });
  assert.deepEqual(
    diagnostics.map(({ code, hint }) => [code, hint.includes("extends")]),
    [["misplaced-section", true]],
  );
});

test("a section that slips under the user's own data gets a warning", async () => {
  const faultsIn = (text) => faultsOf(`tf-unfold: 2\n${text}`);
  const warning = (line, key) => [`misplaced-section spec.yaml:${line} ${key}`];
  assert.deepEqual(await faultsIn(`data:\n  items: [a]\n  ${RECIPE}`), warning(4, "tables"));
  assert.deepEqual(
    await faultsIn("vlans: { 10: {} }\nvars:\n  a:\n    b: 1\n    tables:\n  t: { each: x }\n"),
    warning(6, "tables"),
  );
  assert.deepEqual(
    await faultsIn("bridge_interfaces:\n  br1:\n    extra:\n      members:\n      e1: {}\n"),
    warning(5, "members"),
  );
  assert.deepEqual(await faultsIn(`data: { items: [a], tables: [b], vlans: null }\n${RECIPE}`), []);
});
