import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";
import { Ajv } from "ajv";
import fc from "fast-check";
import { load } from "js-yaml";
import { cli } from "../support/cli.js";
import { run } from "../support/engine.js";
import { ROOT } from "../support/scratch.js";

const schemas = ["spec", "query"].map((name) =>
  JSON.parse(readFileSync(`schema/${name}.schema.json`, "utf8")),
);
const ajv = new Ajv({
  allowUnionTypes: true,
  strictTypes: false,
  schemas: { spec: schemas[0], query: schemas[1] },
});
const assertValid = (id, data) =>
  assert.ok(ajv.validate(id, data), `${id} ${JSON.stringify(data)}: ${ajv.errorsText()}`);

test("realistic specs are clean under --strict, and fit the published schema", () => {
  const folder = "test/fixtures/clean";
  assert.match(
    cli(["lint", folder, "--strict"], { cwd: ROOT }).stdout,
    /^Checked only as a layer.*campus-base\.yaml.*\nChecked 3 specs: no problems\.\n$/,
  );
  for (const name of readdirSync(folder))
    assertValid("spec", load(readFileSync(`${folder}/${name}`, "utf8")));
});

test("every field is described, and every example fits its own schema", () => {
  const visit = (schema, id) => {
    for (const example of schema.examples ?? []) assertValid(id, example);
    for (const group of ["properties", "definitions"]) {
      for (const [name, part] of Object.entries(schema[group] ?? {})) {
        assert.ok(group === "definitions" || part.description || part.$ref, `${id}/${name}`);
        visit(part, `${id}/${group}/${name}`);
      }
    }
  };
  visit(schemas[0], "spec#");
  visit(schemas[1], "query#");
});

test("the published schema accepts whatever the program accepts", async () => {
  const value = fc.constantFrom(
    null,
    true,
    1,
    100,
    1.5,
    "100",
    " 9216 ",
    "AUTO",
    "Yes",
    "n",
    " Trunk",
    "access",
    "none",
    "mgmt",
    "",
    [],
    [100],
    [["7"]],
    {},
  );
  const block = fc.oneof(
    value,
    fc.dictionary(fc.constantFrom("vlan_id", "native_vlan_id", "vlans", "other"), value, {
      maxKeys: 2,
    }),
  );
  const field = fc.constantFrom("mtu", "enabled", "absent", "portMode", "mode", "other");
  const blocks = fc.oneof(
    fc.constant({}),
    fc.record({ mode: fc.constant("access"), access: block }),
    fc.record({ mode: fc.constant("trunk"), trunk: block }),
  );
  let accepted = 0;
  const holds = async (settings, vlans) => {
    for (const spec of [
      { ethernet_interfaces: { e1: settings } },
      { bridge_interfaces: { br: settings } },
      {
        bridge_interfaces: { br: { members: { e1: { ...settings, ...vlans } } } },
        vlan_names: { mgmt: 10 },
      },
    ]) {
      if (!(await run(spec)).result) continue;
      accepted++;
      assertValid("spec", spec);
    }
  };
  await fc.assert(fc.asyncProperty(fc.dictionary(field, value, { maxKeys: 1 }), blocks, holds), {
    seed: 6,
    numRuns: 1000,
  });
  assert.ok(accepted > 1000, `only ${accepted} specs were accepted`);
});

test("the published schema refuses what an editor should underline", () => {
  const member = (e1) => ({ bridge_interfaces: { br: { members: { e1 } } } });
  for (const spec of [
    member({ mtu: 10 }),
    member({ mode: "hybrid" }),
    member({ trunk: { native_vlan: 1 } }),
    { tables: { t: { eahc: "" } } },
  ]) {
    assert.equal(ajv.validate("spec", spec), false, JSON.stringify(spec));
  }
});
