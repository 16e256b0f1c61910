import assert from "node:assert/strict";
import { test } from "node:test";
import { unfold } from "../../src/engine/unfold.ts";
import { disk } from "../../src/host/disk.ts";
import { faultsOf } from "../support/engine.js";
import { scratch } from "../support/scratch.js";

const SCHEMA = JSON.stringify({
  required: ["mtu"],
  properties: { mtu: { type: "integer" } },
  $defs: { named: { required: ["name"] } },
});
const modeline = (path) => `# yaml-language-server: $schema=${path}\n`;
const specOf = (request) =>
  `tf-unfold: 2\nload:\n  nets: ${request}\ntables: {t: {each: net in nets, value: "\${net.mtu + 1}"}}`;
const check = (request, files) =>
  faultsOf(specOf(request), { files: { "net.json": SCHEMA, ...files } });

test("each file is checked, and the recipes add no error about one that fails", async () => {
  const files = { "s/a.yaml": "mtu: big", "s/b.json": '{"mtu": 1}', "s/c.yaml": "mut: 1" };
  assert.deepEqual(await check("{file: s/*, schema: net.json}", files), [
    "schema-violation s/a.yaml:1 big",
    "schema-violation s/c.yaml:1 mut: 1",
  ]);
});

test("a file's own line names its schema, unless it is a URL or the spec names one", async () => {
  for (const [request, line, expected] of [
    ["s/*", "../net.json", []],
    ["s/*", "../net.json#/$defs/named", ["schema-violation s/a.yaml:2 mtu: 1"]],
    ["s/*", "gone.json", ["unreadable-file s/a.yaml:1 gone.json"]],
    ["s/*", "https://example.invalid/net.json", []],
    ["{file: s/*, schema: net.json}", "gone.json", []],
  ])
    assert.deepEqual(
      await check(request, { "s/a.yaml": `${modeline(line)}mtu: 1` }),
      expected,
      line,
    );
  const quoted = `mtu: 1\ntemplate: |\n  ${modeline("gone.json")}`;
  assert.deepEqual(await check("s/*", { "s/a.yaml": quoted }), []);
});

test("a blank file is checked only against a schema that the spec names", async () => {
  const files = {
    "map.json": '{"type": "object"}',
    "a.yaml": `---\n${modeline("map.json")}# a: 1\n`,
  };
  const faults = (request) => faultsOf(`tf-unfold: 2\nload: {a: ${request}}`, { files });
  assert.deepEqual(await faults("a.yaml"), []);
  assert.match(
    String(await faults("{file: a.yaml, schema: map.json}")),
    /^schema-violation a.yaml/,
  );
});

test("each document of a stream is checked, by the last line above it", async () => {
  const files = { "a.yaml": "mtu: 1\n---\nmtu: big\n" };
  assert.deepEqual(await check("{file: a.yaml, documents: all, schema: net.json}", files), [
    "schema-violation a.yaml:3 big",
  ]);
  files["a.yaml"] = `mtu: 1.5\n---\n${modeline("net.json")}mtu: 2.5\n---\nmtu: 3.5\n`;
  assert.deepEqual(await check("{file: a.yaml, documents: all}", files), [
    "schema-violation a.yaml:4 2.5",
    "schema-violation a.yaml:6 3.5",
  ]);
});

test("a missing or broken schema is one error, even with no file to check", async () => {
  const files = { "s/a.yaml": "mtu: 1", "s/b.yaml": "mtu: 1", "bad.yaml": "type: objet" };
  for (const [request, expected] of [
    ["{file: s/*, schema: gone.json}", "unreadable-file spec.yaml:3 gone.json"],
    ["{file: none/*, optional: true, schema: gone.json}", "unreadable-file spec.yaml:3 gone.json"],
    ["{file: s/*, schema: bad.yaml}", "invalid-schema bad.yaml:1 objet"],
    [
      '{file: s/*, schema: "net.json#/$defs/gone"}',
      'invalid-schema spec.yaml:3 "net.json#/$defs/gone"',
    ],
  ])
    assert.deepEqual(await check(request, files), [expected]);
});

test("a schema is read once, by however many paths it is named", async () => {
  const folder = scratch({
    "net.json": SCHEMA,
    "s/a.yaml": `${modeline("../net.json")}mtu: 1`,
    "s/b.yaml": `${modeline("../net.json")}mtu: 1`,
    "s/deep/c.yaml": `${modeline("../../s/../net.json")}mtu: big`,
  });
  const read = [];
  const files = { ...disk, read: (path) => read.push(path) && disk.read(path) };
  const input = { name: `${folder}/spec.yaml`, bytes: Buffer.from(specOf("s/**")) };
  const { diagnostics } = await unfold({ inputs: [input] }, files);
  assert.deepEqual(
    diagnostics.map(({ code }) => code),
    ["schema-violation"],
  );
  assert.equal(read.filter((path) => path.endsWith("net.json")).length, 1);
});
