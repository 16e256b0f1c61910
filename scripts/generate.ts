// Writes generated/: the code that is made from other files of the project, for src/ to import.
import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { Ajv } from "ajv";
import standalone from "ajv/dist/standalone/index.js";
import { licences } from "./licences.ts";
import { readJson, readText } from "./project.ts";

/** `src/ports/fields.ts` reads these, and can say more about a wrong one than a schema can. */
const READ_ELSEWHERE = [
  "mtu",
  "enabled",
  "absent",
  "portMode",
  "mode",
  "access",
  "trunk",
  "vlans",
  "bool",
];

/** The code that checks a spec and a query. Unless `explains`, it only says whether they fit. */
function validators(explains: boolean): string {
  const read = (path: string): Record<"properties" | "definitions", Record<string, unknown>> =>
    JSON.parse(readText(path), (key, value) =>
      !explains && ["description", "examples"].includes(key) ? undefined : value,
    );
  const spec = read("schema/spec.schema.json");
  for (const name of READ_ELSEWHERE) spec.definitions[name] = true;
  // A definition that is not inlined is a function, which Node compiles only if it is called.
  for (const key of ["tables", "load", "lint"]) {
    spec.definitions[`key.${key}`] = spec.properties[key];
    spec.properties[key] = { $ref: `#/definitions/key.${key}` };
  }
  const ajv = new Ajv({
    allErrors: explains,
    verbose: explains,
    messages: false,
    allowUnionTypes: true,
    strictTypes: false,
    // Counting code units spares the import of ajv's helper. The only length checked is 1.
    unicode: false,
    logger: false,
    code: { source: true, esm: true },
    schemas: { spec, query: read("schema/query.schema.json") },
  });
  return standalone(ajv, { spec: "spec", query: "query" });
}

function vendored(): Record<string, string> {
  const filesIn = (folder: string, to: string, ending: string): [string, string][] =>
    readdirSync(folder, { recursive: true, encoding: "utf8" })
      .map((path) => path.replaceAll("\\", "/"))
      .filter((path) => path.endsWith(ending) && !path.includes(".terraform"))
      .sort()
      .map((path) => [`${to}/${path}`, readText(`${folder}/${path}`)]);
  return Object.fromEntries([
    ["LICENSE", readText("LICENSE")],
    ["THIRD-PARTY-LICENSES.txt", licences()],
    ...filesIn("terraform-examples/modules", "modules", ".tf"),
    ...filesIn("schema", "schema", ".json"),
  ]);
}

const { version } = readJson<{ version: string }>("package.json");
mkdirSync("generated", { recursive: true });
writeFileSync("generated/fits.js", validators(false));
writeFileSync("generated/validators.js", validators(true));
writeFileSync("generated/version.js", `export const VERSION = ${JSON.stringify(version)};\n`);
writeFileSync("generated/vendored.js", `export const VENDORED = ${JSON.stringify(vendored())};\n`);
