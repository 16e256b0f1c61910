// Specs of format 2 as people write them, which must stay clean.
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./scratch.js";

export const REALISTIC = join(ROOT, "test/fixtures/realistic");

/** Path -> text. */
export const files = Object.fromEntries(
  readdirSync(REALISTIC, { recursive: true })
    .filter((path) => statSync(join(REALISTIC, path)).isFile())
    .sort()
    .map((path) => [path, readFileSync(join(REALISTIC, path), "utf8")]),
);

/** The files in folders are layers and data. */
export const specs = Object.keys(files).filter((path) => !path.includes("/"));
