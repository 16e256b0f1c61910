import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { eventsOf } from "../../src/formats/yaml/events.ts";
import { fuzzing } from "../support/fuzzing.js";

const LEAVES = [
  ...["a", "", "&x", "&x b", "*x", "!!str", "!!str 1", "a # note", "a\n\n# note", "[]", "{a: [b]}"],
  ...["a\n¶ b\n¶ - c", '"a\n¶ b: c\n¶ - d"', "[a,\n¶ b: c\n¶ ]", "{\n¶ a: b,\n¶ c\n¶}", "\n¶  a"],
  ...["[\n¶ a,\n¶]", "{a: 1,\nb: 2\n}", "'a\n- b\nc: d'"],
  ...["|\n¶  a: b\n\n¶  - c\n¶  # d", "|+\n¶ a\n\n", ">-", "|2\n¶    a\n¶  b"],
];
const KEYS = [
  "k:",
  '"k":',
  "&y k:",
  "!!str k:",
  "*x :",
  "? k\n¶:",
  "? - a\n¶  - b\n¶:",
  "[a]:",
  "? j\n¶k:",
];

/** Each gives the text that follows a `-` or a key, for a parent at `column`. */
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 4, depthSize: "large" },
    fc
      .constantFrom(...LEAVES)
      .map((leaf) => (column) => ` ${leaf.replaceAll("¶", " ".repeat(Math.max(column, 0)))}`),
    tie("block"),
    tie("block"),
  ),
  block: fc
    .tuple(
      fc.boolean(),
      fc.array(fc.tuple(fc.constantFrom(...KEYS), tie("value")), { minLength: 1, maxLength: 3 }),
      fc.constantFrom("\n", "\n", " &z\n", "same column", "same line"),
    )
    .map(([isList, entries, start]) => (parent, isInList) => {
      const column =
        parent +
        (start === "same column" && isList && !isInList && parent >= 0 ? 0 : parent < 0 ? 1 : 2);
      const indent = " ".repeat(column);
      const lines = entries.map(
        ([key, write]) => (isList ? "-" : key.replaceAll("¶", indent)) + write(column, isList),
      );
      const first =
        start === "same line" && isInList ? " " : `${start.endsWith("\n") ? start : "\n"}${indent}`;
      return first + lines.join(`\n${indent}`);
    }),
}));

const stream = fc
  .tuple(
    fc.array(fc.tuple(fc.constantFrom("---", "...\n---", "...\n%YAML 1.2\n---"), value), {
      minLength: 1,
      maxLength: 2,
    }),
    fc.constantFrom("\n", "\r\n", "\r"),
    fc.option(fc.tuple(fc.nat(), fc.constantFrom(" ", "\n", '"', "- ", ": ", "\t", "[")), {
      freq: 2,
    }),
  )
  .map(([documents, lineEnd, typo]) => {
    const text = documents.map(([start, write]) => `${start}${write(-1)}\n`).join("");
    const at = typo ? typo[0] % text.length : 0;
    return (text.slice(0, at) + (typo?.[1] ?? "") + text.slice(at)).replaceAll("\n", lineEnd);
  });

/** A document's event says whether it ends with `...`, which a piece cannot know and nothing reads. */
function outcome(read) {
  try {
    return [...read()].map(({ explicitEnd: _, ...event }) => event);
  } catch (error) {
    assert.equal(error.code, "yaml-syntax", error);
    return "invalid";
  }
}

test("YAML that is parsed in pieces gives the events of the whole, wherever it is cut", () => {
  let valid = 0;
  fc.assert(
    fc.property(stream, fc.integer({ min: 1, max: 40 }), (text, length) => {
      const source = { name: "a.yaml", text, format: "yaml", inline: false };
      const whole = outcome(() => eventsOf(source, Infinity));
      assert.deepEqual(
        outcome(() => eventsOf(source, length)),
        whole,
        text,
      );
      if (whole !== "invalid") valid++;
    }),
    fuzzing(400),
  );
  assert.ok(valid > 80, `only ${valid} texts were valid`);
});

test("an error far into a text is placed on its line, after the events before it", () => {
  const text = `hosts:\n${"  - name: a\n".repeat(100)}  - name: a: b\n${"  - name: a\n".repeat(100)}`;
  const events = eventsOf({ name: "a.yaml", text, format: "yaml", inline: false }, 100);
  assert.equal(events.next().done, false);
  assert.throws(
    () => [...events],
    ({ at }) => text.slice(at.start, at.end) === "a: b",
  );
});
