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

function validators(): string {
  const spec = readJson<{ definitions: Record<string, unknown> }>("schema/spec.schema.json");
  for (const name of READ_ELSEWHERE) spec.definitions[name] = true;
  const ajv = new Ajv({
    allErrors: true,
    verbose: true,
    messages: false,
    allowUnionTypes: true,
    strictTypes: false,
    // Counting code units spares the import of ajv's helper. The only length checked is 1.
    unicode: false,
    logger: false,
    code: { source: true, esm: true },
    schemas: { spec, query: readJson("schema/query.schema.json") },
  });
  return standalone(ajv, { validateSpec: "spec", validateQuery: "query" });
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
writeFileSync("generated/validators.js", validators());
writeFileSync("generated/version.js", `export const VERSION = ${JSON.stringify(version)};\n`);
writeFileSync("generated/vendored.js", `export const VENDORED = ${JSON.stringify(vendored())};\n`);
