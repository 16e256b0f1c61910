// Builds dist/.
import { mkdirSync, writeFileSync } from "node:fs";
import { build } from "esbuild";
import { BUNDLED, licences } from "./licences.ts";

const { outputFiles, metafile } = await build({
  entryPoints: ["src/main.ts"],
  bundle: true,
  platform: "node",
  target: "node20",
  format: "cjs",
  mainFields: ["module", "main"],
  minify: true,
  legalComments: "none",
  metafile: true,
  write: false,
  banner: {
    js: "#!/usr/bin/env node\n// tf-unfold (MIT). Generated from src/. Bundled packages: see THIRD-PARTY-LICENSES.txt.",
  },
});

const packages = new Set(
  Object.keys(metafile.inputs).flatMap((path) => /node_modules\/([^/]+)/.exec(path)?.[1] ?? []),
);
if ([...packages].sort().join() !== BUNDLED.join())
  throw new Error(`scripts/licences.ts must list: ${[...packages].sort().join(", ")}`);

mkdirSync("dist", { recursive: true });
writeFileSync("dist/tf-unfold.cjs", outputFiles[0]?.text ?? "", { mode: 0o755 });
writeFileSync("dist/THIRD-PARTY-LICENSES.txt", licences());
