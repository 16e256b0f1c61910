// The benchmark: npm run bench -- [--quick | --write] [SECTION...]
// Figures go to stdout, and progress to stderr. With --write they replace those in docs/guides/scale.md.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { availableParallelism, cpus, totalmem } from "node:os";
import { parseArgs } from "node:util";
import { terraformEnvironment } from "../../test/support/terraform.js";
import { readText } from "../project.ts";
import { chart } from "./chart.ts";
import { diffFigures } from "./diff.ts";
import { growthFigures } from "./growth.ts";
import { importFigures } from "./import.ts";
import { networkFigures } from "./network.ts";
import {
  lockFigures,
  measureMemberships,
  membershipFigures,
  membershipLines,
  type Point,
  rowFigures,
  tableFigures,
} from "./plans.ts";
import { scriptFigures } from "./script.ts";
import { treeFigures } from "./tree.ts";

const PAGE = "docs/guides/scale.md";

const { values, positionals } = parseArgs({
  options: { quick: { type: "boolean" }, write: { type: "boolean" } },
  allowPositionals: true,
});
if (values.quick && values.write) throw new Error("the docs take only the figures of a full run");

/** Sizes are in VLANs on each of the rack's ports. */
const { rounds, sizes, rack } = values.quick
  ? { rounds: { script: 11, growth: 1, plan: 1 }, sizes: [32], rack: 128 }
  : {
      rounds: { script: 51, growth: 5, plan: 3 },
      sizes: [16, 32, 64, 128, 512, 1024],
      rack: 2048,
    };

let measuredRack: Point | undefined;
function rackPoint(): Point {
  measuredRack ??= measureMemberships(rack, rounds.plan, true);
  return measuredRack;
}

const SECTIONS: Readonly<Record<string, () => string>> = {
  machine() {
    const version = execFileSync("terraform", ["version"], { env: terraformEnvironment() });
    const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`;
    const tools = `Node ${process.version}, ${/Terraform \S+/.exec(String(version))}`;
    return `${availableParallelism()} cores of ${cpus()[0]?.model}, ${memory}, ${process.platform}, ${tools}.\n`;
  },
  script: () => scriptFigures(rounds.script),
  growth: () => growthFigures(rounds.growth),
  network: () => networkFigures(rounds.growth),
  diff: () => diffFigures(rounds.growth),
  import: () => importFigures(rounds.growth),
  tree: () => treeFigures(rounds.plan),
  plans() {
    const smaller = sizes.map((vlans) => measureMemberships(vlans, rounds.plan, false));
    const points = [...smaller, rackPoint()];
    if (values.write) writeFileSync("docs/guides/scale.svg", chart(membershipLines(points)));
    return membershipFigures(points);
  },
  tables: () => tableFigures(rackPoint()),
  lock: () => lockFigures(values.quick ? 32 : 512, rounds.plan),
  rows: () => rowFigures([128, 2048], rounds.plan + 2),
};

const unknown = positionals.find((name) => !Object.hasOwn(SECTIONS, name));
if (unknown) throw new Error(`no section is named ${unknown}: ${Object.keys(SECTIONS).join(", ")}`);

for (const [name, figuresOf] of Object.entries(SECTIONS)) {
  if (positionals.length > 0 && !positionals.includes(name)) continue;
  const figures = figuresOf();
  console.log(`\n${figures}`);
  if (!values.write) continue;
  const [page, place] = [
    readText(PAGE),
    new RegExp(`(?<=<!-- bench: ${name} -->\n).*?(?=<!-- end -->)`, "s"),
  ];
  if (!place.test(page)) throw new Error(`${PAGE} has no place for ${name}`);
  writeFileSync(
    PAGE,
    page.replace(place, () => `\n${figures}\n`),
  );
}
