import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, rmSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { BUNDLE, cli } from "../support/cli.js";
import { ROOT, scratch, writeFiles } from "../support/scratch.js";

const MANIFEST = "tf-unfold.vendored.json";

const vendor = (cwd, folder = ".") => cli(["vendor", folder], { cwd });

/** Path -> text, for each file below `folder`. */
function contents(folder) {
  const paths = readdirSync(folder, { recursive: true }).filter((path) =>
    statSync(join(folder, path), { throwIfNoEntry: false })?.isFile(),
  );
  return Object.fromEntries(paths.map((path) => [path, readFileSync(join(folder, path), "utf8")]));
}

function vendored(files) {
  const folder = scratch(files);
  const { status, stderr } = vendor(folder);
  assert.equal(status, 0, stderr);
  return folder;
}

/** A folder as an older release left it, with `files` as its own. */
function older(files) {
  const hash = (text) => createHash("sha256").update(text).digest("hex");
  const sha256 = Object.fromEntries(
    Object.entries(files).map(([path, text]) => [path, [hash(text)]]),
  );
  return { ...files, [MANIFEST]: JSON.stringify({ version: "0.1.0", sha256 }) };
}

function assertRefused(folder, message) {
  const before = contents(folder);
  const { status, stdout, stderr } = vendor(folder);
  assert.deepEqual([status, stdout], [2, ""]);
  assert.match(stderr, message);
  assert.match(stderr, /Nothing has been changed/);
  assert.deepEqual(contents(folder), before);
}

const FRESH = contents(vendored());

test("it writes the script, modules, schemas and licences of the project", () => {
  const { [MANIFEST]: manifest, ...written } = FRESH;
  const below = (from, to, ending) =>
    Object.entries(contents(join(ROOT, from)))
      .filter(([path]) => path.endsWith(ending))
      .map(([path, text]) => [join(to, path), text]);
  const expected = Object.fromEntries([
    ["LICENSE", readFileSync(join(ROOT, "LICENSE"), "utf8")],
    ...below("dist", ".", ""),
    ...below("schema", "schema", ".json"),
    ...below("terraform-examples/modules", "modules", ".tf"),
    ...below("terraform-examples/modules", "modules", "README.md"),
  ]);
  assert.deepEqual(Object.keys(written).sort(), Object.keys(expected).sort());
  for (const path of Object.keys(expected)) assert.ok(written[path] === expected[path], path);
  assert.deepEqual(Object.keys(JSON.parse(manifest).sha256).sort(), Object.keys(written).sort());
});

test("the licences name the bundled packages", () => {
  for (const name of ["ajv", "csv-parse", "jsonc-parser", "js-yaml"]) {
    assert.match(FRESH["THIRD-PARTY-LICENSES.txt"], new RegExp(`^${name}\\b`, "m"));
  }
});

test("the vendored script vendors itself again, into its own folder or a new one", () => {
  const folder = vendored();
  const other = join(scratch(), "new/with a space");
  for (const target of [folder, other]) {
    const { status } = spawnSync(process.execPath, [
      join(folder, "tf-unfold.cjs"),
      "vendor",
      target,
    ]);
    assert.equal(status, 0);
    assert.deepEqual(contents(target), FRESH);
  }
});

test("an upgrade replaces and removes its own files, and keeps all others", () => {
  const own = {
    "tf-unfold.cjs": "old",
    "modules/ports/main.tf": "old",
    "modules/ports/gone.tf": "old",
  };
  const kept = { "notes.md": "mine", "modules/ports/mine.tf": "mine", "edited.txt": "edited" };
  const folder = vendored({ ...older({ ...own, "edited.txt": "old" }), ...kept });
  assert.deepEqual(contents(folder), { ...FRESH, ...kept });
});

test("it restores a missing file, and takes CRLF for no edit", () => {
  const folder = vendored();
  rmSync(join(folder, "modules/table"), { recursive: true });
  writeFiles(folder, { LICENSE: FRESH.LICENSE.replaceAll("\n", "\r\n") });
  assert.equal(vendor(folder).status, 0);
  assert.deepEqual(contents(folder), FRESH);
});

test("it overwrites no file of another's", () => {
  assertRefused(scratch({ LICENSE: "mine", "modules/ports/main.tf": "mine" }), /LICENSE.*main\.tf/);
});

test("it overwrites no file that has been edited", () => {
  const folder = vendored();
  writeFiles(folder, { "modules/flatten/main.tf": "# edited" });
  assertRefused(folder, /flatten.main\.tf/);
});

test("it leaves no edited Terraform file of an older version inside a module", () => {
  const path = "modules/ports/script.tf";
  assertRefused(scratch({ ...older({ [path]: "old" }), [path]: "edited" }), /ports.script\.tf/);
});

test("it writes nothing if a file stands where it needs a folder, or the reverse", () => {
  assertRefused(scratch({ schema: "mine" }), /schema/);
  assertRefused(scratch({ "LICENSE/mine": "mine" }), /LICENSE/);
});

test("it writes nothing if its list of files is damaged", () => {
  for (const text of ["<<<<<<< HEAD", "{}", "null"]) {
    assertRefused(scratch({ [MANIFEST]: text }), /is not a list of vendored files/);
  }
});

test("it deletes nothing outside its folder, whatever its list says", () => {
  const parent = scratch({ "outside.txt": "mine" });
  writeFiles(join(parent, "inner"), older({ "../outside.txt": "mine" }));
  assert.equal(vendor(parent, "inner").status, 0);
  assert.ok(existsSync(join(parent, "outside.txt")));
});

test("it finds itself through a symbolic link, as npm installs it", () => {
  const folder = scratch();
  symlinkSync(BUNDLE, join(folder, "tf-unfold"));
  const { status } = spawnSync(process.execPath, ["tf-unfold", "vendor", "out"], { cwd: folder });
  assert.equal(status, 0);
  assert.deepEqual(contents(join(folder, "out")), FRESH);
});

test("an empty DIR writes nothing", () => {
  const { status, stderr, cwd } = cli(["vendor", ""]);
  assert.deepEqual([status, readdirSync(cwd)], [2, []]);
  assert.match(stderr, /DIR is empty/);
});
