import assert from "node:assert/strict";
import { test } from "node:test";
import { Report } from "../../src/core/diagnostics/report.ts";
import { toJson } from "../../src/core/json.ts";
import { toValue } from "../../src/core/node.ts";
import { readFile } from "../../src/formats/document.ts";

/** The file's value as JSON, or the codes of its diagnostics. */
async function read(text, options, name = "a.yaml") {
  const report = new Report();
  const root = await readFile(name, Buffer.from(text), options, report);
  return report.findings.map(({ code }) => code).join() || toJson(toValue(root));
}

test("a YAML stream can be read as the list of its documents", async () => {
  for (const [text, expected] of [
    ["a: 1\n---\nb: 2\n", '[{"a":1},{"b":2}]'],
    ["---\n# nothing\n---\n- 1\n...\n---\nnull\n---\n''\n---\n", '[[1],null,""]'],
    ["a: 1\n", '[{"a":1}]'],
    ["---\n", "[]"],
    ["a: &a 1\n---\nb: *a\n", "yaml-syntax"],
    ["", "empty-file"],
  ])
    assert.equal(await read(text, { documents: "all" }), expected, text);
  assert.equal(await read('{"a": 1}', { documents: "all" }, "a.json"), '[{"a":1}]');
  assert.equal(await read("a: 1\n---\nb: 2\n", {}), "multiple-documents");
});

test("a file of comments may be null, but one with no text is an error", async () => {
  for (const text of ["---\n# none yet\n", "# none yet\n", "null"]) {
    assert.equal(await read(text, { allowsNull: true }), "null");
    assert.equal(await read(text, {}), "empty-file");
  }
  for (const text of ["", " \n", "\ufeff"])
    assert.equal(await read(text, { allowsNull: true }), "empty-file");
});
