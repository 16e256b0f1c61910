import assert from "node:assert/strict";
import { test } from "node:test";
import { cli } from "../support/cli.js";

const trunks = (selector) =>
  `bridge_interfaces: {br: {members: {"${selector}": {mode: trunk, trunk: {vlans: all}}}}}`;
const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));
const chain = Object.fromEntries(times(150, (i) => [`${i}.yaml`, `extends: ${i + 1}.yaml`]));

const CASES = {
  "a huge range": ["limit-names", "ethernet_interfaces: {e1-e99999999999: {}}"],
  "many large ranges": [
    "limit-names",
    `ethernet_interfaces:\n${times(500, (i) => `  p${i}x[1-60000]:`).join("\n")}`,
  ],
  "60,000 ports with every VLAN": ["limit-rows", trunks("e1-e60000")],
  "50,000 nested brackets": ["limit-depth", `a: ${"[".repeat(50_000)}${"]".repeat(50_000)}`],
  "50,000 nested brackets in JSON": [
    "limit-depth",
    "extends: a.json",
    { "a.json": "[".repeat(50_000) },
  ],
  "50,000 nested brackets in a selector": [
    "invalid-selector",
    `{"ethernet_interfaces": {"e${"[".repeat(50_000)}1${"]".repeat(50_000)}": {}}}`,
  ],
  "nested aliases": [
    "limit-aliases",
    `a0: &a0 [x]\n${times(30, (i) => `a${i + 1}: &a${i + 1} [*a${i}, *a${i}, *a${i}]`).join("\n")}`,
  ],
  "a long text on many ports": [
    "limit-value-size",
    `ethernet_interfaces: {e1-e60000: {a: ${"x".repeat(100_000)}}}`,
  ],
  "a long chain of layers": ["limit-depth", "extends: 0.yaml", chain],
  "an endless file": ["limit-file-size", "extends: /dev/zero"],
};

for (const [title, [code, spec, files]] of Object.entries(CASES)) {
  test(`${title} is refused by name, in a 512 MB heap`, () => {
    const options = {
      files: { ...files, "spec.yaml": spec },
      nodeFlags: ["--max-old-space-size=512"],
    };
    const { status, stdout, stderr } = cli(["expand", "spec.yaml"], options);
    assert.deepEqual(
      { status, stdout, codes: stderr.match(/(?<=error\[)[\w-]+/g) },
      { status: 1, stdout: "", codes: [code] },
    );
  });
}
