// Writes generated/: the code that is made from other files of the project, for src/ to import.
import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { Ajv } from "ajv";
import standalone from "ajv/dist/standalone/index.js";
import { licences } from "./licences.ts";
import { readJson, readText } from "./project.ts";

/** `src/network` reads these, and can say more about a wrong one than a schema can. */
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
  "text",
  "extra",
  "profile",
  "selector",
  "lacp",
  "address",
  "device",
];
/** It refuses the unknown fields of these too, with a hint for each. */
const CLOSED_ELSEWHERE = [
  "interface",
  "bridge",
  "member",
  "bond",
  "vlanInterface",
  "vlan",
  "portProfile",
];

function specSchema(path: string): object {
  const schema = readJson<{ definitions: Record<string, unknown> }>(path);
  for (const name of READ_ELSEWHERE) schema.definitions[name] = true;
  for (const name of CLOSED_ELSEWHERE)
    schema.definitions[name] = {
      ...(schema.definitions[name] as object),
      additionalProperties: true,
    };
  return schema;
}

/** The code that checks a spec and a query, so that no run needs ajv's compiler for that. */
function validators(): string {
  const schemas = {
    spec1: specSchema("schema/spec.schema.json"),
    spec2: specSchema("schema/spec-2.schema.json"),
    query: readJson<object>("schema/query.schema.json"),
  };
  const ajv = new Ajv({
    allErrors: true,
    verbose: true,
    messages: false,
    inlineRefs: false,
    allowUnionTypes: true,
    strictTypes: false,
    // Counting code units spares the import of ajv's helper. The only length checked is 1.
    unicode: false,
    logger: false,
    code: { source: true, esm: true },
    schemas,
  });
  return standalone(ajv, Object.fromEntries(Object.keys(schemas).map((name) => [name, name])));
}

function vendored(): Record<string, string> {
  const filesIn = (folder: string, to: string, wanted: RegExp): [string, string][] =>
    readdirSync(folder, { recursive: true, encoding: "utf8" })
      .map((path) => path.replaceAll("\\", "/"))
      .filter((path) => wanted.test(path) && !path.includes(".terraform"))
      .sort()
      .map((path) => [`${to}/${path}`, readText(`${folder}/${path}`)]);
  return Object.fromEntries([
    ["LICENSE", readText("LICENSE")],
    ["THIRD-PARTY-LICENSES.txt", licences()],
    ...filesIn("terraform-examples/modules", "modules", /(?:\.tf|\/README\.md)$/),
    ...filesIn("schema", "schema", /\.json$/),
  ]);
}

const { version } = readJson<{ version: string }>("package.json");
mkdirSync("generated", { recursive: true });
writeFileSync("generated/validators.js", validators());
writeFileSync("generated/version.js", `export const VERSION = ${JSON.stringify(version)};\n`);
writeFileSync("generated/vendored.js", `export const VENDORED = ${JSON.stringify(vendored())};\n`);
