// The commands of docs/guides/review.md, in a real repository.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync, symlinkSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { test } from "node:test";
import { BUNDLE } from "../support/cli.js";
import { scratch, writeFiles } from "../support/scratch.js";

const [PIPED, CHECKED_OUT] = readFileSync("docs/guides/review.md", "utf8")
  .split("### Against a git revision")[1]
  .match(/(?<=^```sh\n).*?(?=^```$)/gms);

/** Commits `files` to main, writes `edits` on top, and runs `script` there. */
function afterEditing(files, edits, script) {
  const [cwd, home] = [scratch(files), scratch()];
  symlinkSync(BUNDLE, join(home, "tf-unfold"));
  const PATH = [home, dirname(process.execPath), process.env.PATH].join(delimiter);
  const sh = (lines) => {
    const result = spawnSync("sh", ["-ec", lines], {
      cwd,
      env: { PATH, HOME: home },
      encoding: "utf8",
    });
    assert.equal(result.status, 0, result.stderr);
    return result;
  };
  sh(
    "git init -b main; git add .; git -c user.name=test -c user.email=test@example.com commit -m old",
  );
  writeFiles(cwd, edits);
  return sh(script);
}

const ports = (mtu) => `ethernet_interfaces: { ether1-ether4: { mtu: ${mtu} } }`;
const CHANGE = /^ {2}ether1-ether4: mtu 1500 -> 9000$/m;

test("a spec of one file is piped from git", () => {
  const edits = { "switch.yaml": ports(9000) };
  assert.match(afterEditing({ "switch.yaml": ports(1500) }, edits, PIPED).stdout, CHANGE);
});

test("a change to a lower layer shows against a checkout, and a pipe warns that it cannot", () => {
  const files = { "switch.yaml": "extends: site/base.yaml", "site/base.yaml": ports(1500) };
  const edits = { "site/base.yaml": ports(9000) };
  assert.match(afterEditing(files, edits, CHECKED_OUT).stdout, CHANGE);
  assert.match(afterEditing(files, edits, PIPED).stderr, /both specs read the same base\.yaml/);
});
