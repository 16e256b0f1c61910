import assert from "node:assert/strict";
import { test } from "node:test";
import { functionsPage } from "../../scripts/docs/functions.ts";
import { FUNCTIONS } from "./run.js";

test("the function reference has a link and an entry for each function", () => {
  const own = {
    name: "twice",
    parameters: [{ name: "number", type: "number", optional: true }],
    description: "Doubles it.",
    example: ["twice(2)", "4"],
  };
  const page = functionsPage([own]);
  assert.ok(page.includes("`twice(number?)`: Doubles it.\n\n```hcl\ntwice(2)\n# 4\n```"));
  for (const name of ["twice", ...FUNCTIONS.keys()]) {
    assert.ok(page.includes(`[${name}](#${name})`) && page.includes(`\n### ${name}\n`), name);
  }
});
