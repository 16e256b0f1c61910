import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { Ajv } from "ajv";
import { load, YAML11_SCHEMA } from "js-yaml";
import { cli } from "../support/cli.js";
import { tablesOf } from "../support/engine.js";
import { files, REALISTIC, specs } from "../support/realistic.js";

test("every realistic spec is clean under --strict", () => {
  const { stdout, status } = cli(["lint", ".", "--strict"], { cwd: REALISTIC });
  assert.deepEqual([stdout, status], [`Checked ${specs.length} specs: no problems.\n`, 0]);
});

test("every realistic spec gives rows, and fits the schema for editors", async () => {
  const ajv = new Ajv({ allowUnionTypes: true, strictTypes: false });
  const fits = ajv.compile(JSON.parse(readFileSync("schema/spec-2.schema.json", "utf8")));
  for (const name of specs) {
    const tables = await tablesOf(files[name], { name, files });
    assert.ok(
      Object.values(tables).some((rows) => Object.keys(rows).length > 0),
      name,
    );
    assert.ok(
      fits(load(files[name], { schema: YAML11_SCHEMA })),
      `${name}: ${ajv.errorsText(fits.errors)}`,
    );
  }
});
