// In format 2 a typo or a wrong indent is either reported, or loses no row.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import fc from "fast-check";
import { run } from "../support/engine.js";
import { fuzzing } from "../support/fuzzing.js";
import { files, specs } from "../support/realistic.js";

const OWN_WORDS = new Set();
JSON.parse(readFileSync("schema/spec-2.schema.json", "utf8"), (key, value) => {
  if (key === "properties") for (const word of Object.keys(value)) OWN_WORDS.add(word);
  return value;
});

/** The keys that are no names of the user's own: the format's, and what a recipe needs of data. */
function keysIn(text) {
  const outsideTry = text.replace(/(?:try|lookup)\(.*/g, "");
  const needed = new Set(outsideTry.match(/(?<=[a-z]\.| in )[a-z_]+/g));
  const dataStart = text.search(/^data:/m);
  const dataEnd =
    dataStart < 0 ? -1 : dataStart + /^.*\n(?: .*\n)*/.exec(text.slice(dataStart))[0].length;
  return [...text.matchAll(/(?<=^|[\s{"])[\w-]+(?="?:(?:\s|$))/gm)].filter(({ 0: word, index }) =>
    index > dataStart && index < dataEnd
      ? needed.has(word) && !text.includes(`\${${word}`)
      : OWN_WORDS.has(word),
  );
}

async function rowKeys(name, text) {
  const { result, diagnostics } = await run(text, { name, files });
  if (diagnostics.length > 0) return undefined;
  return result.tables.flatMap((table) => table.rows.map(({ key }) => `${table.name} ${key}`));
}

const KEYS = new Map();
for (const name of specs) KEYS.set(name, await rowKeys(name, files[name]));

/** The parts of a spec's row keys, such as a bridge that is named `bridge`. */
const namesIn = (name) => new Set(KEYS.get(name).flatMap((key) => key.split(/[ /]/).slice(1)));

async function assertNothingLost(name, changed) {
  const after = await rowKeys(name, changed);
  if (!after) return;
  const kept = new Set(after);
  const lost = KEYS.get(name).filter((key) => !kept.has(key));
  assert.deepEqual(lost, [], `${name}:\n${changed}`);
}

const TYPOS = [
  (word, i) => word.slice(0, i) + word.slice(i + 1),
  (word, i) => word.slice(0, i) + word[i] + word.slice(i),
  (word, i) => word.slice(0, i) + word.slice(i + 1, i + 2) + word[i] + word.slice(i + 2),
  (word, i) => `${word.slice(0, i)}x${word.slice(i + 1)}`,
  (word, i) => word.slice(0, i) + word[i].toUpperCase() + word.slice(i + 1),
];

test("a typo in a key", async () => {
  const places = specs.flatMap((name) =>
    keysIn(files[name])
      .filter(([word]) => !namesIn(name).has(word))
      .map((match) => [name, match]),
  );
  const holds = ([name, { 0: word, index }], typo, at) => {
    const text = files[name];
    const typed = typo(word, at % word.length);
    return assertNothingLost(name, text.slice(0, index) + typed + text.slice(index + word.length));
  };
  await fc.assert(
    fc.asyncProperty(
      fc.noBias(fc.constantFrom(...places)),
      fc.constantFrom(...TYPOS),
      fc.nat(),
      holds,
    ),
    fuzzing(400),
  );
});

test("a line that is indented wrongly", async () => {
  const places = specs
    .filter((name) => name.endsWith(".yaml"))
    .flatMap((name) => {
      const text = files[name];
      const keys = new Set(keysIn(text).map(({ index }) => index));
      const isChecked = ({ 0: indent, index }) =>
        keys.has(index + indent.length) ||
        !/^data:/.test(
          text
            .slice(0, index + 1)
            .match(/^\S.*/gm)
            ?.at(-1) ?? "",
        );
      return [...text.matchAll(/^ *(?=\S)/gm)].filter(isChecked).map((match) => [name, match]);
    });
  const holds = ([name, { 0: indent, index }], shift) => {
    const text = files[name];
    const spaces = " ".repeat(Math.max(indent.length + shift, 0));
    return assertNothingLost(
      name,
      text.slice(0, index) + spaces + text.slice(index + indent.length),
    );
  };
  await fc.assert(
    fc.asyncProperty(
      fc.noBias(fc.constantFrom(...places)),
      fc.constantFrom(-4, -2, -1, 1, 2, 4),
      holds,
    ),
    fuzzing(400),
  );
});
