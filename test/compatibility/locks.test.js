// fixtures/frozen/locks is a repository as 1.1.0 left it: specs, their lock files, and the address
// of each resource that the modules planned from them.
import assert from "node:assert/strict";
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { cli } from "../support/cli.js";
import { fakeDevice } from "../support/fake-device.js";
import { scratch } from "../support/scratch.js";
import { needsTerraform, terraform } from "../support/terraform.js";
import { FROZEN } from "./cases.js";

const REPOSITORY = join(FROZEN, "locks");

test("the lock files of 1.1.0 are current", () => {
  const { status, stdout, stderr } = cli(["lock", ".", "--check"], { cwd: REPOSITORY });
  assert.deepEqual([status, stdout], [0, "5 lock files are current.\n"], stderr);
});

test("the modules take them, and give each resource its address", needsTerraform, () => {
  const cwd = scratch();
  cpSync(REPOSITORY, cwd, { recursive: true });
  cli(["vendor", "tf-unfold"], { cwd });
  const addresses = readFileSync(join(cwd, "addresses.txt"), "utf8").trim().split("\n");
  assert.deepEqual(terraform(cwd, fakeDevice({}).env).plan(), { create: addresses });
});
