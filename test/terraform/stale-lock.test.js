import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { cpSync, rmSync } from "node:fs";
import { join } from "node:path";
import { before, describe, test } from "node:test";
import { BUNDLE } from "../support/cli.js";
import { scratch, scratchExample, writeFiles } from "../support/scratch.js";
import { needsTerraform, terraform } from "../support/terraform.js";
import { call } from "./hcl.js";
import { instances, lock, read, SOURCES } from "./lock-cases.js";
import { planErrors } from "./plan-errors.js";

const LOCK = "hosts.lock.json";

const locked = (files) => lock(scratch({ ...SOURCES, ...files }), "hosts.yaml");
const write = (files) => (folder) => writeFiles(folder, files);
const remove = (path) => (folder) => rmSync(join(folder, path));
const editLock = (from, to) => (folder) =>
  writeFiles(folder, { [LOCK]: read(folder, LOCK).replace(from, to) });

/** Two branches each change a host, and the lock's one conflict is resolved by taking a side. */
function merge(folder) {
  const changes = [{ "hosts/a.yaml": "size: 2\n" }, { "hosts/z.yaml": "size: 3\n" }];
  const [ours, theirs] = changes.map((files) => join(locked(files), LOCK));
  const args = ["merge-file", "-p", "--ours", ours, join(folder, LOCK), theirs];
  const { stdout } = spawnSync("git", args, { encoding: "utf8" });
  assert.equal(JSON.parse(stdout).tables.hosts.z.size, 3);
  writeFiles(folder, { ...changes[0], ...changes[1], [LOCK]: stdout });
}

/** What goes wrong, and what the plan says. After the command that it gives, the plan passes. */
const STALE = {
  edited: { change: write({ "hosts/a.yaml": "size: 2\n" }), says: /hosts\/a\.yaml has changed/ },
  edited_layer: { change: write({ "base.yaml": "data: {}\n" }), says: /base\.yaml has changed/ },
  added: {
    change: write({ "hosts/.b.yaml": "size: 1\n" }),
    says: /hosts\/\.b\.yaml has been added/,
  },
  first_match: { change: write({ "spare/b.yaml": "{}" }), says: /spare\/b\.yaml has been added/ },
  optional: { change: write({ "local.yaml": "{}" }), says: /local\.yaml has been added/ },
  deleted: { change: remove("hosts/m.yaml"), says: /hosts\/m\.yaml has been removed/ },
  other_vars: { inputs: { vars: { site: "o'hare $HOME" } }, says: /for other vars, \{\}/ },
  other_spec: {
    change: write({ "other.yaml": SOURCES["hosts.yaml"] }),
    inputs: { file: "other_spec/other.yaml" },
    says: /the lock of hosts\.yaml, not of other_spec\/other\.yaml/,
  },
  other_device: {
    change: write({ "hosts.yaml": `${SOURCES["hosts.yaml"]}devices: { tor1: {} }\n` }),
    inputs: { device: "tor1" },
    says: /for the whole spec/,
  },
  lower_limit: { inputs: { max_rows: 10 }, says: /more rows than max_rows/ },
  missing_table: { inputs: { table: "hosts.shards" }, says: /lacks the table hosts\.shards/ },
  hand_edited: { change: editLock(/ *"m": .*\n/, ""), says: /edited or merged/ },
  merged: { change: merge, says: /edited or merged/ },
  conflict: {
    change: editLock(/ {2}"digest".*\n/, "<<<<<<< ours\n$&=======\n$&>>>>>>> theirs\n"),
    says: /edited or merged/,
  },
  no_lock: { change: remove(LOCK), inputs: { file: "no_lock/hosts.yaml" }, says: /is missing/ },
};

/** The same, where the way out is more than a command. */
const REFUSED = {
  newer: {
    change: editLock('lock": 1', 'lock": 2'),
    says: /lock format 2.*\n {2}tf-unfold vendor DIR/s,
  },
  inline: { inputs: { spec: { data: {} } }, says: /does not go with `spec`.*tf-unfold lock /s },
  secret: {
    inputs: { vars: { site: '${sensitive("hunter2")}' } },
    says: /other vars.*--vars JSON$/ms,
  },
};

describe("a stale lock", needsTerraform, () => {
  const cases = { ...STALE, ...REFUSED };
  const names = Object.keys(cases);
  let cwd, tf, errors, targeted;

  function configure(chosen, inputsOf) {
    const inputs = (name) => ({ lock: `${name}/${LOCK}`, table: "hosts", ...inputsOf(name) });
    const rows = (name) => ({
      for_each: `\${module.case["${name}"].rows}`,
      input: "${each.value}",
    });
    const byName = (make) => Object.fromEntries(chosen.map((name) => [name, make(name)]));
    const module = { case: instances(byName(inputs)) };
    const resource = { terraform_data: byName(rows) };
    writeFiles(cwd, { "main.tf.json": JSON.stringify({ module, resource }, null, 2) });
  }

  before(() => {
    cwd = scratchExample("case");
    const original = locked();
    for (const name of names) cpSync(original, join(cwd, name), { recursive: true });
    configure(names, () => ({}));
    tf = terraform(cwd);
    tf.apply();
    for (const name of names) cases[name].change?.(join(cwd, name));
    configure(names, (name) => cases[name].inputs);
    errors = planErrors(tf);
    targeted = planErrors(tf, ...names.map((name) => `-target=terraform_data.${name}["m"]`));
  });

  const errorOf = (all, name) => all.find((text) => new RegExp(`[ \n]${name}/hosts`).test(text));

  for (const [name, { says }] of Object.entries(cases)) {
    test(`${name}: the plan fails, with -target too`, () => {
      assert.match(errorOf(errors, name), says);
      assert.equal(errorOf(targeted, name), errorOf(errors, name));
    });
  }

  test("each gives one error, which shows no sensitive value", () => {
    assert.equal(errors.length, names.length);
    assert.doesNotMatch(errors.join(), /hunter2/);
  });

  test("the command in each message makes the plan pass", () => {
    const commands = Object.keys(STALE).map(
      (name) => /^ {2}tf-unfold (lock .*)/m.exec(errorOf(errors, name))[1],
    );
    const script = commands.map((line) => `"$0" "$1" ${line}`).join("\n");
    const { status, stderr } = spawnSync("sh", ["-ec", script, process.execPath, BUNDLE], { cwd });
    assert.equal(status, 0, String(stderr));
    configure(Object.keys(STALE), (name) => cases[name].inputs);
    const isSameTable = (address) => !/missing_table|newer|inline|secret/.test(address);
    assert.deepEqual(tf.plan().delete.filter(isSameTable), ['terraform_data.deleted["m"]']);
  });

  test("vars that are unknown until apply fail the plan, even with no for_each", () => {
    const vars = { site: "${terraform_data.id.id}" };
    const module = { case: call("table", { lock: `edited/${LOCK}`, table: "hosts", vars }) };
    const resource = { terraform_data: { id: {}, edited: { input: "${module.case.rows}" } } };
    writeFiles(cwd, { "main.tf.json": JSON.stringify({ module, resource }) });
    rmSync(join(cwd, "terraform.tfstate"));
    for (const flags of [[], ["-target=terraform_data.edited"]]) {
      assert.match(
        tf.failure(...flags),
        /every input must be known when Terraform plans.*tf-unfold lock SPEC --vars JSON/,
      );
    }
  });
});
