// A heap of 48 MB stands for one of 512 MB, with a tenth of the input or less.
import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { cli } from "../support/cli.js";

const nodeFlags = ["--max-old-space-size=48"];
const repeated = (count, line) => Array.from({ length: count }, (_, i) => line(i)).join("");
const specOf = (file) =>
  `{tf-unfold: 2, load: {hosts: ${file}}, tables: {t: {each: h in hosts, where: h.name == "h7", key: x}}}`;
const rowsOf = (count, value) =>
  `{tf-unfold: 2, tables: {t: {each: i in range(${count}), value: '\${${value}}'}}}`;
const TOO_LARGE = rowsOf(100, 'format("ж%0500000d", i)');

for (const [file, text] of Object.entries({
  "hosts.csv": `name,n\nh7,1\n${"abc,1\n".repeat(200_000)}`,
  // Past the size from which a file's maps are packed.
  "hosts.yaml": repeated(40_000, (i) => `- name: h${i}\n  n: "1" # ${"-".repeat(85)}\n`),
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
    /^tf-unfold: error\[limit-memory\]: .* 48 MB\n {2}help: .*--max-old-space-size=192 .*\n$/,
  );
});

for (const [title, args, input, files] of [
  ["a query", [], JSON.stringify({ spec: TOO_LARGE })],
  ["JSON", ["lint", "-"], specOf("hosts.json"), { "hosts.json": `[${"[[]],".repeat(600_000)}[]]` }],
  ["ports", ["show", "-"], `ethernet_interfaces:\n${repeated(15, (i) => `  p${i}x[1-60000]:\n`)}`],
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
  const files = { "new.yaml": rowsOf(30_000, "i"), "bad.yaml": rowsOf(30_000, "1 / (29999 - i)") };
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
