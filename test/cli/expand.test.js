import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import {
  lstatSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { BUNDLE, cli, cliJson } from "../support/cli.js";
import { scratch } from "../support/scratch.js";

const files = {
  "a.yaml": "ethernet_interfaces: {e9-e10: {mtu: 9216, comment: x}}",
  "bad.yaml": "ethernet_interfaces: {e1: {mtu: 1}}",
  "big.yaml": "bridge_interfaces: {br: {members: {e1-e20: {mode: trunk, trunk: {vlans: 1-200}}}}}",
};

test("a row has a line of its own, in natural order, with its fields sorted", () => {
  assert.equal(
    cli(["expand", "-", "--table", "ethernet_interfaces"], { input: files["a.yaml"] }).stdout,
    '{\n  "e9": {"comment":"x","mtu":9216},\n  "e10": {"comment":"x","mtu":9216}\n}\n',
  );
});

test("a long row is spread over lines", () => {
  const { stdout } = cli(["expand", "big.yaml", "--table", "bridge_interfaces"], { files });
  assert.match(stdout, /^ {6}"e7": \{"mode":"trunk","trunk":\{"vlans":"1-200"\}\},$/m);
  assert.equal(Object.keys(JSON.parse(stdout).br.members).length, 20);
});

test("--var gives a string and wins over --vars", () => {
  const input = "tables: {t: {each: 'x in [1]', value: ['${var.a}', '${var.b}']}}";
  assert.deepEqual(
    cliJson(["expand", "-", "--var", "a=1=2", "--vars", '{"a": 1, "b": 2}'], { input }),
    { t: { 1: ["1=2", 2] } },
  );
});

test("--out writes what stdout would get, and --check says whether that is current", () => {
  const cwd = scratch(files);
  const check = () => cli(["expand", "a.yaml", "--out", "out/a.json", "--check"], { cwd }).status;
  const out = join(cwd, "out/a.json");
  assert.equal(check(), 1);
  assert.equal(cli(["expand", "a.yaml", "--out", "out/a.json"], { cwd }).stdout, "");
  assert.equal(readFileSync(out, "utf8"), cli(["expand", "a.yaml"], { cwd }).stdout);
  assert.equal(check(), 0);
  writeFileSync(out, readFileSync(out, "utf8").replaceAll("\n", "\r\n"));
  assert.equal(check(), 0);
  writeFileSync(out, "{}");
  assert.deepEqual([check(), readFileSync(out, "utf8")], [1, "{}"]);
});

test("a run that fails, or fails while it writes, leaves the old file whole", () => {
  const cwd = scratch({ ...files, "out/a.json": "old" });
  assert.equal(cli(["expand", "bad.yaml", "--out", "out/a.json"], { cwd }).status, 1);
  const limited = 'ulimit -f 8; trap "" XFSZ; exec "$0" "$1" expand big.yaml --out out/a.json';
  assert.equal(spawnSync("sh", ["-c", limited, process.execPath, BUNDLE], { cwd }).status, 2);
  assert.deepEqual(
    [readdirSync(join(cwd, "out")), readFileSync(join(cwd, "out/a.json"), "utf8")],
    [["a.json"], "old"],
  );
});

test("--out follows a link, keeps the file's mode, and never replaces the spec", () => {
  const cwd = scratch({ ...files, "top.yaml": "extends: a.yaml" });
  writeFileSync(join(cwd, "real.json"), "", { mode: 0o600 });
  symlinkSync("real.json", join(cwd, "link.json"));
  assert.equal(cli(["expand", "a.yaml", "--out", "link.json"], { cwd }).status, 0);
  assert.ok(lstatSync(join(cwd, "link.json")).isSymbolicLink());
  assert.equal(statSync(join(cwd, "real.json")).mode & 0o777, 0o600);
  for (const out of ["top.yaml", "./a.yaml"])
    assert.equal(cli(["expand", "top.yaml", "--out", out], { cwd }).status, 2);
});

test("--out does not write a file that the spec would then load", () => {
  const cwd = scratch({
    "spec.yaml": "load: { sites: sites/*.json }\ntables: { t: { each: site in sites } }",
    "sites/a.json": "{}",
  });
  const write = (out) => cli(["expand", "spec.yaml", "--out", out], { cwd }).status;
  assert.deepEqual(["sites/all.json", "sites/all.txt", "all.json"].map(write), [2, 0, 0]);
  assert.deepEqual(readdirSync(join(cwd, "sites")).sort(), ["a.json", "all.txt"]);
});

test("--out does not write the optional file that the spec would then load", () => {
  const files = {
    "spec.yaml": "tf-unfold: 2\nload: { more: { file: more.json, optional: true } }\n",
  };
  const status = (out) => cli(["expand", "spec.yaml", "--out", out], { files }).status;
  assert.deepEqual(["more.json", "other.json"].map(status), [2, 0]);
});

test("a closed pipe ends it quietly", () => {
  const piped = '{ "$0" "$1" expand big.yaml; echo "exit $?" >&2; } | head -c 1';
  const { stdout, stderr } = spawnSync("sh", ["-c", piped, process.execPath, BUNDLE], {
    cwd: scratch(files),
    encoding: "utf8",
  });
  assert.deepEqual([stdout, stderr], ["{", "exit 0\n"]);
});
