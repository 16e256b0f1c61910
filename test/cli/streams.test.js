// What the program does when its streams fail, and when it fails itself.
import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { closeSync, existsSync, openSync } from "node:fs";
import { text } from "node:stream/consumers";
import { test } from "node:test";
import { BUNDLE, cli } from "../support/cli.js";
import { scratch } from "../support/scratch.js";

const SPEC = "tf-unfold: 2\nethernet_interfaces: {e1: {}}\n";
const QUERY = JSON.stringify({ spec: SPEC, table: "ethernet_interfaces" });
const needsDevices = { skip: !existsSync("/dev/full") && "there is no /dev/full" };

/** Runs the bundle with one of its streams opened on `path`. */
function redirected(args, descriptor, path, input) {
  const opened = openSync(path, descriptor === 0 ? "r" : "w");
  const stdio = ["pipe", "pipe", "pipe"].with(descriptor, opened);
  const result = spawnSync(process.execPath, [BUNDLE, ...args], { stdio, input, encoding: "utf8" });
  closeSync(opened);
  return result;
}

test("an internal error fails, with a stack and what to report", () => {
  const files = { "bug.cjs": 'Buffer.concat = () => { throw new TypeError("a\\x1b[2J bug"); };' };
  for (const args of [[], ["lint", "-"]]) {
    const nodeFlags = ["--require", "./bug.cjs"];
    const { status, stdout, stderr } = cli(args, { files, nodeFlags, input: QUERY });
    assert.deepEqual({ status, stdout }, { status: 1, stdout: "" });
    assert.match(stderr, /^tf-unfold: internal error: TypeError: a\\u001b\[2J bug\n/);
    assert.match(stderr, /^ +at readStdin\d* \(.*tf-unfold\.cjs:\d+/m);
    assert.match(stderr, /version: tf-unfold \d.*Node v\d.*the command or query.*smallest spec/s);
  }
});

test("a stdin that has nothing to read yet has not ended", async () => {
  // Opening Node's stream makes the pipe non-blocking. The rest is sent once a read has found none.
  const cwd = scratch({
    "watch.cjs": `
      const fs = require("node:fs");
      const { readSync } = fs;
      process.stdin.pause();
      fs.readSync = (...args) => {
        try { return readSync(...args); }
        catch (error) { fs.writeSync(3, error.code); throw error; }
      };`,
  });
  const args = ["--require", "./watch.cjs", BUNDLE, "expand", "-"];
  const child = spawn(process.execPath, args, { cwd, stdio: ["pipe", "pipe", "pipe", "pipe"] });
  const output = text(child.stdout);
  child.stdin.on("error", () => {}).write("tf-unfold: 2\nethernet_interfaces:\n  e1: {}\n");
  const [code] = await once(child.stdio[3], "data");
  child.stdin.end("  e2: {}\n");
  assert.match(String(code), /^EAGAIN/);
  assert.deepEqual(Object.keys(JSON.parse(await output).ethernet_interfaces), ["e1", "e2"]);
});

test("a query that is too large says so", () => {
  const { status, stdout, stderr } = cli([], { input: Buffer.alloc(64 * 1024 * 1024 + 1, " ") });
  assert.deepEqual({ status, stdout }, { status: 1, stdout: "" });
  assert.match(stderr, /^<query>:1:1: error\[limit-file-size\]: the query is larger than 64 MiB/);
});

test("a folder on stdin says so", needsDevices, () => {
  for (const [args, status] of [
    [[], 1],
    [["expand", "-"], 2],
  ]) {
    const result = redirected(args, 0, scratch());
    assert.equal(result.status, status);
    assert.match(result.stderr, /: cannot read stdin: it is a folder\n/);
  }
});

test("a full disk on stdout says so, and one on stderr changes no exit code", needsDevices, () => {
  for (const [args, input, status] of [
    [[], QUERY, 1],
    [["expand", "-"], SPEC, 2],
  ]) {
    const result = redirected(args, 1, "/dev/full", input);
    assert.equal(result.status, status);
    assert.match(result.stderr, /^tf-unfold: cannot write to stdout: the disk is full\n/);
  }
  assert.equal(redirected(["nonsense"], 2, "/dev/full").status, 2);
});

test("a pipe or a device is not read where it was not asked for", needsDevices, () => {
  const cwd = scratch({
    "new.yaml": `${SPEC}load: {all: "*/*.yaml"}`,
    "old.yaml": 'ethernet_interfaces: {e1: {}}\nload: {all: "*/*.yaml"}',
    "data/a.yaml": "1",
  });
  assert.equal(spawnSync("mkfifo", ["data/x.yaml", "out.json"], { cwd }).status, 0);
  const run = (...args) =>
    spawnSync(process.execPath, [BUNDLE, ...args], { cwd, encoding: "utf8", timeout: 60_000 });
  assert.equal(run("lint", ".").stdout, "Checked 2 specs: no problems.\n");
  for (const out of ["/dev/zero", "out.json"]) {
    const { status, stderr } = run("expand", "new.yaml", "--check", "--out", out);
    assert.equal(status, 2);
    assert.match(stderr, /is a device or a pipe/);
  }
});
