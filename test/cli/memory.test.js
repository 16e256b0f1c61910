// A heap of 32 MB stands for one of 512 MB, with a fraction of the input.
import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { cli } from "../support/cli.js";

const nodeFlags = ["--max-old-space-size=32"];
const repeated = (count, line) => Array.from({ length: count }, (_, i) => line(i)).join("");
const specOf = (file) =>
  `{tf-unfold: 2, load: {hosts: ${file}}, tables: {t: {each: h in hosts, where: h.name == "h7", key: x}}}`;
const rowsOf = (count, value) =>
  `{tf-unfold: 2, tables: {t: {each: i in range(${count}), value: '\${${value}}'}}}`;
const TOO_LARGE = rowsOf(100, 'format("ж%0500000d", i)');
const LINKS = `
tf-unfold: 2
devices: { "a[1-400],b[1-400]": {} }
links: [{ a: { device: "a[1-400]", ports: e1-e1200 }, b: { device: "b[1-400]", ports: e1-e1200 } }]`;
const VLANS = `
tf-unfold: 2
devices: { "sw[1-200]": { vlans: { 1-4094: { name: "\${device.name}-\${vlan.id}" } } } }`;

for (const [file, text] of Object.entries({
  "hosts.csv": `name,n\nh7,1\n${"abc,1\n".repeat(100_000)}`,
  // Past the size from which a file's maps are packed.
  "hosts.yaml": repeated(30_000, (i) => `- name: h${i}\n  n: "1" # ${"-".repeat(120)}\n`),
})) {
  test(`a large ${file} fits in a small heap`, () => {
    const files = { [file]: text, "spec.yaml": specOf(file) };
    const { stdout, stderr } = cli(["expand", "spec.yaml"], { files, nodeFlags });
    assert.equal(stderr, "");
    assert.deepEqual(JSON.parse(stdout), { t: { x: { name: "h7", n: "1" } } });
  });
}

test("work that does not fit says how to raise the heap, and writes nothing", () => {
  const files = { "spec.yaml": TOO_LARGE };
  const run = cli(["expand", "spec.yaml", "--out", "rows.json"], { files, nodeFlags });
  assert.deepEqual([run.status, existsSync(join(run.cwd, "rows.json"))], [1, false]);
  assert.match(
    run.stderr,
    /^tf-unfold: error\[limit-memory\]: .* 32 MB\n {2}help: .*--max-old-space-size=128 .*\n$/,
  );
});

for (const [title, args, input, files] of [
  [
    "a query that loads JSON",
    [],
    JSON.stringify({ spec: specOf("hosts.json") }),
    { "hosts.json": `[${"[[]],".repeat(400_000)}[]]` },
  ],
  ["links", ["lint", "-"], LINKS],
  ["VLANs", ["show", "-"], VLANS],
]) {
  test(`too much for the heap is a named limit: ${title}`, () => {
    const { status, stdout, stderr } = cli(args, { input, files, nodeFlags });
    assert.deepEqual(
      [status, stdout, stderr.match(/error\[.*?\]/g)],
      [1, "", ["error[limit-memory]"]],
    );
  });
}

test("a run that starts again gives the output and exit code of one that does not", () => {
  const files = { "new.yaml": rowsOf(12_000, "i"), "bad.yaml": rowsOf(12_000, "1 / (11999 - i)") };
  // Stdin has been read, and its warning printed, before the large spec is.
  const input = "{tf-unfold: 2, data: {a: yes}, tables: {t: {each: i in range(1), value: 0}}}";
  for (const args of [
    ["diff", "-", "new.yaml"],
    ["lint", "bad.yaml"],
  ]) {
    const { cwd, ...expected } = cli(args, { files, input });
    assert.deepEqual(cli(args, { cwd, input, nodeFlags }), { cwd, ...expected });
    assert.notEqual(expected.stdout, "");
  }
});
