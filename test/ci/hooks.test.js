import assert from "node:assert/strict";
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { load } from "js-yaml";
import { cli } from "../support/cli.js";
import { ROOT, scratch } from "../support/scratch.js";

const HOOKS = load(readFileSync(join(ROOT, ".pre-commit-hooks.yaml"), "utf8"));

test("every hook runs on a commit that only deletes a file, which gives it no file names", () => {
  assert.deepEqual(
    HOOKS.map(({ id, always_run, pass_filenames }) => [id, always_run, pass_filenames]),
    ["lint", "lock", "check"].map((name) => [`tf-unfold-${name}`, true, false]),
  );
});

test("the lock hook takes the row of a deleted file out of the lock", () => {
  const cwd = scratch({
    "hosts.yaml": "{tf-unfold: 2, load: {all: hosts/*.yaml}, tables: {hosts: {each: h in all}}}",
    "hosts/a.yaml": "{}",
    "hosts/b.yaml": "{}",
  });
  assert.equal(cli(["lock", "hosts.yaml"], { cwd }).status, 0);
  rmSync(join(cwd, "hosts/b.yaml"));

  const { entry, args } = HOOKS.find(({ id }) => id === "tf-unfold-lock");
  assert.equal(cli([...entry.split(" ").slice(1), ...args], { cwd }).status, 0);
  const { tables } = JSON.parse(readFileSync(join(cwd, "hosts.lock.json"), "utf8"));
  assert.deepEqual(Object.keys(tables.hosts), ["a"]);
});
