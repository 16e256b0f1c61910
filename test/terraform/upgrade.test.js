// fixtures/frozen/upgrade is a repository as 1.0.0 left it: its vendored modules, and the state
// that they applied. Only the old script is left out, for its size.
import assert from "node:assert/strict";
import { cpSync, renameSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { cli } from "../support/cli.js";
import { ROOT, scratch } from "../support/scratch.js";
import { needsTerraform, terraform } from "../support/terraform.js";

test("a state of 1.0.0 plans no change after vendor upgrades the modules", needsTerraform, () => {
  const cwd = scratch();
  cpSync(join(ROOT, "test/fixtures/frozen/upgrade"), cwd, { recursive: true });
  renameSync(join(cwd, "state.json"), join(cwd, "terraform.tfstate"));

  const { status, stdout, stderr } = cli(["vendor", "tf-unfold"], { cwd });
  assert.equal(status, 0, stderr);
  assert.match(stdout, /run terraform init/);

  const plan = terraform(cwd).run("plan", "-input=false", "-detailed-exitcode");
  assert.equal(plan.status, 0, plan.text);
  assert.equal(plan.text.match(/Refreshing state/g).length, 11);
  assert.equal(plan.text.match(/module\.query\.data.*Read complete/g).length, 3);
  assert.doesNotMatch(plan.text, /Warning/);
});
