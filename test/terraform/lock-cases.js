// A spec to lock, and a module with an instance for each case, so that one plan tries them all.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { cli } from "../support/cli.js";
import { call } from "./hcl.js";

export const SOURCES = {
  "hosts.yaml": `tf-unfold: 2
extends: base.yaml
vars: { site: ams }
load:
  hosts: hosts/*.yaml
  spare: { file: "spare/*.yaml", optional: true }
  local_hosts: { file: local.yaml, optional: true }
tables:
  hosts: { each: host in hosts, set: { site: "\${var.site}" }, shard: "\${host.size}" }
`,
  "base.yaml": "data: { note: first }\n",
  "hosts/a.yaml": "size: 1\n",
  "hosts/m.yaml": "size: 1\n",
  "hosts/z.yaml": "size: 1\n",
};

export function lock(cwd, ...args) {
  const { status, stderr } = cli(["lock", ...args], { cwd });
  assert.equal(status, 0, stderr);
  return cwd;
}

export const read = (...path) => readFileSync(join(...path), "utf8");

/** One call of the table module for each of `cases`: name -> its inputs. */
export function instances(cases) {
  const names = new Set(Object.values(cases).flatMap(Object.keys));
  const inputs = [...names].map((name) => [name, `\${try(each.value.${name}, null)}`]);
  return call("table", { for_each: cases, ...Object.fromEntries(inputs) });
}
