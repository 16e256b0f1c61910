import { readdirSync } from "node:fs";
import { readJson, readText } from "./project.ts";

/** The packages whose code is in the bundle. `bundle.ts` fails if this list is not exact. */
export const BUNDLED: readonly string[] = [
  "ajv",
  "ajv-formats",
  "csv-parse",
  "fast-deep-equal",
  "fast-uri",
  "js-yaml",
  "json-schema-traverse",
  "jsonc-parser",
  "picomatch",
  "re2js",
];

export function licences(): string {
  const sections = BUNDLED.map((name) => {
    const folder = `node_modules/${name}`;
    const { version, license } = readJson<{ version: string; license: string }>(
      `${folder}/package.json`,
    );
    const file = readdirSync(folder)
      .sort()
      .find((entry) => /^licen[cs]e/i.test(entry));
    if (!file) throw new Error(`${name} has no licence file`);
    return `${name} ${version} (${license})\n\n${readText(`${folder}/${file}`).trim()}\n`;
  });
  return ["tf-unfold.cjs holds the code of these packages.\n", ...sections].join(
    `\n${"-".repeat(80)}\n\n`,
  );
}
