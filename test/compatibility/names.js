// Every name that users can write against, by kind.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { load } from "js-yaml";
import { COMMANDS } from "../../src/cli/commands/index.ts";
import { FORMAT_2 } from "../../src/engine/format2.ts";
import { ALL_RULES } from "../../src/engine/rules.ts";
import { PLATFORMS } from "../../src/platforms/registry.ts";
import { ROOT } from "../support/scratch.js";

const read = (...path) => readFileSync(join(ROOT, ...path), "utf8");
const fieldsOf = (schema) => Object.keys(schema.properties ?? {});

export async function namesNow() {
  const [spec, spec2, query] = ["spec", "spec-2", "query"].map((name) =>
    JSON.parse(read(`schema/${name}.schema.json`)),
  );
  const names = {
    "query keys": fieldsOf(query),
    "spec keys": fieldsOf(spec),
    "recipe fields": fieldsOf(spec.definitions.recipe),
    "load options": fieldsOf(spec.definitions.load),
    "format 2 keys": fieldsOf(spec2),
    "format 2 fields": Object.entries(spec2.definitions).flatMap(([name, definition]) =>
      fieldsOf(definition).map((field) => `${name}.${field}`),
    ),
    tables: FORMAT_2.networkTables.map(({ name }) => name),
    functions: read("docs/reference/functions.md").match(/(?<=^### )\w+/gm),
    codes: ALL_RULES.map(({ code }) => code),
    "action inputs": Object.keys(load(read("action.yml")).inputs),
    hooks: read(".pre-commit-hooks.yaml").match(/(?<=^- id: ).+/gm),
  };
  for (const [name, entry] of COMMANDS) {
    names[`command ${name}`] = Object.entries((await entry.load()).command.flags).flatMap(
      ([flag, { choices }]) => choices?.map((choice) => `--${flag} ${choice}`) ?? `--${flag}`,
    );
  }
  // The module `query` is only for the other modules to call.
  const modules = "terraform-examples/modules";
  for (const name of readdirSync(join(ROOT, modules)).filter((name) => name !== "query")) {
    names[`module ${name}`] = readdirSync(join(ROOT, modules, name))
      .filter((file) => file.endsWith(".tf"))
      .flatMap((file) => read(modules, name, file).match(/^(?:variable|output) "\w+"/gm) ?? [])
      .map((block) => block.replaceAll('"', ""));
  }
  for (const { resourceTypes } of PLATFORMS.values())
    for (const [name, type] of Object.entries(resourceTypes))
      names[`arguments of ${name}`] = Object.keys(type.arguments);
  return names;
}
