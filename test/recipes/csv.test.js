import assert from "node:assert/strict";
import { test } from "node:test";
import { faultsOf } from "../support/engine.js";
import { errorOf, rowsOf, specOf, warningOf } from "./recipe.js";

const SHEET = { load: { hosts: "hosts.csv" } };
const FILES = { files: { "hosts.csv": "name,enabled,dns1\nweb,true,a\ndb,false,b\n" } };

test("a misspelt column gets a warning by whatever way the row is read", async () => {
  const each = "host in hosts";
  for (const recipe of [
    { each, where: "try(host.enabeld, false)" },
    { each, where: 'can(host["Enabled"])' },
    { each, where: 'lookup(host, "enable", false)' },
    { each, where: "try(up, false)", let: { up: "${host.enabeld}" } },
    { each: "host in [for row in hosts : row if try(row.enabeld, false)]" },
    { each: "host in {for row in hosts : row.name => row}", where: "try(host.enabeld, false)" },
    { each: "host in try(hosts[*].enabeld, [])" },
    { each: [each, "_ in [0]"], where: "try(host.enabeld, false)" },
    { each: ["other in hosts", each], where: 'other.name == try(host.enabeld, "")' },
  ]) {
    const { code, hint } = await warningOf({ key: "${host.name}", ...recipe }, SHEET, FILES);
    assert.equal(code, "misspelt-column", JSON.stringify(recipe));
    assert.match(hint, /"enabled"/);
  }
});

test("so it does in a table whose rows are those of the file", async () => {
  const tables = {
    a: { each: "host in hosts", key: "${host.name}", set: { site: "lab" } },
    b: { each: "host in table.a", where: 'host.site == "lab" && try(host.enabeld, false)' },
  };
  assert.deepEqual(await faultsOf(specOf({ ...SHEET, tables }), FILES), [
    "misspelt-column spec.json:1 enabeld",
  ]);
});

test("a column that is like no other may be optional, and is otherwise an error", async () => {
  const recipe = { each: "host in hosts", key: "${host.name}" };
  const value = ["${try(host.zone, 1)}", '${lookup(host, "dns2", 2)}'];
  assert.deepEqual(await rowsOf({ ...recipe, value }, SHEET, FILES), { web: [1, 2], db: [1, 2] });
  const { message } = await errorOf({ ...recipe, value: "${host.zone}" }, SHEET, FILES);
  assert.equal(message, 'hosts.csv has no column "zone"');
});

test("a fault in some rows of a CSV file stands at each of them", async () => {
  const recipe = { each: "host in hosts", key: "${host.name}", value: "${tonumber(host.gb)}" };
  const files = { "hosts.csv": "name,gb\nweb,lots\ndb,20\nmail,\n" };
  assert.deepEqual(await faultsOf(specOf({ ...SHEET, tables: { t: recipe } }), { files }), [
    "evaluation-failed hosts.csv:2 web,lots",
    "evaluation-failed hosts.csv:4 mail,",
  ]);
});

test("with no fallback, a misspelt column is one error", async () => {
  for (const where of ["host.enabeld", 'lookup(host, "enabeld")']) {
    const { code, hint } = await errorOf({ each: "host in hosts", where }, SHEET, FILES);
    assert.deepEqual([code, hint], ["missing-attribute", 'Did you mean "enabled"?']);
  }
});
