import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { needsTerraform } from "../support/terraform.js";
import { compare, disagreements, ERROR } from "./console.js";
import { FUNCTION_CASES } from "./function-cases.js";
import { EXPRESSIONS } from "./generate.js";
import { FUNCTIONS } from "./run.js";
import { SYNTAX_CASES } from "./syntax-cases.js";

test("the written cases call every function", () => {
  const called = new Set(FUNCTION_CASES.map((text) => text.split("(")[0]));
  const untested = [...FUNCTIONS.keys()].filter((name) => !called.has(name));
  assert.deepEqual(untested, []);
});

const WRITTEN = {
  "the functions' corners": FUNCTION_CASES,
  "the syntax's corners": SYNTAX_CASES,
  "the table's examples": [...FUNCTIONS.values()].map(({ example }) => example[0]),
};

for (const [name, expressions] of Object.entries(WRITTEN)) {
  test(`Terraform agrees on ${name}`, needsTerraform, () => {
    assertAgreement(compare(expressions));
  });
}

for (const [name, arbitrary] of Object.entries(EXPRESSIONS)) {
  test(`Terraform agrees on generated expressions: ${name}`, needsTerraform, () => {
    const sample = fc.sample(arbitrary, { seed: 1, numRuns: name === "nested" ? 2000 : 400 });
    assertAgreement(compare([...new Set(sample)]));
  });
}

function assertAgreement(answers) {
  assert.deepEqual(disagreements(answers), []);
  // Two sides that both fail on everything would agree too.
  const values = answers.filter(({ terraform }) => terraform !== ERROR);
  assert.ok(values.length > answers.length / 4, `only ${values.length} expressions have a value`);
}
