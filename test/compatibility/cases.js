// A frozen case is a spec with the files that it reads, and what a release gave for it.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { PLATFORM_TABLES } from "../../src/platforms/tables.ts";
import { expandedTables, run } from "../support/engine.js";
import { ROOT } from "../support/scratch.js";

export const FROZEN = join(ROOT, "test/fixtures/frozen");

/** Each file of cases, as `[path, cases]`. */
export function frozenCases() {
  return ["format1", "format2"]
    .filter((format) => existsSync(join(FROZEN, format)))
    .flatMap((format) => readdirSync(join(FROZEN, format)).map((file) => `${format}/${file}`))
    .map((path) => [path, JSON.parse(readFileSync(join(FROZEN, path), "utf8"))]);
}

/** The tables of a case, by default all of them, followed by its views. */
export async function expand({ spec, files, vars, tables, views }) {
  const contents = Object.fromEntries(
    Object.entries(files).map(([path, content]) => [
      path,
      content.base64 === undefined ? content : Buffer.from(content.base64, "base64"),
    ]),
  );
  const ask = (tables) => run(contents[spec], { name: spec, files: contents, vars, tables });
  const { result, diagnostics } = await ask(tables);
  const ofViews = result && views ? (await ask(views)).result.tables : [];
  const text = result && expandedTables([...result.tables, ...ofViews].map(withoutUnset));
  return { diagnostics, text };
}

/** A platform's rows have null for each argument that is not set, and a release may add arguments. */
function withoutUnset(table) {
  if (!PLATFORM_TABLES.some(({ name }) => name === table.name.replace(".shards", ""))) return table;
  const rows = table.rows.map(({ key, shard, value, json }) => ({
    key,
    shard,
    value: new Map([...value].filter(([, argument]) => argument !== null)),
    json: JSON.stringify(JSON.parse(json), (_, argument) => argument ?? undefined),
  }));
  return { ...table, rows };
}
