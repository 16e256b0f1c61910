// Runs every test, or those whose path holds one of the arguments. Node 20 has no glob for that.
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { availableParallelism } from "node:os";

const wanted = process.argv.slice(2);
const files = readdirSync("test", { recursive: true, encoding: "utf8" })
  .map((path) => `test/${path}`)
  .filter(
    (path) =>
      path.endsWith(".test.js") &&
      (wanted.length === 0 || wanted.some((part) => path.includes(part))),
  )
  .sort();
if (files.length === 0) throw new Error(`no test's path holds ${wanted.join(" or ")}`);

// It slows the start of every Node process, and no test uses the network.
const { NODE_EXTRA_CA_CERTS: _, ...env } = process.env;
const options = [
  "--import",
  "tsx",
  "--test",
  "--test-reporter=spec",
  `--test-concurrency=${availableParallelism()}`,
];
process.exitCode =
  spawnSync(process.execPath, [...options, ...files], { stdio: "inherit", env }).status ?? 1;
