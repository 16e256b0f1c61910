// The stand-in provider must refuse what hashicorp/external refuses, or the other tests prove little.
import assert from "node:assert/strict";
import { test } from "node:test";
import { scratch } from "../support/scratch.js";
import { needsTerraform, terraform } from "../support/terraform.js";

/** Terraform with one data source for each name -> shell script. */
function reading(scripts, blocks = {}) {
  const query = { given: "text", empty: "", unset: null };
  const external = Object.fromEntries(
    Object.entries(scripts).map(([name, script]) => [
      name,
      { program: ["sh", "", "-c", script], query },
    ]),
  );
  return terraform(scratch({ "main.tf.json": JSON.stringify({ data: { external }, ...blocks }) }));
}

test("it takes nothing but one JSON object of strings", needsTerraform, () => {
  const stdouts = {
    nothing: "",
    list: '["a"]',
    number: '{"a":1}',
    nested: '{"a":{}}',
    noise_before: "hello {}",
    noise_after: "{} {}",
    cut_short: '{"a":"',
  };
  const scripts = Object.entries(stdouts).map(([name, text]) => [name, `echo '${text}'`]);
  const text = reading(Object.fromEntries(scripts)).failure();
  for (const name of Object.keys(stdouts)) {
    assert.ok(
      text.includes(`Unexpected External Program Results with data.external.${name},`),
      name,
    );
  }
});

test("it fails on a non-zero exit, and shows stderr", needsTerraform, () => {
  const text = reading({ failing: "echo {}; echo $((6 * 7)) >&2; exit 3" }).failure();
  assert.match(text, /External Program Execution Failed.*Error Message: 42/);
});

test("it drops null query values, and hides stderr on success", needsTerraform, () => {
  const output = { result: { value: "${data.external.echo.result}" } };
  const tf = reading({ echo: "cat; echo secret$((6 * 7)) >&2" }, { output });
  assert.doesNotMatch(tf.apply(), /secret42/);
  assert.deepEqual(tf.outputs(), { result: { given: "text", empty: "" } });
});
