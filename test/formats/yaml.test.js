import assert from "node:assert/strict";
import { test } from "node:test";
import { load } from "./yaml-file.js";

test("format 2 reads decimal notation as a number, and warns where more than .0 is lost", async () => {
  for (const [typed, json, warns] of [
    ["1.0", "1", false],
    ["-20.0", "-20", false],
    ["0.5", "0.5", false],
    ["0.50", "0.5", true],
    ["1.10", "1.1", true],
    ["1.00", "1", true],
    ["010", '"010"', true],
    ["1e3", '"1e3"', true],
    ["0x10", '"0x10"', true],
    ["off", '"off"', true],
    ["2026-01-02", '"2026-01-02"', false],
    ["1.2.3", '"1.2.3"', false],
    ['"1.10"', '"1.10"', false],
    ["!!float 1.10", "1.1", false],
    ["{on: 1, y: 2, 1.10: 3}", '{"1.10":3,"on":1,"y":2}', false],
  ]) {
    const found = await load(`a: ${typed}`);
    const said = warns ? [`warning ambiguous-scalar ${typed}`] : [];
    assert.deepEqual([found.json, found.said], [`{"a":${json}}`, said]);
  }
});

test("the tags of yaml.org are read however they are spelt", async () => {
  for (const [yaml, json] of [
    ["- &b {p: 1}\n- !!merge <<: *b\n  q: 2", '[{"p":1},{"p":1,"q":2}]'],
    ['- &b {p: 1}\n- !<tag:yaml.org,2002:merge> "<<": *b', '[{"p":1},{"p":1}]'],
    ['- !!str <<: 1\n- "<<": 2', '[{"<<":1},{"<<":2}]'],
    ["!<tag:yaml.org,2002:seq> [!<tag:yaml.org,2002:str> 5]", '["5"]'],
    ["%TAG !y! tag:yaml.org,2002:\n---\n[!y!int '5']", "[5]"],
    ["[!!bool yes, !!int 0x10, !!float 1e3, !!null ~]", "[true,16,1000,null]"],
    ["- !!timestamp 2026-01-02\n- !!binary |\n  aGVs\n  bG8=\n", '["2026-01-02","aGVsbG8="]'],
    ["- !!set {a, b}\n- !!omap [a: 1]\n- !!map\n- !!seq", '[{"a":null,"b":null},[{"a":1}],{},[]]'],
    ["---\n---\na: 1\n---\n# the end\n", '{"a":1}'],
  ]) {
    for (const format of [1, 2]) {
      const found = await load(yaml, format);
      assert.deepEqual([found.json, found.said], [json, []], yaml);
    }
  }
});

test("any other tag, and a tag that does not fit, is an error", async () => {
  for (const [yaml, said] of [
    ["a: ! host.enabled", "unknown-tag !"],
    ["a: !Ref b", "unknown-tag !Ref"],
    ["a: !str b", "unknown-tag !str"],
    ["a: !!constructor b", "unknown-tag !!constructor"],
    ["!x a: b", "unknown-tag !x"],
    ["%TAG !! tag:example.com,2026:\n---\na: !!str b", "unknown-tag !!str"],
    ["a: !!int 1.5", "invalid-value !!int"],
    ["a: !!str [1]", "invalid-value !!str"],
  ])
    assert.deepEqual((await load(yaml)).said, [`error ${said}`]);
});

test("a guess is a warning in format 2, an error in format 1, and can be silenced in both", async () => {
  for (const [yaml, marked, json, [old, now] = ["yaml-syntax", "yaml-typo"]] of [
    ["{vlans: 10, 20}", "20", '{"20":null,"vlans":10}'],
    ["{mtu:9216}", "mtu:9216", '{"mtu:9216":null}'],
    ["- 10\n - 20", "-", '["10 - 20"]'],
    ["a: “b”", "“", '{"a":"“b”"}', ["lookalike-character", "lookalike-character"]],
  ]) {
    assert.deepEqual((await load(yaml, 1)).said, [`error ${old} ${marked}`]);
    assert.deepEqual((await load(yaml, 2)).said, [`warning ${now} ${marked}`]);
    for (const found of [await load(yaml, 1, old), await load(yaml, 2, now)])
      assert.deepEqual([found.json, found.said], [json, []]);
  }
});

test("format 2 alone warns of text among maps, and of a key that yamldecode would overwrite", async () => {
  for (const [yaml, said] of [
    ["a:\n  size: 1\nb:\n  size:2\n", "yaml-typo size:2"],
    ["- size: 1\n- size:2\n", "yaml-typo size:2"],
    ["a: &a {size: 1}\nb:\n  size: 2\n  <<: *a\n", "key-before-merge size"],
  ]) {
    assert.deepEqual((await load(yaml, 2)).said, [`warning ${said}`]);
    assert.deepEqual((await load(yaml, 1)).said, []);
  }
});

test("text that only resembles those typos is clean", async () => {
  for (const yaml of [
    "image: nginx:1.25\nports: {nginx: 80}\n",
    "- data:/var/lib\n- {type: bind}\n",
    "a: {size: 1}\nb:\n  'size:2'\nc:\n  https://example.com\nd:\n  fe80::1\n",
    "a:\n  size:1\nb:\n  size:2\n",
    "a: &a {size: 1, p: 1}\nb: {p: 1, q: 2, <<: *a, size: 2}\n",
    "a: ${host.cpus\n  - host.used}\nb: max(1\n  - 2)\n",
    "a: {b: 1}\nwhere: >-\n  host.cpus\n  - host.used > 2 && {a:1, b} != “”\nc: |\n  size:2\n",
    "{a, b, c}",
  ])
    assert.deepEqual((await load(yaml)).said, [], yaml);
});

test("a bracket or quote may go on in a line of any indentation, as in yamldecode", async () => {
  for (const [yaml, json] of [
    ["a: [\n  1,\n]\nb:\n  - c: {\n  d: 2\n}\n", '{"a":[1],"b":[{"c":{"d":2}}]}'],
    ['a:\r\n  b: "one\r\ntwo\r\n\r\n  three"\r\n', '{"a":{"b":"one two\\nthree"}}'],
    ["a: [one\n, two # note\n]\n", '{"a":["one","two"]}'],
    ["- [\n]\n".repeat(3000), `[${Array(3000).fill("[]")}]`],
  ]) {
    for (const format of [1, 2]) {
      const found = await load(yaml, format);
      assert.deepEqual([found.json, found.said], [json, []]);
    }
  }
  assert.deepEqual((await load("a: [\n]\nb: [\noff]\nc: 1.10")).said, [
    "warning ambiguous-scalar off",
    "warning ambiguous-scalar 1.10",
  ]);
});

test("a bracket or quote that is left open is still reported where it should have ended", async () => {
  for (const [yaml, said] of [
    ["a: [1, 2\nb: 3\nc: 4\n", "error yaml-syntax b"],
    ["a: [\n]\nb: {x: 1\nc: 4\n", "error yaml-syntax c"],
    ['a: "x\nb: "y"\n', "error yaml-syntax b"],
    ['a: "x\nb: 1\n', "error yaml-syntax b"],
    ["a: {\nb: 1\n}\nc: d: e\n", "error yaml-syntax d: e"],
    ['name: "web\nrack: 19"\n', 'warning yaml-typo "'],
  ])
    assert.deepEqual((await load(yaml)).said, [said], yaml);
});
