import assert from "node:assert/strict";
import { test } from "node:test";
import { cli } from "../support/cli.js";
import { errorOf, rowsOf } from "./recipe.js";

const chain = (count, link) =>
  Object.fromEntries(Array.from({ length: count }, (_, i) => [`a${i + 1}`, link(`a${i}`)]));
const withLets = (count, link) => ({
  each: "i in [0]",
  let: { a0: "0123456789", ...chain(count, link) },
  value: `\${a${count}}`,
});

for (const [title, [code, recipe]] of Object.entries({
  "a loop over a billion numbers": ["limit-value-size", { each: "i in range(1e9)" }],
  "a product of ten billion rows": ["limit-rows", { each: ["i in range(1e5)", "j in range(1e5)"] }],
  "much work for no rows": [
    "limit-steps",
    { each: "i in range(1e5)", where: 'format("%1000000d", i) == ""' },
  ],
  "a value that doubles sixty times": ["limit-value-size", withLets(60, (a) => `\${[${a}, ${a}]}`)],
})) {
  test(`${title} is refused by name, in a 512 MB heap`, () => {
    const files = { "spec.json": JSON.stringify({ tables: { t: recipe } }) };
    const nodeFlags = ["--max-old-space-size=512"];
    const { status, stdout, stderr } = cli(["expand", "spec.json"], { files, nodeFlags });
    assert.deepEqual(
      { status, stdout, codes: stderr.match(/(?<=^spec\.json:1:\d+: error\[)[\w-]+/gm) },
      { status: 1, stdout: "", codes: [code] },
    );
  });
}

test("too many loops, too long a chain of let names and too deep a row are refused", async () => {
  for (const recipe of [
    { each: Array.from({ length: 101 }, (_, i) => `v${i} in [0]`) },
    withLets(150, (a) => `\${${a}}`),
    withLets(60, (a) => `\${[[${a}]]}`),
  ])
    assert.equal((await errorOf(recipe)).code, "limit-depth");
});

test("max_rows counts the keys of a whole table, after where", async () => {
  const options = { maxRows: 2 };
  const each = "i in range(4)";
  assert.deepEqual(await rowsOf({ each, where: "i < 2", value: 0 }, {}, options), { 0: 0, 1: 0 });
  const grouped = { each, key: "${i % 2}", value: 0, duplicates: "group" };
  assert.deepEqual(await rowsOf(grouped, {}, options), { 0: [0, 0], 1: [0, 0] });
  for (const table of [
    { ...grouped, key: "${i}" },
    [{ each: "i in [1, 2]" }, { each: "i in [3]" }],
  ])
    assert.equal((await errorOf(table, {}, options)).code, "limit-rows");
});
