import assert from "node:assert/strict";
import { test } from "node:test";
import { faultsOf, run } from "../support/engine.js";

async function messages(schema, data, files) {
  const { diagnostics } = await run({ schema, ...data }, { files });
  return diagnostics.map(({ code, message }) =>
    code === "schema-violation" ? message : `${code}: ${message}`,
  );
}

test("each draft is read by its own rules", async () => {
  const drafts = {
    "http://json-schema.org/draft-07/schema#": { items: [{ type: "string" }] },
    "https://json-schema.org/draft/2019-09/schema": {
      items: [{ type: "string" }],
      unevaluatedItems: false,
    },
    "https://json-schema.org/draft/2020-12/schema": { prefixItems: [{ type: "string" }] },
  };
  for (const [uri, a] of Object.entries(drafts)) {
    for (const $schema of [uri, undefined]) {
      assert.deepEqual(await messages({ $schema, properties: { a } }, { a: ["x"] }), []);
      assert.deepEqual(await messages({ $schema, properties: { a } }, { a: [1] }), [
        'item 1 of "a" must be a string, but is 1',
      ]);
    }
  }
});

test("ajv's errors become one plain sentence each", async () => {
  const kind = (name, field) => ({
    type: "object",
    properties: { kind: { const: name }, [field]: { type: "integer" } },
    required: [field],
  });
  for (const [a, value, ...expected] of [
    [
      { anyOf: [{ type: "integer" }, { const: "auto" }] },
      "big",
      '"a" must be a whole number or "auto", but is "big"',
    ],
    [
      { anyOf: [{ $ref: "#/$defs/port" }, { type: "string" }] },
      0,
      '"a" must be at least 1, but is 0',
    ],
    [
      { anyOf: [{ required: ["b"] }, { required: ["c"] }] },
      {},
      '"a" must have the field "b" or have the field "c"',
    ],
    [
      { oneOf: [kind("x", "b"), kind("y", "c")] },
      { kind: "y", c: "z" },
      '"c" must be a whole number, but is "z"',
    ],
    [
      { oneOf: [{ type: "integer" }, { minimum: 0 }] },
      1,
      `"a" must fit just one of the schema's forms, not several, but is 1`,
    ],
    [
      JSON.parse('{"if": {"required": ["b"]}, "then": {"required": ["c"]}}'),
      { b: 1 },
      '"a" must have the field "c"',
    ],
    [
      { propertyNames: { pattern: "^[a-z\\-]+$" } },
      { B: 1 },
      'the name "B" must match the pattern ^[a-z\\-]+$',
    ],
    [
      { contains: { const: 1 } },
      [2, 3],
      '"a" must hold at least 1 item of the kind that the schema names',
    ],
    [{ format: "ipv4" }, "10.0.0.300", '"a" must be a valid ipv4, but is "10.0.0.300"'],
    [{ required: ["constructor"] }, {}, '"a" must have the field "constructor"'],
    [{ additionalProperties: false }, { "b/~": 1 }, '"b/~" is not a field of "a"'],
    [
      { type: "integer", maximum: 5, multipleOf: 2 },
      7,
      '"a" must be at most 5, but is 7',
      '"a" must be a multiple of 2, but is 7',
    ],
  ]) {
    const schema = { properties: { a }, $defs: { port: { type: "integer", minimum: 1 } } };
    assert.deepEqual(await messages(schema, { a: value }), expected);
  }
});

test("the merged data is checked, with ranges expanded, and faults are where they are written", async () => {
  const files = {
    "base.yaml": "ethernet_interfaces:\n  e1-e9: {mtu: 9216}\n",
    "hosts.csv": "name,zone\nweb,a\ndb,x\n",
    "site.json": JSON.stringify({
      additionalProperties: false,
      properties: {
        hosts: { items: { $ref: "parts/host.yaml" } },
        ethernet_interfaces: {
          additionalProperties: { required: ["comment"], properties: { mtu: { maximum: 9000 } } },
        },
      },
    }),
    "parts/host.yaml": "properties: {zone: {enum: [a, b]}}",
  };
  const spec =
    "extends: base.yaml\nschema: site.json\nload: {hosts: hosts.csv}\nethernet_interfaces: {e1: {comment: a}}";
  assert.deepEqual(await faultsOf(spec, { files }), [
    "schema-violation base.yaml:2 e1-e9",
    "schema-violation base.yaml:2 9216",
    "schema-violation hosts.csv:3 x",
  ]);
});

test("a broken schema is a diagnostic at its place", async () => {
  for (const [schema, expected] of [
    ["{required: name}", "invalid-schema spec.yaml:1 name"],
    ['{properties: {a: {pattern: "("}}}', 'invalid-schema spec.yaml:1 "("'],
    ['{properties: {a: {$ref: "#/$defs/gone"}}}', 'invalid-schema spec.yaml:1 "#/$defs/gone"'],
    [
      '{$ref: "https://example.invalid/a.json"}',
      'invalid-schema spec.yaml:1 "https://example.invalid/a.json"',
    ],
    [
      '{$schema: "http://json-schema.org/draft-04/schema#"}',
      'invalid-schema spec.yaml:1 "http://json-schema.org/draft-04/schema#"',
    ],
    ['{$ref: "#"}', 'invalid-schema spec.yaml:1 {$ref: "#"}'],
    ["{$ref: gone.json}", "unreadable-file spec.yaml:1 gone.json"],
    ["gone.json", "unreadable-file spec.yaml:1 gone.json"],
  ]) {
    assert.deepEqual(await faultsOf(`schema: ${schema}\na: 1`), [expected]);
  }
});
