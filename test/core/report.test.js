import assert from "node:assert/strict";
import { test } from "node:test";
import { Report } from "../../src/core/diagnostics/report.ts";
import { wholeFile } from "../../src/core/source.ts";

test("a finding that is both a warning and an error is one error, in either order", () => {
  const finding = { code: "lookalike-character", at: wholeFile("a.yaml"), message: "m", hint: "" };
  for (const methods of [
    ["warn", "add"],
    ["add", "warn"],
  ]) {
    const report = new Report();
    for (const method of methods) report[method](finding);
    assert.deepEqual(report.findings, [{ ...finding, isCertain: true }]);
  }
});
