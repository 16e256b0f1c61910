import assert from "node:assert/strict";
import { test } from "node:test";
import { wholeFile } from "../../src/core/source.ts";
import { quote } from "../../src/core/wording.ts";
import { ALL_RULES } from "../../src/engine/rules.ts";
import { formatSarif } from "../../src/report/diagnostics/sarif.ts";
import { formatText } from "../../src/report/diagnostics/text.ts";
import { cli } from "../support/cli.js";
import { run } from "../support/engine.js";

const NAME = "a, 100%.yaml";
const files = { [NAME]: "ethernet_interfaces:\n  e1: {a: 1}\n  e1: {mut: 1}\n  e2: {mut: 1}\n" };
const lint = (format, given = files) =>
  cli(["lint", ".", "--format", format], { files: given }).stdout;

test("json counts from 1, and has the path and related places", () => {
  const place = (line) => ({ file: NAME, line, column: 3, end_line: line, end_column: 5 });
  const { hint, path, ...first } = JSON.parse(lint("json")).diagnostics[0];
  assert.deepEqual(first, {
    severity: "error",
    code: "duplicate-key",
    message: 'the key "e1" is given twice',
    ...place(3),
    related: [{ message: "first given here", ...place(2) }],
  });
  assert.equal(JSON.parse(lint("json")).diagnostics[1].path, "ethernet_interfaces.e2.mut");
});

test("github escapes its properties and messages", () => {
  const [error, warning] = lint("github").split("\n");
  assert.match(
    error,
    /^::error file=a%2C 100%25\.yaml,line=3,col=3,endLine=3,endColumn=5,title=duplicate-key::the key "e1" is given twice%0Aa, 100%25\.yaml:2:3: first/,
  );
  assert.match(warning, /^::warning /);
});

test("sarif has a rule and a location for each result", () => {
  const { version, runs } = JSON.parse(lint("sarif"));
  const [{ tool, results }] = runs;
  assert.equal(version, "2.1.0");
  assert.deepEqual(
    results.map(({ level, ruleIndex }) => [level, tool.driver.rules[ruleIndex].id]),
    [
      ["error", "duplicate-key"],
      ["warning", "misspelt-field"],
    ],
  );
  assert.deepEqual(results[0].locations[0].physicalLocation, {
    artifactLocation: { uri: "a%2C%20100%25.yaml" },
    region: { startLine: 3, startColumn: 3, endLine: 3, endColumn: 5 },
  });
});

test("no control character reaches the output raw, or starts a line of its own", () => {
  const text = "e\x1b[2J\x9b\x07\u202e\r\n::error::x";
  const spec = JSON.stringify({ ethernet_interfaces: { [text]: { mtu: text } } });
  const outputs = ["text", "json", "github", "sarif"].map((format) =>
    lint(format, { "a\x1b.json": spec }),
  );
  outputs.push(
    cli(["expand", "-"], { input: JSON.stringify({ ethernet_interfaces: { e1: { a: text } } }) })
      .stdout,
  );
  for (const output of outputs) {
    assert.match(output, /\\u001b/);
    assert.doesNotMatch(output, /[^\n -~]|^::error::x/m);
  }
});

test("text has colour only when asked for, and cuts a long line to the marker", async () => {
  const { diagnostics } = await run({
    vars: { pad: "x".repeat(5000) },
    ethernet_interfaces: { e1: { mtu: 1 } },
  });
  const [, line, marker] = formatText(diagnostics, false).split("\n");
  assert.ok(line.length < 120);
  assert.equal(line.slice(marker.indexOf("^")), "1}}}");
  assert.ok(formatText(diagnostics, true).includes("\x1b[1;31merror[invalid-value]\x1b[0m"));
});

test("text shows errors first when there are too many to read", () => {
  const spec = `vars:\n  a: [${"yes, ".repeat(300)}]\nethernet_interfaces: {e1: {mtu: 1}}`;
  assert.match(
    lint("text", { "a.yaml": spec }),
    /^a\.yaml:3:33: error.*and 101 more diagnostics.*1 error, 300 warnings/s,
  );
});

test("each sarif rule has the descriptions and help that GitHub asks for, with no dead link", () => {
  const at = wholeFile("a.yaml");
  const diagnostics = ALL_RULES.map(({ code, severity }) => ({ code, severity, at }));
  const { rules } = JSON.parse(formatSarif({ diagnostics, layers: [] })).runs[0].tool.driver;
  assert.equal(rules.length, ALL_RULES.length);
  for (const { id, shortDescription, fullDescription, help } of rules) {
    for (const text of [shortDescription.text, fullDescription.text, help.text, help.markdown]) {
      assert.match(text, /\w/, id);
      assert.doesNotMatch(text, /\]\([^)]*(?:\.md|#)/, id);
    }
  }
});

test("users' text is no link and no argument in a sarif message", () => {
  for (const [message, expected] of [
    ["[a[b]](1)", "\\[a\\[b\\]\\](1)"],
    ["\\[a](1)", "\\\\\\[a\\](1)"],
    ["{{0}}", "{{{{0}}}}"],
    ["e[1-4] {a}", "e[1-4] {a}"],
  ]) {
    const diagnostics = [{ code: "invalid-value", at: wholeFile("a"), message, hint: "Fix it." }];
    const [result] = JSON.parse(formatSarif({ diagnostics, layers: [] })).runs[0].results;
    assert.equal(result.message.text, `${expected}. Fix it.`);
  }
});

test("two long paths or names in a message can be told apart", async () => {
  const [before, after] = ["long/".repeat(20), "/long".repeat(20)];
  const paths = ["a", "b"].map((name) => `${before}${name}${after}/x.yaml`);
  const files = Object.fromEntries(paths.map((path) => [path, "1"]));
  for (const spec of [
    { load: { all: "long/**/x.yaml" }, tables: {} },
    { "tf-unfold": 2, load: { all: { file: "long/**/x.yaml", key: "stem" } } },
  ]) {
    const [{ message }] = (await run(spec, { files })).diagnostics;
    assert.ok(message.startsWith(`"${paths[0]}" and "${paths[1]}"`), message);
  }
  assert.match(quote(`a${"😀".repeat(99)}z`), /^"a(?:😀)+\.\.\.(?:😀)+z"$/u);
});
