// Patterns against Terraform's own fileset, on generated folder trees.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { test } from "node:test";
import fc from "fast-check";
import { unfold } from "../../src/engine/unfold.ts";
import { disk } from "../../src/host/disk.ts";
import { fuzzing } from "../support/fuzzing.js";
import { scratch } from "../support/scratch.js";
import { needsTerraform, terraformEnvironment } from "../support/terraform.js";

const words = (text) => fc.constantFrom(...text.split(" "));
const joined = (item, maxLength, separator = "") =>
  fc.array(item, { minLength: 1, maxLength }).map((items) => items.join(separator));
const often = (arbitrary, weight) => ({ arbitrary, weight });

const stem = fc.oneof(
  often(words("a b ab A .a a.b"), 3),
  often(joined(words("a b 1 - é e\u0301 Ü 日 😀 [ ] { , * ! ^"), 3), 2),
);
const path = fc
  .tuple(fc.array(stem, { maxLength: 3 }), stem, words(".yaml .yaml .yaml .yml .YAML .yaml/a.yaml"))
  .map(([folders, name, ending]) => [...folders, name + ending].join("/"));
const tree = fc.record({
  paths: fc.array(path, { minLength: 30, maxLength: 50 }),
  links: fc.array(
    fc.record({ at: path, to: fc.nat(), kind: words("file file folder folder none") }),
    {
      maxLength: 3,
    },
  ),
});

const wildcard = words(
  "* * * * ? ** [ab] [^a] [a-z] [é-日] [^é] [\\]\\-] [z-ab] {a,b} {a,} {,*} {*b,?} {[ab],\\,} {a} {}",
);
const token = fc.oneof(often(wildcard, 3), often(words("a b . é 日 \\[ \\* \\a ] , !"), 1));
const folder = fc.oneof(often(words("** ** * * a b . a/.. .a"), 3), often(joined(token, 2), 1));
const pattern = fc
  .tuple(fc.array(folder, { maxLength: 3 }), wildcard, fc.array(token, { maxLength: 2 }))
  .chain(([folders, first, rest]) =>
    words(".yaml .yaml .{yaml,yml} .y*ml * /**").map((ending) =>
      [...folders, first + rest.join("") + ending].join("/"),
    ),
  );

/** Links lead to a folder outside the tree, so that none makes a loop. */
function plant({ paths, links }) {
  const outside = scratch({ "a.yaml": "1", "b/.a.yaml": "1" });
  const root = scratch();
  const place = (name, make) => {
    try {
      mkdirSync(dirname(join(root, name)), { recursive: true });
      make(join(root, name));
    } catch (error) {
      if (!["EEXIST", "EISDIR", "ENOTDIR", "ENOENT"].includes(error.code)) throw error;
    }
  };
  for (const name of paths) place(name, (at) => writeFileSync(at, "1"));
  for (const { at, to, kind } of links) {
    const target = { file: join(root, paths[to % paths.length]), folder: outside, none: "gone" };
    place(kind === "folder" ? at.replace(/\.\w+$/, "") : at, (link) =>
      symlinkSync(target[kind], link),
    );
  }
  return root;
}

/** Real `fileset` for each `[folder, pattern]`: a sorted list, or null if it fails. */
function filesets(calls) {
  const output = execFileSync("terraform", ["console", "-no-color"], {
    cwd: scratch({ "calls.json": JSON.stringify(calls) }),
    env: terraformEnvironment(),
    input:
      'base64encode(jsonencode([for c in jsondecode(file("calls.json")) : try(fileset(c[0], c[1]), null)]))',
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
  return JSON.parse(Buffer.from(JSON.parse(output), "base64")).map((set) => set?.sort() ?? null);
}

/** Loads each of many patterns in each of some trees, and notes which files are read. */
async function loadAll(specOf, trees) {
  const cases = [];
  const samples = fc.sample(
    fc.tuple(tree, fc.array(pattern, { minLength: 40, maxLength: 40 })),
    fuzzing(trees),
  );
  for (const [shape, patterns] of samples) {
    const root = plant(shape);
    for (const typed of patterns) {
      const read = [];
      const files = { ...disk, read: (file) => read.push(file) && disk.read(file) };
      const bytes = Buffer.from(JSON.stringify(specOf(typed)));
      const outcome = await unfold({ inputs: [{ name: join(root, "spec.json"), bytes }] }, files);
      cases.push({ root, typed, read, ...outcome });
    }
  }
  return cases;
}

const inside = (folder, paths) =>
  [...new Set(paths.map((file) => relative(folder, file).normalize()))].sort();

test("a pattern loads exactly the files that fileset finds", needsTerraform, async (t) => {
  const specOf = (file) => ({
    "tf-unfold": 2,
    load: { all: { file, optional: true, delimiter: ";" } },
  });
  const cases = await loadAll(specOf, 10);
  const answers = filesets(cases.map(({ root, typed }) => [root, typed]));
  let compared = 0;
  for (const [index, { root, typed, read, globs, diagnostics }] of cases.entries()) {
    const [error] = diagnostics.filter(({ code }) => /unreadable-file|invalid-path/.test(code));
    const expected = answers[index];
    assert.equal(error !== undefined, expected === null, `${typed}: ${error?.message}`);
    if (error) continue;
    const [{ folder, matches }] = globs;
    const found = matches().map((match) => join(folder, match));
    assert.deepEqual(inside(root, found), expected, typed);
    // Two files with one key are an error, after which neither is read.
    if (!diagnostics.some(({ code }) => code === "load-conflict"))
      assert.deepEqual(inside(root, read), expected, typed);
    if (expected.length > 0) compared++;
  }
  t.diagnostic(`${cases.length} patterns, of which ${compared} found files`);
  assert.ok(compared > cases.length / 4);
});

test("for format 1, fileset finds at least what is loaded", needsTerraform, async (t) => {
  const all = await loadAll((file) => ({ load: { all: file }, tables: {} }), 5);
  const cases = all.filter(({ read, globs }) => read.length > 0 && globs.length > 0);
  const answers = filesets(cases.map(({ globs: [glob] }) => [glob.folder, glob.pattern]));
  for (const [index, { typed, read, globs }] of cases.entries()) {
    const [glob] = globs;
    if (answers[index] === null) {
      assert.throws(() => glob.matches(), { code: "unreadable-file" });
      continue;
    }
    assert.deepEqual(glob.matches(), answers[index], typed);
    const seen = answers[index].filter((file) => !(glob.skipsHidden && /(^|\/)\./.test(file)));
    const missed = inside(glob.folder, read).filter((file) => !seen.includes(file));
    assert.deepEqual(missed, [], `${typed} as ${glob.pattern}`);
  }
  t.diagnostic(`${cases.length} patterns found files`);
  assert.ok(cases.length > all.length / 5);
});
