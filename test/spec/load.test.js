import assert from "node:assert/strict";
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { cli, cliJson } from "../support/cli.js";
import { faultsOf, run, tablesOf } from "../support/engine.js";
import { scratch } from "../support/scratch.js";

const tables = { t: { each: "_ in [0]", value: { got: "${x}" } } };
const specOf = (x, more) => ({ "tf-unfold": 2, load: { x }, tables, ...more });
const loaded = async (x, files, { vars, ...more } = {}) =>
  (await tablesOf(specOf(x, more), { files, vars })).t[0].got;
const problems = async (x, files, { vars, ...more } = {}) =>
  (await run(specOf(x, more), { files, vars })).diagnostics.map(
    ({ code, message }) => `${code}: ${message}`,
  );

const TREE = {
  "envs/dev/network.yaml": "1",
  "envs/prod/network.yaml": "2",
  "envs/prod/eu/db.v2.json": "3",
  "envs/.old/network.yaml": "4",
};

test("a file's key is its path from the first name with a wildcard, or its stem", async () => {
  for (const [request, expected] of [
    ["envs/*/network.yaml", { ".old/network": 4, "dev/network": 1, "prod/network": 2 }],
    ["./envs//prod/**", { "eu/db.v2": 3, network: 2 }],
    ["envs/{dev,prod}/../dev/*.yaml", { network: 1 }],
    ["envs/[^.d]*/*.yaml", { "prod/network": 2 }],
    [
      { file: "envs/p*/**/*", key: "stem" },
      { "db.v2": 3, network: 2 },
    ],
    ["envs/dev/network.yaml", 1],
  ])
    assert.deepEqual(await loaded(request, TREE), expected, JSON.stringify(request));
  assert.deepEqual(await loaded("s/\\[a].yaml", { "s/[a].yaml": "1", "s/a.yaml": "2" }), 1);
  assert.deepEqual(await loaded("s/*.yaml", { "s/e\u0301.yaml": "1" }), {
    "\u00e9": 1,
  });
});

test("two files with one key are an error", async () => {
  for (const [request, files] of [
    [{ file: "envs/*/network.yaml", key: "stem" }, TREE],
    ["s/*", { "s/a.yaml": "1", "s/a.json": "1" }],
  ])
    assert.match((await problems(request, files))[0], /^load-conflict: .* would both become/);
});

test("a pattern leaves out every layer of the spec, also one above the file that has it", async () => {
  const files = { "base.json": '{"load": {"x": "*.json"}}', "side.json": "{}", "a.json": "1" };
  const spec = { "tf-unfold": 2, extends: ["base.json", "side.json"], tables };
  assert.deepEqual((await tablesOf(spec, { files })).t[0].got, { a: 1 });
});

test("a file that only just misses gets a warning, which can be silenced", async () => {
  for (const [pattern, name, reason] of [
    ["s/*.yaml", "s/b.yml", "it ends in .yml"],
    ["s/*.yml", "s/b.yaml", "it ends in .yaml"],
    ["s/*.yaml", "s/b.YAML", "its letter case differs"],
    ["s/*.yaml", "S/b.yaml", "its letter case differs"],
    ["s/[a-z]*.yaml", "s/B.yaml", "its letter case differs"],
    ["s/*/net.yaml", "s/b/Net.yaml", "its letter case differs"],
    ["s/local.yaml", "s/local.yml", "it ends in .yml"],
    ["s/*.yaml", "s/über.yaml", "Terraform's fileset does not match it either"],
    ["s/é*", "s/e\u0301.yaml", "its accents are stored apart from their letters (NFD)"],
  ]) {
    const [request, files] = [{ file: pattern, optional: true }, { [name]: "1" }];
    assert.deepEqual(await problems(request, files), [
      `skipped-file: "${name}" is not loaded, since ${reason}`,
    ]);
    const lint = { ignore: [{ code: "skipped-file", at: "load.x" }] };
    assert.deepEqual(await problems(request, files, { lint }), []);
  }
  assert.deepEqual(await loaded("s/*{,?,??,???}.yaml", { "s/über.yaml": "1", "s/😀1.yaml": "2" }), {
    über: 1,
    "😀1": 2,
  });
});

test("a file that is read in another way, or left out on purpose, is no near miss", async () => {
  const files = { "s/a.yaml": "1", "s/B.yaml": "1", "s/c.yml": "1" };
  assert.deepEqual(
    await problems("s/[^B].yaml", files, { load: { x: "s/[^B].yaml", z: "s/c.yml" } }),
    [],
  );
});

test("a malformed pattern is an error, even if it is optional", async () => {
  for (const file of ["s/[ab", "s/*.{yaml", "{a/b,c}/*", "s/{a,{b,c}}", "s/[a-]", "s/[]", "s/*\\"])
    assert.deepEqual(
      (await problems({ file, optional: true }, {})).map((text) => text.split(":")[0]),
      ["invalid-path"],
      file,
    );
  const files = { "s/a.yaml": "1", "s/b.yaml": "2", "s/!.yaml": "3" };
  const [{ hint }] = (await run(specOf("s/[!a].yaml"), { files })).diagnostics;
  const [other, literal] = hint.match(/\[\S+\]/g);
  assert.deepEqual(await loaded(`s/${other}.yaml`, files), { "!": 3, b: 2 });
  assert.deepEqual(await loaded(`s/${literal}.yaml`, files), { "!": 3, a: 1 });
});

test("a pattern that finds fewer files than it seems to name gets a warning", async () => {
  const files = { "s/sw1.yaml": "1", "s/sw12.yaml": "2" };
  for (const [pattern, marked] of [
    ["s/sw[1-12].yaml", "[1-12]"],
    ["s/{sw1,ws12}.yaml", "ws12"],
  ])
    assert.deepEqual(await faultsOf(specOf(pattern), { files }), [
      `suspicious-pattern spec.json:1 ${marked}`,
    ]);
  assert.deepEqual(await problems("./s/sw{1,12}.{yaml,yml}", files), []);
});

test("a path takes the caller's variable, or the default of any layer", async () => {
  const files = {
    ...TREE,
    "base.yaml": 'vars: {env: qa}\nload: {x: "envs/${ var.env }/network.yaml"}',
  };
  const spec = { "tf-unfold": 2, extends: "base.yaml", vars: { env: "dev" }, tables };
  assert.equal((await tablesOf(spec, { files })).t[0].got, 1);
  assert.equal((await tablesOf(spec, { files, vars: { env: "prod" } })).t[0].got, 2);
  assert.equal(await loaded("v${var.n}.yaml", { "v2.yaml": "1" }, { vars: { n: 2 } }), 1);
});

test("a variable that only a path reads counts as used", async () => {
  const path = "envs/${var.env}/network.yaml";
  assert.deepEqual(await problems(path, TREE, { vars: { env: "dev" } }), []);
  assert.match((await problems(path, TREE, { vars: { env: "dev", b: 1 } }))[0], /variable "b"/);
});

test("a path variable with no fit value is an error at its place", async () => {
  for (const [part, vars, code] of [
    ["${var.env}", undefined, "unknown-variable"],
    ["${var.env}", { env: null }, "unknown-variable"],
    ["${var.env}", { env: ["dev"] }, "invalid-path"],
    ["${var.env}", { env: "" }, "invalid-path"],
    ["${local.env}", undefined, "invalid-path"],
    ["${path.module}", undefined, "invalid-path"],
  ]) {
    const spec = specOf({ file: `envs/${part}/*.yaml`, optional: true });
    assert.deepEqual(await faultsOf(spec, { files: TREE, vars }), [`${code} spec.json:1 ${part}`]);
  }
});

test("no match and no file are errors, unless they are optional", async () => {
  for (const [file, value] of [
    ["envs/*.csv", {}],
    ["gone/**", {}],
    ["envs/local.yaml", null],
    ["gone/local.yaml", null],
  ]) {
    assert.deepEqual(await faultsOf(specOf(file), { files: TREE }), [
      `unreadable-file spec.json:1 "${file}"`,
    ]);
    assert.deepEqual(await loaded({ file, optional: true }, TREE), value);
    const { missing, globs } = await run(specOf({ file, optional: true }), { files: TREE });
    assert.deepEqual([missing, globs.length], value ? [[], 1] : [[file], 0]);
  }
});

test("a broken link is not a missing optional file, and a loop of links is an error", () => {
  const cwd = scratch({ "loop/a/b.yaml": "1", "quiet/a/b.txt": "1", "quiet/c.json": "1" });
  for (const [link, target] of [
    ["link.yaml", "gone"],
    ["mount", "gone"],
    ["loop/a/up", ".."],
    ["quiet/a/self", "."],
  ])
    symlinkSync(target, join(cwd, link));
  const expand = (file) =>
    cli(["expand", "-"], { cwd, input: JSON.stringify(specOf({ file, optional: true })) });
  for (const file of [
    "link.yaml",
    "*.yaml",
    "mount/a.yaml",
    "mount/*.yaml",
    "quiet/c.json/*.yaml",
    "loop/**/*.yaml",
    "loop\\a\\b.yaml",
  ])
    assert.match(expand(file).stderr, /error\[unreadable-file\]/, file);
  assert.deepEqual(JSON.parse(expand("quiet/**/*.json").stdout).t[0].got, { c: 1 });
});

test("a broken link where a pattern would search a folder gets a warning", () => {
  const cwd = scratch({ "sites/north/a.yaml": "1" });
  symlinkSync("gone", join(cwd, "sites/south"));
  const warns = (file) => {
    const { status, stderr } = cli(["expand", "-"], { cwd, input: JSON.stringify(specOf(file)) });
    assert.equal(status, 0, stderr);
    return /warning\[skipped-file\]: "sites\/south" is a link that leads nowhere/.test(stderr);
  };
  const patterns = ["sites/*/a.yaml", "sites/**/*.yaml", "sites/n*/a.yaml"];
  assert.deepEqual(patterns.map(warns), [true, true, false]);
});

test("a blank file is null, one of no bytes an error, and a stream a list on request", async () => {
  const stream = "a: 1\n---\n# nothing\n---\na: 2\n";
  assert.deepEqual(await loaded("s/*", { "s/a.yaml": "---\n# none yet\n" }), { a: null });
  assert.match((await problems("a.yaml", { "a.yaml": "" }))[0], /^empty-file/);
  assert.deepEqual(await loaded({ file: "s/*", documents: "all" }, { "s/a.yaml": stream }), {
    a: [{ a: 1 }, { a: 2 }],
  });
  assert.equal((await run(specOf("a.yaml"), { files: { "a.yaml": stream } })).result, undefined);
});

test("a path is relative to the file that names it, and later layers merge on top", () => {
  const files = {
    "site/spec.json": JSON.stringify({
      "tf-unfold": 2,
      extends: "../base/base.yaml",
      data: { x: { a: { n: 2 } } },
      tables,
    }),
    "base/base.yaml": "load: { x: ../parts/*.yaml }",
    "parts/a.yaml": "{ n: 1, kept: true }",
  };
  const rows = cliJson(["expand", "site/spec.json", "--table", "t"], { files });
  assert.deepEqual(rows[0].got, { a: { n: 2, kept: true } });
});

test("expand does not write where a pattern would load its output", () => {
  const files = { "spec.json": JSON.stringify(specOf("s/**/*.json")), "s/a.json": "1" };
  const status = (out) => cli(["expand", "spec.json", "--out", out], { files }).status;
  assert.deepEqual(["s/new/.out.json", "out.json"].map(status), [2, 0]);
});
