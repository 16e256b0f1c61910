// The promises of docs/reference/compatibility.md. What fixtures/frozen holds is added to, never changed.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { cli, cliJson } from "../support/cli.js";
import { FROZEN as cwd } from "./cases.js";
import { namesNow } from "./names.js";

const read = (...path) => readFileSync(join(...path), "utf8");

// `switch.yaml.json` is all the tables of that spec, and `switch.yaml.T.shards.json` is one view.
for (const file of readdirSync(join(cwd, "expanded"))) {
  const [, spec, view] = /^(\w+\.\w+)(?:\.(.+))?\.json$/.exec(file);
  test(`${spec} gives ${view ?? "its tables"} as released`, () => {
    const flags = view ? ["--table", view] : [];
    const frozen = read(cwd, "expanded", file);
    assert.equal(cli(["expand", spec, ...flags], { cwd }).stdout, frozen);

    const result = cliJson([], { cwd, input: JSON.stringify({ file: spec, table: view }) });
    const decoded = Object.entries(result).map(([key, json]) => [key, JSON.parse(json)]);
    assert.deepEqual(
      Object.fromEntries(decoded.filter(([key]) => key !== "_warnings")),
      JSON.parse(frozen),
    );
  });
}

test("every name that was released is still there", async () => {
  const now = await namesNow();
  for (const [kind, names] of Object.entries(JSON.parse(read(cwd, "promised.json")))) {
    const missing = names.filter((name) => !now[kind]?.includes(name));
    assert.deepEqual(missing, [], kind);
  }
});

test("exit codes and the fields of a JSON diagnostic are as released", () => {
  const files = { "bad.yaml": "ethernet_interfaces:\n  e2-e1:\n" };
  const bad = cli(["lint", "bad.yaml", "--format", "json"], { files });
  const [{ severity, code, message, file, line, column }] = JSON.parse(bad.stdout).diagnostics;
  assert.deepEqual(
    [bad.status, severity, code, typeof message, file, line, column],
    [1, "error", "invalid-selector", "string", "bad.yaml", 2, 3],
  );
  const statusOf = (line) => cli(line.split(" "), { cwd }).status;
  assert.equal(statusOf("lint switch.yaml"), 0);
  assert.equal(statusOf("diff base.yaml switch.yaml"), 0);
  assert.equal(statusOf("diff base.yaml switch.yaml --exit-code"), 1);
  assert.equal(statusOf("expand base.yaml --out expanded/switch.yaml.json --check"), 1);
  assert.equal(statusOf("expand missing.yaml"), 2);
  assert.equal(statusOf("expand"), 2);
});
