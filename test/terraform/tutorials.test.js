// Follows each tutorial as a reader would: in an empty folder, beside a clone.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { BLOCK } from "../../scripts/docs/examples.ts";
import { pagesIn } from "../../scripts/docs/pages.ts";
import { ROOT, scratch, writeFiles } from "../support/scratch.js";
import { needsTerraform, terraform, terraformEnvironment } from "../support/terraform.js";
import { resourcePerRow } from "./hcl.js";
import { settled } from "./settled.js";

const blocksOf = (page) =>
  [...readFileSync(page, "utf8").matchAll(BLOCK)].map(([, file, , language, body]) => ({
    file,
    language,
    body,
  }));

function emptyFolder() {
  const folder = join(scratch(), "work");
  mkdirSync(folder);
  symlinkSync(ROOT, join(dirname(folder), "tf-unfold"));
  return folder;
}

function shell(cwd, command) {
  const env = { ...terraformEnvironment(), TF_CLI_ARGS: "-no-color" };
  const options = { cwd, env, input: "yes\n", encoding: "utf8" };
  return spawnSync("sh", ["-ec", `exec 2>&1; ${command}`], options);
}

for (const page of pagesIn("docs/tutorials")) {
  test(`${page} leads from an empty folder to an applied plan`, needsTerraform, () => {
    const folder = emptyFolder();
    let printed = "";
    for (const { file, language, body } of blocksOf(page)) {
      if (file) writeFiles(folder, { [file]: body });
      else if (language === "console") {
        const command = body.slice("$ ".length, body.indexOf("\n"));
        assert.equal(`$ ${command}\n${shell(folder, command).stdout}`, body);
      } else if (language === "sh") {
        const { status, stdout } = shell(folder, body);
        assert.equal(status, 0, stdout);
        printed = stdout;
      } else {
        for (const part of body.split("...\n")) assert.ok(printed.includes(part), printed);
      }
    }
    assert.match(printed, /Apply complete/);
    assert.match(shell(folder, "terraform plan").stdout, /No changes/);
  });
}

test("the README's examples apply, and a second plan is empty", needsTerraform, () => {
  const folder = emptyFolder();
  const blocks = blocksOf("README.md");
  const files = blocks.filter(({ file }) => file).map(({ file, body }) => [file, body]);
  const others = `
    module "rack" {
      source = "./tf-unfold/modules/ports"
      file   = "rack.yaml"
      tables = ["bridge_ports"]
    }
    module "subnets" {
      source = "./tf-unfold/modules/table"
      file   = "networks.yaml"
      table  = "subnets"
    }
    ${resourcePerRow("bridge_port", "module.rack.bridge_ports")}
    ${resourcePerRow("subnet", "module.subnets.rows")}`;
  writeFiles(folder, { ...Object.fromEntries(files), "others.tf": others });
  shell(folder, "node ../tf-unfold/dist/tf-unfold.cjs vendor tf-unfold");
  const addresses = Object.keys(settled(terraform(folder)));
  for (const address of [
    'terraform_data.port_vlan["br1/sfp1/21"]',
    'terraform_data.bridge_port["tor4/br1/ether16"]',
    'terraform_data.subnet["prod/b"]',
  ])
    assert.ok(addresses.includes(address), address);
});
