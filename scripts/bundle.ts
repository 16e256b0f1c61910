// Builds dist/.
import { chmodSync } from "node:fs";
import { disk } from "../src/host/disk.ts";
import { scriptOf } from "./bundle/script.ts";
import { split } from "./bundle/split.ts";
import { BUNDLED, licences } from "./licences.ts";

const { core, parts, inputs } = await split();

const packages = [
  ...new Set(inputs.flatMap((path) => /node_modules\/([^/]+)/.exec(path)?.[1] ?? [])),
].sort();
if (packages.join() !== BUNDLED.join())
  throw new Error(`scripts/licences.ts must list: ${packages.join(", ")}`);

disk.write("dist/tf-unfold.cjs", scriptOf(core, parts));
chmodSync("dist/tf-unfold.cjs", 0o755);
disk.write("dist/THIRD-PARTY-LICENSES.txt", licences());
