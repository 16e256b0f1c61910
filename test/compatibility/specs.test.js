// Specs of both formats, each with the bytes and the warnings that its release gave for it.
import assert from "node:assert/strict";
import { test } from "node:test";
import { sha256 } from "../../src/lock/hashes.ts";
import { expand, frozenCases } from "./cases.js";

for (const [path, cases] of frozenCases()) {
  test(`the specs in ${path} keep their bytes, and get no new diagnostic`, async () => {
    for (const frozen of cases) {
      const { diagnostics, text } = await expand(frozen);
      const spec = JSON.stringify(frozen.files);
      const added = diagnostics.filter(({ code }) => !frozen.warnings?.includes(code));
      assert.deepEqual(
        added.map(({ code, message }) => `${code}: ${message} in ${spec}`),
        [],
      );
      if (frozen.sha256) assert.equal(sha256(text), frozen.sha256, spec);
      else assert.equal(text, frozen.expanded, `${spec} gives ${text}`);
    }
  });
}
