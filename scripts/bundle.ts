// Builds dist/.
import { chmodSync } from "node:fs";
import { build } from "esbuild";
import { disk } from "../src/host/disk.ts";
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

disk.write("dist/tf-unfold.cjs", outputFiles[0]?.text ?? "");
chmodSync("dist/tf-unfold.cjs", 0o755);
disk.write("dist/THIRD-PARTY-LICENSES.txt", licences());
