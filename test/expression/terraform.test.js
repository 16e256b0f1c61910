import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import fc from "fast-check";
import { LEFT_OUT } from "../../src/expression/functions/left-out.ts";
import { needsTerraform, terraformEnvironment } from "../support/terraform.js";
import { compare, compareDirectly, disagreements, ERROR } from "./console.js";
import { CODE_PAGE_CASES, FUNCTION_CASES, TEMPLATESTRING_CASES } from "./function-cases.js";
import { EXPRESSIONS } from "./generate.js";
import { FUNCTIONS } from "./run.js";
import { SYNTAX_CASES, TEMPLATE_CASES } from "./syntax-cases.js";

const RENDERINGS = TEMPLATESTRING_CASES.map(
  ([template, vars]) =>
    `[for t in [base64decode("${Buffer.from(template).toString("base64")}")] : templatestring(t, ${vars})]`,
);

test(
  "the function table is Terraform's, but for the names that the docs list",
  needsTerraform,
  () => {
    const options = { env: terraformEnvironment(), encoding: "utf8" };
    const metadata = JSON.parse(
      execFileSync("terraform", ["metadata", "functions", "-json"], options),
    );
    const theirs = Object.keys(metadata.function_signatures).filter((name) => !name.includes("::"));
    const page = readFileSync(
      new URL("../../docs/reference/expressions.md", import.meta.url),
      "utf8",
    );
    const section = page.split("### Functions that are left out")[1].split("\n#")[0];
    const firstCells = section.match(/^\| `[^|]+/gm).join();
    const documented = firstCells.match(/\w+/g).sort();

    assert.deepEqual([...FUNCTIONS.keys(), ...documented].sort(), theirs.sort());
    assert.deepEqual([...LEFT_OUT.keys()].sort(), documented);
  },
);

test("the written cases call every function", () => {
  const called = new Set([...FUNCTION_CASES, ...RENDERINGS].join().match(/\w+(?=\()/g));
  const untested = [...FUNCTIONS.keys()].filter((name) => !called.has(name));
  assert.deepEqual(untested, []);
});

const WRITTEN = {
  "the functions' corners": FUNCTION_CASES,
  "the syntax's corners": SYNTAX_CASES,
  "heredocs, directives and comments": TEMPLATE_CASES,
  "every byte of each code page": CODE_PAGE_CASES,
};

test("Terraform agrees on the table's examples, and on templatestring", needsTerraform, () => {
  const examples = [...FUNCTIONS.values()].map(({ example }) => example[0]);
  // The console would print "(sensitive value)".
  const shown = examples.map((text) => `nonsensitive(${text})`);
  assertAgreement(compareDirectly([...shown, ...RENDERINGS]));
});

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
