import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { expandedTables, run } from "../support/engine.js";
import { errorOf, rowsOf, specOf, warningOf } from "./recipe.js";

const SEEDED = { seed: 20_260_104, numRuns: 100 };

const listOf = (fields) =>
  fc
    .array(fc.record(fields), { maxLength: 6 })
    .map((items) => items.map((item, id) => ({ ...item, id })));
// Texts that run together when joined, and values that are not scalars.
const text = fc.constantFrom("", "a", "a,", ",a", "null", null, ["a"], { a: "a" });
const number = fc.integer({ min: 0, max: 2 });
const items = listOf({ text, more: text, n: number, kids: listOf({ n: number }) });
const same = (a, b) => JSON.stringify(a) === JSON.stringify(b);

/** Parts of `where`, each with its meaning, over the loops a, b, and k inside b. */
const TESTS = [
  ["a.text == b.text", ({ a, b }) => same(a.text, b.text)],
  ["b.more == a.more", ({ a, b }) => same(a.more, b.more)],
  ["a.n + 1 == b.n", ({ a, b }) => a.n + 1 === b.n],
  ["a.n == k.n", ({ a, k }) => a.n === k.n],
  ["double == a.n", ({ a, b }) => b.n * 2 === a.n],
  ["b.n == k.n", ({ b, k }) => b.n === k.n],
  ["a.n != b.n", ({ a, b }) => a.n !== b.n],
  ["b.n > 0", ({ b }) => b.n > 0],
  ["(a.n == b.n || k.n == 0)", ({ a, b, k }) => a.n === b.n || k.n === 0],
];
const tests = fc.shuffledSubarray(TESTS, { minLength: 1, maxLength: 3 });
const joining = (parts) => ({
  each: ["a in left", "b in right", "k in b.kids"],
  let: { double: "${b.n * 2}" },
  where: parts.map(([part]) => part).join(" && "),
});

test("a join gives the rows of nested loops, in their order", () =>
  fc.assert(
    fc.asyncProperty(items, items, tests, async (left, right, parts) => {
      const turns = left.flatMap((a) => right.flatMap((b) => b.kids.map((k) => ({ a, b, k }))));
      const expected = turns
        .filter((turn) => parts.every(([, holds]) => holds(turn)))
        .map(({ a, b, k }) => [a.id, b.id, k.id]);
      const rest = { key: "all", value: "${[a.id, b.id, k.id]}", duplicates: "group" };
      const { all = [] } = await rowsOf({ ...joining(parts), ...rest }, { left, right });
      assert.deepEqual(all, expected);
    }),
    SEEDED,
  ));

test("the order of the data changes no byte of a table or of its shards", () => {
  const inTwoOrders = items.chain((list) =>
    fc.tuple(fc.constant(list), fc.shuffledSubarray(list, { minLength: list.length })),
  );
  return fc.assert(
    fc.asyncProperty(inTwoOrders, inTwoOrders, tests, async (lefts, rights, parts) => {
      const t = { ...joining(parts), key: "${a.id}/${b.id}/${k.id}", shard: "${b.n}" };
      const bytes = async (order) => {
        const spec = specOf({ left: lefts[order], right: rights[order], tables: { t } });
        return expandedTables((await run(spec, { tables: ["t", "t.shards"] })).result.tables);
      };
      assert.equal(await bytes(1), await bytes(0));
    }),
    { ...SEEDED, numRuns: 25 },
  );
});

test("a join hides no error or warning that nested loops would meet", async () => {
  const recipe = { each: ["a in left", "b in right"], where: "a.id == b.id", key: "${a.id}" };
  // The first iteration is a plain loop, so each fault waits for a later one.
  const dataWith = (last) => ({
    left: [{ id: "1" }, { id: "x" }, last],
    right: [{ id: "1" }, { id: "002" }],
  });
  assert.equal((await errorOf(recipe, dataWith({}))).code, "missing-attribute");
  // 2 and "002" are apart in the index, so only its guard on types brings them together.
  assert.equal((await warningOf(recipe, dataWith({ id: 2 }))).code, "mixed-comparison");
});

// Nested loops would take 36,000,000 iterations, which is past the limit on steps.
for (const [title, recipe] of Object.entries({
  "a join": { each: ["i in range(6000)", "j in range(6000)"], where: "j + 1 == i + 1" },
  "a join through a let, to a child loop": {
    each: ["i in range(6000)", "pair in [for n in range(6000) : {ids = [n]}]", "j in pair.ids"],
    let: { wanted: "${i}" },
    where: "i >= 0 && wanted == j",
  },
  "a search of a list that is built in place": {
    each: "i in range(6000)",
    where: "contains([for n in range(6000) : { id = n }][*].id, i)",
  },
})) {
  test(`${title} takes a linear number of steps`, async () => {
    const rows = await rowsOf({ ...recipe, key: "${i}", value: 0 });
    assert.equal(Object.keys(rows).length, 6000);
  });
}

test("only what is the same in every row is worked out once", async () => {
  const value = [
    "${[for n in range(2) : abs(n)]}",
    "${[for n in range(2) : abs(twice)]}",
    "${grid[*][abs(1)]}",
    "${grid[*][*].id}",
    "${try(grid[5], max(i, 0))}",
  ];
  const grid = [
    [{ id: 1 }, { id: 2 }],
    [{ id: 3 }, { id: 4 }],
  ];
  const recipe = { each: "i in [1, 2]", let: { twice: "${i * 2}" }, value };
  const row = (i) => [
    [0, 1],
    [2 * i, 2 * i],
    [{ id: 2 }, { id: 4 }],
    [
      [1, 2],
      [3, 4],
    ],
    i,
  ];
  assert.deepEqual(await rowsOf(recipe, { grid }), { 1: row(1), 2: row(2) });
});
