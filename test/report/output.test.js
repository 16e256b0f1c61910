// What holds for all three commands, in every format.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { test } from "node:test";
import { terminalText } from "../../src/report/terminal.ts";
import { BUNDLE, cli } from "../support/cli.js";
import { scratch } from "../support/scratch.js";
import { printed } from "./specs.js";

/** Markup, a mention, a fence, an escape sequence, a line break and a change of direction. */
const HOSTILE = "<evil>&evil;|```*@evil*</details>\x1b[2J\x9b\n\u202e\uffff";
const PLAIN = "<evil>*@evil*";

const hostile = (extra) =>
  JSON.stringify({
    vlan_names: { [`v${HOSTILE}`]: 10 },
    ethernet_interfaces: { [`=${HOSTILE}1,=${PLAIN}`]: { [HOSTILE]: HOSTILE + extra } },
    bridge_interfaces: {
      [HOSTILE + extra]: {
        comment: HOSTILE,
        members: { [`=${HOSTILE}1,=${PLAIN}`]: { mode: "access", access: { vlan_id: 10 } } },
      },
    },
    items: { [HOSTILE]: { [HOSTILE]: HOSTILE + extra }, [`\`\`\`${extra}`]: {} },
    tables: {
      [`t${HOSTILE.replace("\n", "")}`]: { each: "item in items", shard: HOSTILE + extra },
    },
  });
const FILES = { "<evil>.json": hostile("a"), "b.json": hostile("b") };

function safely(line) {
  const text = printed(line, FILES);
  assert.match(text, /evil/);
  assert.doesNotMatch(text, /(?!\n)[\p{Cc}\u202e]/u);
  return text;
}

test("control characters reach the terminal as escapes", () => {
  for (const line of ["show b.json", `explain b.json ${HOSTILE}1`, "diff <evil>.json b.json"])
    assert.ok(safely(line).includes(String.raw`\u001b[2J\u009b\n\u202e`), line);
  assert.equal(
    terminalText([[{ text: "\x1b[2J", style: "red" }]], true),
    "\x1b[31m\\u001b[2J\x1b[0m\n",
  );
});

test("JSON escapes them without changing a key", () => {
  const { tables } = JSON.parse(safely("diff <evil>.json b.json --format json"));
  assert.deepEqual(tables.bridge_interfaces.destroy, [`${HOSTILE}a`]);
});

for (const line of ["show b.json", "diff <evil>.json b.json"]) {
  test(`in Markdown, users' text is only ever code: ${line}`, () => {
    const page = safely(`${line} --format markdown`).replace(/^```diff\n(?:[-+!] .*\n)*```$/gm, "");
    const outside = page.replace(/<code>[^<>\n]*<\/code>|`[^`|\n]+`/g, "");
    assert.doesNotMatch(outside, /evil|`/);
    for (const table of page.match(/(?:^\|.*\n)+/gm)) {
      const widths = table
        .trim()
        .split("\n")
        .map((row) => row.split("|").length);
      assert.equal(new Set(widths).size, 1, table);
    }
  });
}

test("in SVG, users' text is only ever the content of an element", () => {
  const svg = safely("show <evil>.json --format svg");
  const texts = /(?<=<(?:text|title)\b[^>]*>)(?:[^<>&\uffff]|&#\d+;)*(?=<\/(?:text|title)>)/g;
  assert.doesNotMatch(svg.replace(texts, ""), /evil|&/);
});

const COMMANDS = ["show a.yaml", "explain a.yaml e1", "diff b.yaml a.yaml"];

test("a spec with an error prints nothing but the diagnostic", () => {
  const files = { "a.yaml": "ethernet_interfaces: { e1: { mtu: 1 } }", "b.yaml": "{}" };
  for (const line of COMMANDS) {
    const { status, stdout, stderr } = cli(line.split(" "), { files });
    assert.deepEqual({ status, stdout }, { status: 1, stdout: "" }, line);
    assert.match(stderr, /^a\.yaml:1:35: error\[invalid-value\]/);
  }
});

test("a closed pipe ends each command quietly", () => {
  // Far more than a pipe holds, so the reader is gone before all is written.
  const spec = `ethernet_interfaces: { e1: { comment: ${"x".repeat(300_000)} } }`;
  const cwd = scratch({ "a.yaml": spec, "b.yaml": "{}" });
  for (const line of COMMANDS) {
    const script = `{ "$0" "$1" ${line}; echo "exit $?" >&2; } | head -c 1`;
    const { stdout, stderr } = spawnSync("sh", ["-c", script, process.execPath, BUNDLE], {
      cwd,
      encoding: "utf8",
    });
    assert.deepEqual([stdout.length, stderr], [1, "exit 0\n"], line);
  }
});
