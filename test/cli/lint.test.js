import assert from "node:assert/strict";
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { cli } from "../support/cli.js";
import { scratch } from "../support/scratch.js";

const GOOD = "ethernet_interfaces: {e1: {}}";
const BAD = "ethernet_interfaces: {e1: {mtu: 1}}";

/** The number of specs checked, then each diagnostic as `code file`. */
function lint(files, ...args) {
  const { stdout } = cli(["lint", "--format", "json", ...(args.length > 0 ? args : ["."])], {
    files,
  });
  const { specs, diagnostics } = JSON.parse(stdout);
  return [specs, ...diagnostics.map(({ code, file }) => `${code} ${file}`)];
}

test("warnings fail only under --strict", () => {
  const files = { "a.yaml": "ethernet_interfaces: {e1: {mut: 1}}", "bad.yaml": BAD };
  const statuses = [["a.yaml"], ["a.yaml", "--strict"], ["bad.yaml"]].map(
    (args) => cli(["lint", ...args], { files }).status,
  );
  assert.deepEqual(statuses, [0, 1, 1]);
});

test("a folder's tool folders, and files that are plainly no spec, are skipped", () => {
  const files = {
    "sites/a.yml": GOOD,
    "sites/a.json": cli(["expand", "-"], { input: GOOD }).stdout,
    ".terraform/a.yaml": BAD,
    ".git/a.yaml": BAD,
    "x/node_modules/a.yaml": BAD,
    "tsconfig.json": '{"extends": "./tsconfig.base.json"}',
    "tsconfig.base.json": "{ // comment\n}",
    ".yamllint.yaml": "extends: default",
    ".spectral.yaml": "extends: [spectral:oas, https://example.invalid/rules.yaml]",
    "compose.yaml": "networks: {a: {driver: bridge}}\nload: 5",
    "db.yaml": "tables: {users: {columns: [id]}}",
    "chart.yaml": "{{ range .each }}: [",
    "pods.yaml": "kind: bridge\n---\nkind: b",
    "empty.yaml": "",
    "schema.json": '{"properties": {"ethernet_interfaces": {}}}',
  };
  assert.deepEqual(lint(files), [1]);
});

test("a spec that is broken or misspelt is not taken for something else", () => {
  const files = {
    "a.yaml": "ethernet_interfaces:\n\te1:",
    "b.yaml": "bridge_interface: {br: {}}",
    "c.json": '{"bridge_interfaces": {},}',
    "d.yaml": "extends: gone.yaml",
    "e.yaml": "tables: {t: {eahc: a in b}}",
    "f.yaml": Buffer.from(`\ufeff${BAD}`, "utf16le"),
  };
  assert.deepEqual(lint(files), [
    6,
    "yaml-syntax a.yaml",
    "misspelt-section b.yaml",
    "json-syntax c.json",
    "unreadable-file d.yaml",
    "unknown-field e.yaml",
    "invalid-value f.yaml",
  ]);
});

test("a layer is checked as part of the specs that extend it, and its fault counts once", () => {
  const member = (settings) => `bridge_interfaces: {br: {members: {e1: ${settings}}}}`;
  const site = `extends: base.yaml\n${member("{access: {vlan_id: 1}}")}`;
  const files = {
    "base.yaml": `${BAD}\n${member("{mode: access}")}`,
    "a.yaml": site,
    "b.yaml": site,
  };
  assert.deepEqual(lint(files), [2, "invalid-value base.yaml"]);
  assert.deepEqual(lint(files, "base.yaml", "a.yaml", "./a.yaml"), [1, "invalid-value base.yaml"]);
  assert.deepEqual(lint(files, "base.yaml"), [
    1,
    "invalid-value base.yaml",
    "missing-vlan base.yaml",
  ]);
});

test("a broken spec that only extends another is found, and stands for its layer", () => {
  const base = "bridge_interfaces: {br: {members: {e1: {mode: access}}}}";
  const faultsIn = (text) => lint({ "base.yaml": base, "a.yaml": text });
  assert.deepEqual(faultsIn("extends: base.yaml\nvars:\n\ta: 1\n"), [1, "yaml-syntax a.yaml"]);
  assert.deepEqual(faultsIn("<<<<<<< HEAD\nextends:\n  - base.yaml\n"), [
    1,
    "merge-conflict a.yaml",
  ]);
  assert.equal(faultsIn("extend: base.yaml")[1], "misspelt-section a.yaml");
  assert.equal(faultsIn("extends: base")[1], "unreadable-file a.yaml");
});

test("a fault in a shared layer names the spec in which it shows", () => {
  const files = {
    "base.yaml": "bridge_interfaces: {br: {members: {e1: {mode: access}}}}",
    "a.yaml": "extends: base.yaml\nbridge_members_defaults: {access: {vlan_id: 1}}",
    "b.yaml": "extends: base.yaml",
  };
  const { stdout } = cli(["lint", "."], { files });
  assert.deepEqual(stdout.match(/\w+\.yaml(?=:)/g), ["base.yaml", "b.yaml"]);
});

test("a loaded file that is named too is checked as part of its spec", () => {
  assert.deepEqual(
    lint({ "a.yaml": "load: {hosts: h.csv}", "h.csv": "a\n1\n" }, "h.csv", "a.yaml"),
    [1],
  );
});

test("specs that extend each other are reported once", () => {
  assert.deepEqual(lint({ "a.yaml": "extends: b.yaml", "b.yaml": "extends: a.yaml" }), [
    1,
    "extends-cycle b.yaml",
  ]);
});

test("a variable must be of use to one of the specs", () => {
  const files = { "a.yaml": `${GOOD}\nvars: {site: a}`, "b.yaml": GOOD };
  assert.deepEqual(lint(files, ".", "--var", "site=b"), [2]);
  assert.deepEqual(lint(files, ".", "--var", "stie=b"), [2, "unknown-variable <--var>"]);
});

test("a link back to a parent folder ends the search", () => {
  const cwd = scratch({ "x/a.yaml": GOOD });
  symlinkSync("..", join(cwd, "x/up"));
  assert.equal(cli(["lint", "."], { cwd }).stdout, "Checked 1 spec: no problems.\n");
});

const MARKED = "tf-unfold: 2\n";
const ACCESS = "bridge_interfaces: {br: {members: {e1: {mode: access}}}}";
const VLAN = "bridge_members_defaults: {access: {vlan_id: 1}}";

test("a marked file is checked on its own, also when another extends it", () => {
  const files = {
    "prod.yaml": MARKED + ACCESS,
    "staging.yaml": `${MARKED}extends: prod.yaml\n${VLAN}`,
  };
  assert.deepEqual(lint(files), [2, "missing-vlan prod.yaml"]);
  assert.deepEqual(lint(files, "prod.yaml", "staging.yaml"), [2, "missing-vlan prod.yaml"]);
  assert.deepEqual(lint({ ...files, "prod.yaml": ACCESS }), [1]);
});

test("a marked file is found whatever else it has, even if it does not parse", () => {
  const files = {
    "a.yaml": `${MARKED}data: {a: 1}`,
    "b.json": '{"data": {}, "tf-unfold": 3}',
    "c.yaml": `# a site\n${MARKED}data: [`,
    "d.json": '{\n  "tf-unfold": 2,\n',
    "package.json": '{"dependencies": {"tf-unfold": "2"}}',
    "versions.yaml": "tools:\n  tf-unfold: 2\n",
  };
  assert.deepEqual(lint(files), [
    4,
    "format-version b.json",
    "yaml-syntax c.yaml",
    "json-syntax d.json",
  ]);
});

test("the files that were checked only as layers are named, in every format", () => {
  const files = { "prod.yaml": ACCESS, "staging.yaml": `extends: prod.yaml\n${VLAN}` };
  const output = (format) =>
    cli(["lint", "prod.yaml", "staging.yaml", "--strict", "--format", format], { files });
  const { status, stdout } = output("text");
  assert.equal(status, 0);
  assert.match(stdout, /^Checked only as a layer.*: prod\.yaml\..*\nChecked 1 spec: no problems/);
  assert.equal(output("github").stdout, stdout);
  assert.deepEqual(JSON.parse(output("json").stdout).layers, ["prod.yaml"]);
  const [note] = JSON.parse(output("sarif").stdout).runs[0].invocations[0]
    .toolExecutionNotifications;
  assert.equal(note.message.text, stdout.split("\n")[0]);
});

test("a spec whose JSON layer is missing is found, and another tool's settings are not", () => {
  const files = {
    "a.yaml": "extends: base.json",
    "b.json": '{"extends": ["../base.json"]}',
    "web/tsconfig.app.json": '{"extends": "./.nuxt/tsconfig.json"}',
    "web/.eslintrc.json": '{"extends": "../shared/rules.json"}',
    "renovate.json": '{"extends": ["github>company/presets//default.json"]}',
    "configs/node.json": '{"extends": "../generated/base.json"}',
    "web/build.json": '{"extends": "@company/config/build.json"}',
  };
  assert.deepEqual(lint(files), [2, "unreadable-file a.yaml", "unreadable-file b.json"]);
});

test("--exclude skips names, paths and folders, and the error on a stranger's file points to it", () => {
  const files = { "net/a.yaml": MARKED, "net/ci/k6.yaml": "load: {users: users.csv}" };
  assert.match(cli(["lint", "."], { files }).stdout, /not a spec, skip it with --exclude/);
  for (const args of [
    [".", "--exclude", "k6.yaml"],
    [".", "--exclude", "ci/"],
    [".", "--exclude", "x", "--exclude", "./net/*/*.{yaml,yml}"],
    ["net", "--exclude", "ci/k6.yaml"],
    ["net", "--exclude", "net/ci"],
    ["net/a.yaml", "net/ci/k6.yaml", "--exclude", "ci"],
  ])
    assert.deepEqual(lint(files, ...args), [1], args.join(" "));
  assert.equal(lint(files, ".", "--exclude", "./ci")[0], 2);
  assert.deepEqual(lint(files, ".", "--exclude", "net"), [0, "no-specs ."]);
});

test("an excluded layer is still read by the spec that extends it", () => {
  const files = { "a.yaml": `${MARKED}extends: base.yaml`, "base.yaml": BAD };
  assert.deepEqual(lint(files, ".", "--exclude", "base.yaml"), [1, "invalid-value base.yaml"]);
});

test("a lock file is never a spec", () => {
  const files = { "a.yaml": MARKED, "a.lock.json": '{"tf-unfold": 2, "ethernet_interfaces": 1}' };
  assert.deepEqual(lint(files), [1]);
  assert.deepEqual(lint(files, "a.lock.json", "a.yaml"), [1]);
});

test("the layers of a broken marked spec are not taken for specs of format 1", () => {
  const files = { "site.yaml": "extends: base.yaml", "base.yaml": ACCESS, "h.csv": "a\n1\n" };
  const spec = `${MARKED}extends: site.yaml\nload: {hosts: h.csv}\ntabels: {}`;
  assert.deepEqual(lint({ ...files, "a.yaml": spec }), [1, "unknown-field a.yaml"]);
});

test("a layer that cannot be read is an error of its spec, not of the command", () => {
  const files = { "a.yaml": `${MARKED}extends: [gone.yaml, folder.yaml]`, "folder.yaml/x": "" };
  assert.deepEqual(lint(files), [1, "unreadable-file a.yaml", "unreadable-file a.yaml"]);
});
