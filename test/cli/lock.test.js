import assert from "node:assert/strict";
import { readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { withDigest } from "../../src/lock/write-lock.ts";
import { PLATFORMS } from "../../src/platforms/registry.ts";
import { cli } from "../support/cli.js";
import { ROOT, scratch, writeFiles } from "../support/scratch.js";

const FILES = {
  "site/hosts.yaml": `tf-unfold: 2
vars: { n: 0, site: ams }
load: { hosts: "../hosts/*.yaml" }
tables:
  hosts: { each: host in hosts, set: { n: "\${var.n}", site: "\${var.site}" } }
  one: { each: "n in [1]", value: "\\n\\u0303" }
`,
  "hosts/a.yaml": "backup: off\n",
};
const LOCK = "site/hosts.lock.json";

const read = (...path) => readFileSync(join(...path), "utf8");

function lock(cwd, expected, ...args) {
  const { status, stdout, stderr } = cli(["lock", ...args], { cwd });
  assert.equal(status, expected, stderr);
  return stdout + stderr;
}

const TEXT = (() => {
  const cwd = scratch(FILES);
  lock(cwd, 0, "site/hosts.yaml");
  return read(cwd, LOCK);
})();

/** The lock as another version of the script might have written it. */
const rewritten = (from, to) => withDigest(TEXT.replace(/^(?:.*\n){3}/, "").replace(from, to));

test("the file is the same from any folder, and has no absolute path", () => {
  const cwd = scratch(FILES);
  const printed = lock(join(cwd, "hosts"), 0, join(cwd, "site/hosts.yaml"));
  assert.equal(read(cwd, LOCK), TEXT);
  assert.ok(printed.includes(`${cwd}/hosts/a.yaml:1:9: warning`));

  const { sources, patterns, warnings, tables } = JSON.parse(TEXT);
  assert.deepEqual(Object.keys(sources), ["../hosts/a.yaml", "hosts.yaml"]);
  assert.deepEqual(patterns, [
    { folder: "../hosts", pattern: "*.yaml", hidden: true, matches: ["a.yaml"] },
  ]);
  assert.match(warnings[0], /^\.\.\/hosts\/a\.yaml:1:9: warning/);
  assert.deepEqual(tables.one, { 1: "\n\u0303" });
  assert.equal(TEXT.normalize(), TEXT);
});

test("a refresh repeats the request, even after a conflict or a formatter", () => {
  const cwd = scratch({ ...FILES, "packages.lock.json": "{}" });
  const flags = ["--table", "hosts", "--var", "site=é", "--vars", '{"n": 12345678901234567890123}'];
  lock(cwd, 0, "site/hosts.yaml", "--out", "locks/a.lock.json", "--max-rows", "9", ...flags);
  const text = read(cwd, "locks/a.lock.json");
  assert.match(text, /"a": \{.*"n":12345678901234567890123,"site":"é"\}\n/);
  writeFiles(cwd, {
    "locks/a.lock.json": text.replace(/ {2}"digest".*\n/, "<<<<<<< a\n$&=======\n$&>>>>>>> b\n"),
    "locks/b.lock.json": text.replace('"request": {', '"request": {\n'),
  });
  assert.match(lock(cwd, 0, "."), /^Wrote locks.a.*\nWrote locks.b/);
  for (const name of ["a", "b"]) assert.equal(read(cwd, `locks/${name}.lock.json`), text);
  assert.equal(read(cwd, "packages.lock.json"), "{}");
});

test("--check says why each lock is stale, and writes nothing", () => {
  const cases = {
    edited: [{ "hosts/a.yaml": "backup: off # note\n" }, /a\.yaml" has changed/],
    added: [{ "hosts/b.yaml": "{}" }, /b\.yaml" has been added/],
    by_hand: [{ [LOCK]: TEXT.replace('"ams"', '"fra"') }, /edited or merged/],
    rows: [{ [LOCK]: rewritten('"ams"', '"fra"') }, /the table "hosts" has other rows/],
    newer: [{ [LOCK]: TEXT.replace(": 1,", ": 2,") }, /lock format 2/],
    two: [
      { [LOCK]: TEXT.replace(/ {2}"request.*\n/, (one) => one + one.replace("{}", '{"n":1}')) },
      /two requests/,
    ],
    worded: [{ [LOCK]: rewritten("is text here", "is a string") }],
    fewer: [{ [LOCK]: rewritten(/,\n {4}"one": \{\n.*\n {4}\}/, "") }],
    gone: [{}, /hosts\.yaml", which does not exist/],
  };
  const cwd = scratch();
  for (const [name, [files]] of Object.entries(cases))
    writeFiles(join(cwd, name), { ...FILES, [LOCK]: TEXT, ...files });
  rmSync(join(cwd, "gone/site/hosts.yaml"));

  const lines = lock(cwd, 1, ".", "--check").split("\n");
  for (const [name, [files, says]] of Object.entries(cases)) {
    const line = lines.find((line) => line.startsWith(`tf-unfold: "${name}/`));
    if (says) assert.match(line, says);
    else assert.deepEqual([line, files[LOCK] === TEXT], [undefined, false]);
    assert.equal(read(cwd, name, LOCK), files[LOCK] ?? TEXT);
  }
  assert.match(
    lock(join(cwd, "worded"), 1, "site/hosts.yaml", "--check", "--var", "n=1"),
    /other flags/,
  );
});

test("a spec that fails leaves its lock whole, and the others are refreshed", () => {
  const cwd = scratch();
  for (const [name, text] of [
    ["a", "size: [\n"],
    ["b", "size: 2\n"],
  ])
    writeFiles(join(cwd, name), { ...FILES, [LOCK]: TEXT, "hosts/a.yaml": text });
  assert.match(lock(cwd, 1, "."), /^a\/hosts\/a\.yaml:\d+:\d+: error/m);
  assert.equal(read(cwd, "a", LOCK), TEXT);
  assert.equal(JSON.parse(read(cwd, "b", LOCK)).tables.hosts.a.size, 2);
});

test("it refuses a lock that its own spec would read, a warning under --strict, and wrong usage", () => {
  const cwd = scratch({
    ...FILES,
    "all.yaml": "{tf-unfold: 2, load: {a: {file: '*.json', optional: true}}}",
  });
  assert.match(lock(cwd, 2, "all.yaml"), /would read its own lock file/);
  assert.match(lock(cwd, 2, "all.yaml", "--out", "all.yaml"), /would read its own lock file/);
  assert.match(lock(cwd, 2, ".", "--device", "tor1"), /--device goes with a spec/);
  assert.match(lock(cwd, 1, "site/hosts.yaml", "--strict"), /warning/);
  assert.deepEqual(
    readdirSync(cwd, { recursive: true }).filter((name) => /lock/.test(name)),
    [],
  );
});

test("by default, a lock has the tables that the module of its platform reads", () => {
  const platforms = [...PLATFORMS.keys()];
  const specOf = (name) => `{tf-unfold: 2, platform: ${name}, vlans: {10: {name: staff}}}`;
  const cwd = scratch(Object.fromEntries(platforms.map((name) => [`${name}.yaml`, specOf(name)])));
  lock(cwd, 0, ...platforms.map((name) => `${name}.yaml`));
  for (const name of platforms) {
    const main = read(ROOT, "terraform-examples/modules", name, "main.tf");
    const wanted = /^ {2}tables += \[(.*?)\]/ms.exec(main)[1].match(/[\w.]+/g);
    const locked = Object.keys(JSON.parse(read(cwd, `${name}.lock.json`)).tables);
    const own = locked.filter((table) => table.startsWith(`${name}_`) || table === "devices");
    assert.deepEqual(own.sort(), [...wanted, "devices"].sort());
  }
});
