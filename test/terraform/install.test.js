// The ways to get tf-unfold, each from a folder outside the checkout. For the way that needs no
// Node, see examples.test.js.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { cpSync, existsSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { BUNDLE } from "../support/cli.js";
import { ROOT, scratch, scratchExample, writeFiles } from "../support/scratch.js";
import { needsTerraform, terraform } from "../support/terraform.js";
import { resourcePerRow, twoTrunks } from "./hcl.js";

const cache = scratch();

function run(cwd, command, ...args) {
  // In a git hook or an npm script, these variables would point back at the checkout.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(GIT|npm)_/.test(name)),
  );
  Object.assign(env, {
    npm_config_cache: cache,
    npm_config_offline: "true",
    npm_config_audit: "false",
    npm_config_update_notifier: "false",
  });
  return execFileSync(command, args, { cwd, env, encoding: "utf8", stdio: "pipe" });
}

let repository;

/** A git repository of what the working tree publishes, committed or not. */
function published() {
  if (repository) return repository;
  repository = join(scratchExample("modules"), "../..");
  for (const path of ["package.json", "package-lock.json", "LICENSE", ".gitignore", "schema"]) {
    cpSync(join(ROOT, path), join(repository, path), { recursive: true });
  }
  const git = (...args) =>
    run(repository, "git", "-c", "user.name=test", "-c", "user.email=test@example.com", ...args);
  git("init");
  git("add", ".");
  git("-c", "commit.gpgsign=false", "commit", "--no-verify", "-m", "Release");
  git("update-ref", "refs/tags/v1", "HEAD");
  return repository;
}

/** Plans in `folder` with all three modules, from where `sourceOf` says that they are. */
function assertPlans(folder, sourceOf) {
  writeFiles(folder, {
    "my switch.yaml": twoTrunks([10]),
    "main.tf": `
      module "ports" {
        source = "${sourceOf("ports")}"
        file   = "\${path.module}/my switch.yaml"
      }
      module "table" {
        source = "${sourceOf("table")}"
        file   = "\${abspath(path.module)}/my switch.yaml"
        table  = "bridge_vlans"
      }
      module "flatten" {
        source = "${sourceOf("flatten")}"
        each   = "name in [\\"a\\"]"
      }
      ${resourcePerRow("row", "merge(module.ports.port_vlans, module.table.rows, module.flatten.rows)")}`,
  });
  const keys = ["a", "br1/10", "br1/ether1/10", "br1/ether2/10"];
  assert.deepEqual(terraform(folder).plan(), {
    create: keys.map((key) => `terraform_data.row["${key}"]`),
  });
}

test('vendored by the lone script, below a space and "type": "module"', needsTerraform, () => {
  const download = scratch({ "tf-unfold.cjs": readFileSync(BUNDLE) });
  const folder = join(scratch({ "my network/package.json": '{"type":"module"}' }), "my network");
  run(folder, process.execPath, join(download, "tf-unfold.cjs"), "vendor", "third party");
  rmSync(download, { recursive: true });
  assertPlans(folder, (module) => `./third party/modules/${module}`);
});

test("as a git module source", needsTerraform, () => {
  const url = pathToFileURL(published());
  assertPlans(scratch(), (module) => `git::${url}//terraform-examples/modules/${module}?ref=v1`);
});

const PACKAGES = {
  "a tarball": (folder) =>
    `./${JSON.parse(run(folder, "npm", "pack", "--json", published()))[0].filename}`,
  "a git URL": () => `git+${pathToFileURL(published())}#v1`,
};

for (const [name, packageIn] of Object.entries(PACKAGES)) {
  test(`as an npm package from ${name}, offline`, async (t) => {
    const folder = scratch({ "package.json": "{}", "switch.yaml": twoTrunks([10]) });
    run(folder, "npm", "install", "--save-dev", packageIn(folder));

    const installed = readdirSync(join(folder, "node_modules")).filter((name) => name[0] !== ".");
    assert.deepEqual(installed, ["tf-unfold"]);
    for (const path of ["LICENSE", "dist/THIRD-PARTY-LICENSES.txt", "schema/spec.schema.json"]) {
      assert.ok(existsSync(join(folder, "node_modules/tf-unfold", path)), path);
    }
    const command = join(folder, "node_modules/.bin/tf-unfold");
    const rows = JSON.parse(run(folder, command, "expand", "switch.yaml", "--table", "port_vlans"));
    assert.deepEqual(Object.keys(rows), ["br1/ether1/10", "br1/ether2/10"]);

    await t.test("its modules plan", needsTerraform, () =>
      assertPlans(
        folder,
        (module) => `./node_modules/tf-unfold/terraform-examples/modules/${module}`,
      ),
    );
  });
}
