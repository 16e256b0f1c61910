// Builds dist/. The script is not minified, so that people can review what they commit.
import { chmodSync, readFileSync, writeFileSync } from "node:fs";
import { build } from "esbuild";
import { BUNDLED, licences } from "./licences.ts";

const SCRIPT = "dist/tf-unfold.cjs";

const { metafile } = await build({
  entryPoints: ["src/main.ts"],
  outfile: SCRIPT,
  bundle: true,
  platform: "node",
  target: "node20",
  // jsonc-parser's `main` is a UMD file, whose imports esbuild cannot follow.
  mainFields: ["module", "main"],
  legalComments: "none",
  banner: {
    js: "#!/usr/bin/env node\n// tf-unfold (MIT), built from src/. For its packages, see THIRD-PARTY-LICENSES.txt.",
  },
  metafile: true,
});

const inputs = Object.keys(metafile.inputs);
const packages = [
  ...new Set(inputs.flatMap((path) => /node_modules\/([^/]+)/.exec(path)?.[1] ?? [])),
].sort();
if (packages.join() !== BUNDLED.join())
  throw new Error(`scripts/licences.ts must list: ${packages.join(", ")}`);
// One such character makes Node decode and hold the whole script as UTF-16, which slows every start.
// esbuild escapes them in strings, but not in regular expressions.
const wide = readFileSync(SCRIPT, "utf8")
  .split("\n")
  .find((line) => /\P{ASCII}/u.test(line));
if (wide) throw new Error(`the bundle must be ASCII, but has: ${wide.trim()}`);

chmodSync(SCRIPT, 0o755);
writeFileSync("dist/THIRD-PARTY-LICENSES.txt", licences());
