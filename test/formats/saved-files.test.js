import assert from "node:assert/strict";
import { test } from "node:test";
import { cli, cliJson } from "../support/cli.js";
import { run } from "../support/engine.js";

const YAML = "ethernet_interfaces:\n  e1-e2:\n    comment: café\n    note: |-\n      a\n      b\n";
const ROW = { comment: "café", note: "a\nb" };
const JSON_TEXT = JSON.stringify({ ethernet_interfaces: { "e1-e2": ROW } }, null, 2);
const utf16 = (text) => Buffer.from(text, "utf16le");

const SAVED = {
  "with a byte-order mark": (text) => `\ufeff${text}`,
  "as UTF-16LE": (text) => utf16(`\ufeff${text}`),
  "as UTF-16BE": (text) => utf16(`\ufeff${text}`).swap16(),
  "as UTF-16 with no mark": utf16,
  "with CRLF": (text) => text.replaceAll("\n", "\r\n"),
  "with no last newline": (text) => text.trimEnd(),
};

for (const [title, save] of Object.entries(SAVED)) {
  test(`a file saved ${title} reads as a clean one`, () => {
    const files = { "a.yaml": save(YAML), "a.json": save(JSON_TEXT) };
    for (const name of Object.keys(files)) {
      assert.deepEqual(cliJson(["expand", name, "--table", "ethernet_interfaces"], { files }), {
        e1: ROW,
        e2: ROW,
      });
    }
  });
}

test("document markers, an upper-case extension, and spaces and accents in a path change nothing", () => {
  const files = {
    "sité 1/A B.YAML": "---\nextends: ../commün.JSON\n...\n",
    "commün.JSON": JSON_TEXT,
  };
  assert.deepEqual(cliJson(["expand", "sité 1/A B.YAML"], { files }).ethernet_interfaces, {
    e1: ROW,
    e2: ROW,
  });
  assert.match(cli(["lint", "."], { files }).stdout, /^Checked 1 spec: no problems.$/m);
});

test("each slip of an editor gets a message that names it", async () => {
  for (const [text, cause] of [
    [Buffer.from(YAML, "latin1"), /legacy code page/],
    [YAML.replace("  e1", "\te1"), /indented with a tab/],
    [YAML.replace("    comment", "  \tcomment"), /indented with a tab/],
    [YAML.replace("  e1", "\u00a0\u00a0e1"), /non-breaking space/],
    [YAML.replace(": café", ":\u00a0café"), /non-breaking space/],
    [YAML.replace("café", "“café”"), /curly quotes/],
    [`<<<<<<< HEAD\n${YAML}=======\n>>>>>>> main\n`, /merge-conflict/],
    [`\`\`\`yaml\n${YAML}\`\`\`\n`, /Markdown code fence/],
    [YAML.replace("café", "a: b"), /needs quotes/],
    ["ethernet_interfaces: {e1: {mtu:9216}}", /as one key/],
  ]) {
    const { diagnostics, result } = await run(text);
    assert.equal(result, undefined);
    assert.equal(diagnostics.length, 1, String(text));
    assert.match(diagnostics[0].message, cause);
  }
});
