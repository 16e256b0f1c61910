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

/** What a schema says of each value, when it is the schema of a loaded file. */
async function verdicts(schema, ...values) {
  const spec = "tf-unfold: 2\nload: {value: {file: value.json, schema: schema.json}}";
  const results = [];
  for (const value of values) {
    const text = (data) => (typeof data === "string" ? data : JSON.stringify(data));
    const files = { "schema.json": text(schema), "value.json": text(value) };
    const { diagnostics } = await run(spec, { files });
    results.push(diagnostics.map(({ message }) => message).join("; ") || "fits");
  }
  return results;
}

test("in format 2 the schema sees written and loaded names under data", async () => {
  const files = { "hosts.csv": "name\nweb\n" };
  const spec = (data) => ({
    "tf-unfold": 2,
    schema: { additionalProperties: false, properties: { data } },
    load: { hosts: "hosts.csv" },
    data: { site: "ams" },
  });
  assert.deepEqual(await faultsOf(spec({ required: ["hosts", "site"] }), { files }), []);
  const hosts = { items: { properties: { name: { const: "db" } } } };
  assert.deepEqual(await faultsOf(spec({ properties: { hosts } }), { files }), [
    "schema-violation hosts.csv:2 web",
  ]);
});

test("a dynamic reference with one target is checked, and one with several is refused", async () => {
  const tree = (child) => ({ properties: { size: { type: "integer" }, child } });
  const [good, bad] = [{ child: { size: 1 } }, { child: { size: "x" } }];
  const $schema = "https://json-schema.org/draft/2019-09/schema";
  for (const schema of [
    { $dynamicAnchor: "node", ...tree({ $dynamicRef: "#node" }) },
    { ...tree({ $dynamicRef: "#leaf" }), $defs: { a: { $dynamicAnchor: "leaf", ...tree(true) } } },
    { $schema, $recursiveAnchor: true, ...tree({ $recursiveRef: "#" }) },
  ])
    assert.deepEqual(await verdicts(schema, good, bad), [
      "fits",
      '"size" must be a whole number, but is "x"',
    ]);

  for (const [keyword, target, anchor] of [
    ["$dynamicRef", "#node", { $dynamicAnchor: "node" }],
    ["$recursiveRef", "#", { $schema, $recursiveAnchor: true }],
  ]) {
    const base = { $id: "urn:example:base", ...anchor, ...tree({ [keyword]: target }) };
    assert.deepEqual(await verdicts({ ...anchor, $ref: base.$id, $defs: { base } }, good), [
      `${keyword} cannot be checked where it has several anchors to choose from`,
    ]);
  }
});

test("unevaluatedItems is refused with contains, and right after anyOf", async () => {
  const $defs = {
    primary: { contains: { const: "primary" } },
    pair: { prefixItems: [true, true] },
  };
  for (const beside of [$defs.primary, { allOf: [{ $ref: "#/$defs/primary" }] }])
    assert.deepEqual(
      await verdicts({ ...beside, $defs, unevaluatedItems: false }, ["primary", 1]),
      ["unevaluatedItems cannot be checked together with contains"],
    );
  assert.deepEqual(
    await verdicts({ $ref: "#/$defs/pair", $defs, unevaluatedItems: false }, [1, 2]),
    ["fits"],
  );

  const anyOf = [{ items: { type: "string" } }, { minItems: 1 }];
  assert.deepEqual(
    await verdicts({ anyOf, unevaluatedItems: { type: "integer" } }, ["a", "b"], [1], [1, "b"]),
    ["fits", "fits", 'item 2 of the file must be a whole number, but is "b"'],
  );
});

test("the fields of an if count as evaluated just when it holds", async () => {
  const condition = { properties: { kind: { const: "lan" } } };
  for (const rest of [{}, { else: { properties: { peer: true } } }]) {
    const schema = { if: condition, ...rest, unevaluatedProperties: false };
    assert.deepEqual(await verdicts(schema, { kind: "lan" }, { kind: "wan" }), [
      "fits",
      '"kind" is not a field of the file',
    ]);
  }
});

test("a part with an $id can refer to its own $defs, and __proto__ is a field like any", async () => {
  const port = { $id: "urn:example:port", $ref: "#/$defs/n", $defs: { n: { maximum: 9 } } };
  assert.deepEqual(await verdicts({ properties: { port } }, { port: 9 }, { port: 10 }), [
    "fits",
    '"port" must be at most 9, but is 10',
  ]);
  assert.deepEqual(
    await verdicts('{"properties": {"__proto__": {"const": 1}}}', '{"__proto__": 2}'),
    ['"__proto__" must be 1, but is 2'],
  );
});
