// Specs of format 1, each with the bytes and the warnings that release 1.0.0 gave for it.
import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { expandedTables } from "../../src/report/expanded.ts";
import { run } from "../support/engine.js";
import { ROOT } from "../support/scratch.js";

const FOLDER = join(ROOT, "test/fixtures/frozen/format1");

/** Every table of a case, followed by its views. */
async function expand({ spec, files, vars, views }) {
  const contents = Object.fromEntries(
    Object.entries(files).map(([path, content]) => [
      path,
      content.base64 === undefined ? content : Buffer.from(content.base64, "base64"),
    ]),
  );
  const ask = (tables) => run(contents[spec], { name: spec, files: contents, vars, tables });
  const { result, diagnostics } = await ask();
  const ofViews = result && views ? (await ask(views)).result.tables : [];
  return { diagnostics, text: result && expandedTables([...result.tables, ...ofViews]) };
}

for (const file of readdirSync(FOLDER)) {
  test(`the specs in ${file} keep their bytes, and get no new diagnostic`, async () => {
    for (const frozen of JSON.parse(readFileSync(join(FOLDER, file), "utf8"))) {
      const { diagnostics, text } = await expand(frozen);
      const spec = JSON.stringify(frozen.files);
      const added = diagnostics.filter(({ code }) => !frozen.warnings?.includes(code));
      assert.deepEqual(
        added.map(({ code, message }) => `${code}: ${message} in ${spec}`),
        [],
      );
      if (frozen.sha256)
        assert.equal(createHash("sha256").update(text).digest("hex"), frozen.sha256, spec);
      else assert.equal(text, frozen.expanded, `${spec} gives ${text}`);
    }
  });
}
