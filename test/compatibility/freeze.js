// Adds this version's names and results to fixtures/frozen. It changes nothing that is there.
import { isUtf8 } from "node:buffer";
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join, posix } from "node:path";
import { BLOCK } from "../../scripts/docs/examples.ts";
import { pagesIn } from "../../scripts/docs/pages.ts";
import { FORMAT_2 } from "../../src/engine/format2.ts";
import { sha256 } from "../../src/lock/hashes.ts";
import { run } from "../support/engine.js";
import { writeFiles } from "../support/scratch.js";
import { expand, FROZEN, frozenCases } from "./cases.js";
import { namesNow } from "./names.js";

/** A longer result is frozen as its hash. */
const LONGEST_RESULT = 4000;
const MARKED = /^\s*"?tf-unfold"?: 2\b/m;

function* specsInFolder(folder) {
  const paths = readdirSync(folder, { recursive: true })
    .filter((path) => !path.includes(".terraform") && statSync(join(folder, path)).isFile())
    .sort();
  const files = Object.fromEntries(paths.map((path) => [path, readFileSync(join(folder, path))]));
  for (const spec of paths)
    if (/\.(?:ya?ml|json)$/.test(spec) && MARKED.test(files[spec])) yield { spec, files };
}

function* specsInPage(page) {
  let files = {};
  for (const [, file, , , body] of readFileSync(page, "utf8").matchAll(BLOCK)) {
    if (file) files = { ...files, [file]: Buffer.from(body) };
    if (file && MARKED.test(body)) yield { spec: file, files };
  }
}

/** Undefined for a spec that fails, as some in the docs do on purpose. */
async function caseOf({ spec, files }) {
  const { result, used } = await run(files[spec], { name: spec, files });
  if (!result) return undefined;
  const needed = Object.entries(files)
    .filter(([path]) => path === spec || used.has(posix.resolve("/", path)))
    .map(([path, bytes]) => [
      path,
      isUtf8(bytes) ? bytes.toString() : { base64: bytes.toString("base64") },
    ]);
  const others = FORMAT_2.networkTables.filter(({ platform }) => platform).map(({ name }) => name);
  const tables = result.tables.map(({ name }) => name);
  const views = [];
  for (const name of [...others, ...[...tables, ...others].map((table) => `${table}.shards`)])
    if ((await run(files[spec], { name: spec, files, tables: [name] })).result) views.push(name);

  const request = { spec, files: Object.fromEntries(needed), tables, views };
  const { diagnostics, text } = await expand(request);
  return {
    ...request,
    warnings: [...new Set(diagnostics.map(({ code }) => code))],
    ...(text.length > LONGEST_RESULT ? { sha256: sha256(text) } : { expanded: text }),
  };
}

async function newCases() {
  const identityOf = ({ spec, files }) => JSON.stringify([spec, files]);
  const known = new Set(frozenCases().flatMap(([, cases]) => cases.map(identityOf)));
  const cases = [];
  for (const found of [
    ...["test/fixtures/realistic", "terraform-examples"].flatMap((at) => [...specsInFolder(at)]),
    ...["README.md", ...pagesIn("docs")].flatMap((page) => [...specsInPage(page)]),
  ]) {
    const made = await caseOf(found);
    if (!made || known.has(identityOf(made))) continue;
    known.add(identityOf(made));
    cases.push(made);
  }
  return cases;
}

const { version } = JSON.parse(readFileSync("package.json", "utf8"));
const path = `format2/${version}.json`;
if (existsSync(join(FROZEN, path)))
  throw new Error(`${version} is frozen. Raise the version first.`);

const promised = JSON.parse(readFileSync(join(FROZEN, "promised.json"), "utf8"));
for (const [kind, names] of Object.entries(await namesNow()))
  promised[kind] = [...new Set([...(promised[kind] ?? []), ...names])];
const cases = await newCases();
writeFiles(FROZEN, {
  "promised.json": `${JSON.stringify(promised, null, 2)}\n`,
  [path]: `[\n${cases.map((made) => `  ${JSON.stringify(made)}`).join(",\n")}\n]\n`,
});
console.log(`Froze ${cases.length} specs in ${path}.`);
