import assert from "node:assert/strict";
import { test } from "node:test";
import { cli } from "../support/cli.js";
import { faultsOf, run } from "../support/engine.js";
import { diagnosticOf, specOf } from "./recipe.js";

const SPEC = `tf-unfold: 2
data:
  sites: { north: {} }
  hosts:
    web: { site: north }
    db: { site: south }
    mail: { site: east }
tables:
  by_site: { each: host in hosts, key: "\${host.site}" }
  other: { each: "i in [1]" }
checks:
  sites-exist:
    each: name, host in hosts
    condition: contains(keys(sites), host.site)
    error_message: \${name} is in the unknown site \${host.site}
`;
const FAILURES = ["check-failed spec.yaml:6 db", "check-failed spec.yaml:7 mail"];

test("each failing item is an error at that item, whichever tables are asked for", async () => {
  for (const tables of [undefined, ["other"], []])
    assert.deepEqual(await faultsOf(SPEC, { tables }), FAILURES);
  const { result, diagnostics } = await run(SPEC);
  assert.deepEqual(
    [result, diagnostics[0].message],
    [undefined, 'the check "sites-exist" fails: db is in the unknown site south'],
  );
});

test("every lint format has each of them, and so has the answer to Terraform", () => {
  const files = { "spec.yaml": SPEC };
  const input = JSON.stringify({ file: "spec.yaml", tables: "other" });
  const runs = ["text", "json", "github", "sarif"].map((format) =>
    cli(["lint", "spec.yaml", "--format", format], { files }),
  );
  for (const { status, stdout, stderr } of [...runs, cli([], { files, input })]) {
    assert.equal(status, 1);
    assert.match(
      stdout + stderr,
      /db is in the unknown site south.*mail is in the unknown site east/s,
    );
  }
});

test("a check of a table's rows points at the data that they come from", async () => {
  const spec = SPEC.replace("name, host in hosts", "name, host in table.by_site");
  assert.deepEqual(await faultsOf(spec), FAILURES);
});

test("a warning fails only under strict, and only a warning can be silenced", async () => {
  const ignore = "lint: { ignore: [{ code: check-failed, at: data.hosts.db }] }\n";
  const soft = `${SPEC}    severity: warning\n`;
  assert.ok((await run(soft)).result);
  assert.equal((await run(soft, { strict: true })).result, undefined);
  assert.deepEqual(await faultsOf(soft + ignore), FAILURES.slice(1));
  assert.deepEqual(await faultsOf(SPEC + ignore), FAILURES);
});

const checking = (check, keys = {}) => specOf({ ...keys, checks: { c: check } });

test("a check needs no loop, and takes let, where, locals and the port tables", async () => {
  assert.deepEqual(
    await faultsOf(checking({ condition: "local.on" }, { locals: { on: true } })),
    [],
  );
  const { message, marked } = await diagnosticOf(checking({ condition: "1 > 2" }));
  assert.deepEqual([message, marked], ['the check "c" fails', "1 > 2"]);

  const check = {
    each: "name, row in table.ethernet_interfaces",
    let: { mtu: "${row.mtu}" },
    where: 'name != "e1"',
    condition: "mtu >= 9000",
  };
  const ethernet_interfaces = { "e1-e3": { mtu: 1500 }, e4: { mtu: 9000 } };
  const { diagnostics } = await run(checking(check, { ethernet_interfaces }));
  assert.deepEqual(
    diagnostics.map((found) => found.message),
    ["e2", "e3"].map((name) => `the check "c" fails for row at "${name}"`),
  );
});

test("no failing item is left out, however many there are or share a line", async () => {
  const check = { each: ["host in hosts", "i in range(100)"], condition: "host.up" };
  const { diagnostics } = await run(checking(check, { hosts: [{ up: false }, { up: true }] }));
  assert.equal(diagnostics.length, 100);
});

test("a check that is itself wrong is an error with a place", async () => {
  for (const [check, code, marked] of [
    [{ condition: "length([])" }, "evaluation-failed", "length([])"],
    [{ condition: "null" }, "evaluation-failed", "null"],
    [{ condition: false, error_message: "${[1]}" }, "evaluation-failed", "[1]"],
    [{ each: "i in []", condition: "nope" }, "unknown-name", "nope"],
    [{ each: "i in []" }, "missing-field", '"c"'],
    [null, "missing-field", '"c"'],
    [{ condition: true, message: "x" }, "unknown-field", '"message"'],
    [{ condition: true, severity: "fatal" }, "invalid-value", '"fatal"'],
    [{ condition: '"7" != 7' }, "mixed-comparison", '\\"7\\" != 7'],
  ]) {
    const found = await diagnosticOf(checking(check));
    assert.deepEqual([found.code, found.marked], [code, marked]);
  }
});
