// Runs the steps of action.yml as a runner does: in bash, in a shallow clone, with its variables.
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync, rmSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { load } from "js-yaml";
import { cli } from "../support/cli.js";
import { ROOT, scratch, writeFiles } from "../support/scratch.js";

const ACTION = load(readFileSync(join(ROOT, "action.yml"), "utf8"));
const HOME = scratch({ ".gitconfig": "[user]\nname = test\nemail = test@example.com\n" });
const ENV = { HOME, PATH: [dirname(process.execPath), process.env.PATH].join(delimiter) };

const git = (cwd, ...args) =>
  execFileSync("git", args, { cwd, env: ENV, encoding: "utf8", stdio: "pipe" }).trim();

/** Runs the steps at `indexes`. Gives the status and output of each, and the job summary. */
function runAction(workspace, given, indexes = [0, 1, 2]) {
  const filled = (text) =>
    text.replace(
      /\$\{\{ inputs\.([\w-]+) \}\}/g,
      (_, name) => given[name] ?? ACTION.inputs[name].default,
    );
  const temp = scratch({ "summary.md": "" });
  const steps = indexes.map((index) => {
    const step = ACTION.runs.steps[index];
    const env = {
      ...ENV,
      GITHUB_ACTION_PATH: ROOT,
      GITHUB_STEP_SUMMARY: join(temp, "summary.md"),
      RUNNER_TEMP: temp,
      ...Object.fromEntries(Object.entries(step.env).map(([name, text]) => [name, filled(text)])),
    };
    const args = ["--noprofile", "--norc", "-eo", "pipefail", "-c", filled(step.run)];
    const cwd = join(workspace, filled(step["working-directory"]));
    const { status, stdout, stderr } = spawnSync(step.shell, args, { cwd, env, encoding: "utf8" });
    return { status, log: stderr + stdout };
  });
  return { steps, summary: readFileSync(join(temp, "summary.md"), "utf8") };
}

const ports = (settings) => `tf-unfold: 2\nethernet_interfaces: { ether1: { ${settings} } }\n`;
const FOLDER = "-my <b> $(touch ran) specs";

const { workspace, base } = (() => {
  const origin = scratch();
  const folder = join(origin, FOLDER);
  writeFiles(folder, {
    "switch.yaml": "tf-unfold: 2\nextends: base.yaml\n",
    "base.yaml": "ethernet_interfaces: { ether1: { mtu: 1500 } }\n",
    "gone.yaml": ports(""),
    "skip me/bad.yaml": "tf-unfold: 2\nnonsense: 1\n",
  });
  assert.equal(cli(["lock", "switch.yaml"], { cwd: folder }).status, 0);
  git(origin, "init");
  git(origin, "add", ".");
  git(origin, "commit", "-m", "Base");
  const base = git(origin, "rev-parse", "HEAD");

  rmSync(join(folder, "gone.yaml"));
  writeFiles(folder, {
    "base.yaml": "ethernet_interfaces: { ether1: { mtu: 9000 } }\n",
    "new.yaml": ports('extra: { poe: off }, description: "${var.text}"'),
  });
  git(origin, "add", ".");
  git(origin, "commit", "-m", "Head");
  const workspace = scratch();
  git(workspace, "clone", "--depth=1", String(pathToFileURL(origin)), ".");
  return { workspace, base };
})();

const INPUTS = {
  paths: `${FOLDER}\n`,
  exclude: "skip me",
  vars: '{"text": "$(touch ran)\'"}',
  base,
};

test("it annotates, fails on a stale lock, and sums up each spec that changes", () => {
  const { steps, summary } = runAction(workspace, INPUTS);
  const [lint, locks, diff] = steps;
  assert.deepEqual([lint.status, locks.status, diff.status], [0, 1, 0], diff.log);
  assert.ok(lint.log.startsWith(`::warning file=${FOLDER}/new.yaml,line=2,`), lint.log);
  assert.match(locks.log, /is stale: "base\.yaml" has changed.*^::error title=Stale lock/ms);

  const [, gone, added, changed, ...others] = summary.split(
    "<h3><code>-my &lt;b> $(touch ran) specs/",
  );
  assert.match(gone, /^gone\.yaml.*1 key to destroy/s);
  assert.match(added, /^new\.yaml.*1 to add/s);
  assert.match(changed, /^switch\.yaml.*mtu 1500 -> 9000/s);
  assert.deepEqual(others, []);
  assert.equal(git(workspace, "status", "--porcelain"), "");
});

test("strict fails on a warning, and takes only true or false", () => {
  const statusOf = (strict) => runAction(workspace, { ...INPUTS, strict }, [0]).steps[0].status;
  assert.deepEqual(["true", "yes"].map(statusOf), [1, 2]);
});

test("the summary says when there is no base, or no change", () => {
  for (const [inputs, says] of [
    [{ base: "0".repeat(40) }, /no base commit/],
    [{ base: "--no-such-commit" }, /cannot be fetched/],
    [{ base: "HEAD", paths: "switch.yaml", "working-directory": FOLDER }, /No row changes/],
  ]) {
    const { steps, summary } = runAction(workspace, inputs, [2]);
    assert.equal(steps[0].status, 0, steps[0].log);
    assert.match(summary, says);
  }
});

test("no step has an expression in its script, and each runs after a failure", () => {
  for (const { run } of ACTION.runs.steps) assert.doesNotMatch(run, /\$\{\{/);
  for (const step of ACTION.runs.steps.slice(1)) assert.equal(step.if, "${{ !cancelled() }}");
});
