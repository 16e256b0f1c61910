// The keys that `diff` names, against those of a real plan.
import assert from "node:assert/strict";
import { test } from "node:test";
import { PORT_TABLES } from "../../src/network/tables/tables.ts";
import { LAYERS } from "../report/specs.js";
import { cliJson } from "../support/cli.js";
import { scratchExample, writeFiles } from "../support/scratch.js";
import { needsTerraform, terraform } from "../support/terraform.js";
import { call, calling, resourcePerRow } from "./hcl.js";

const SHARDED = `module "shard" {
  source   = "../rack/shard"
  for_each = module.shards.rows
  rows     = each.value
}\n`;

const project = (file) =>
  calling({
    ports: call("ports", { file }),
    users: call("table", { file, table: "users" }),
    shards: call("table", { file, table: "users.shards" }),
  });

test("diff names the keys that a plan destroys, changes and adds", needsTerraform, () => {
  const resources = [
    ...PORT_TABLES.map((table) => resourcePerRow(table, `module.ports.${table}`)),
    resourcePerRow("users", "module.users.rows"),
    SHARDED,
  ];
  const files = { ...LAYERS, ...project("old.yaml"), "rows.tf": resources.join("") };
  const cwd = scratchExample("case", files);
  const tf = terraform(cwd);
  tf.apply();
  writeFiles(cwd, project("new.yaml"));
  const plan = tf.plan();
  const { tables } = cliJson(["diff", "old.yaml", "new.yaml", "--format", "json"], { cwd });

  const { users } = tables;
  const moved = users.move.map(({ key }) => key);
  const inShards = {
    destroy: [...users.destroy, ...moved],
    change: users.change.filter((key) => !moved.includes(key)),
    add: [...users.add, ...moved],
  };
  assert.deepEqual(Object.keys(plan).sort(), ["create", "delete", "update"]);
  for (const [action, planned] of Object.entries({
    destroy: "delete",
    change: "update",
    add: "create",
  })) {
    const named = Object.entries(tables).flatMap(([table, keys]) =>
      keys[action].map((key) => `terraform_data.${table}["${key}"]`),
    );
    assert.deepEqual(
      plan[planned]
        .map((address) => address.replace(/^module\.shard.*\["(.*)"\]$/, "shard $1"))
        .sort(),
      [...named, ...inShards[action].map((key) => `shard ${key}`)].sort(),
    );
  }
});
