// Runs every test, or those whose path contains one of the arguments.
//
// `node --test` starts a process for each file, and loading the source takes longer than most files'
// tests do. So the files are run in batches, as many at a time as there are cores.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync } from "node:fs";
import { availableParallelism } from "node:os";
import { text } from "node:stream/consumers";

const BATCHES_A_CORE = 4;

const wanted = process.argv.slice(2);
const files = readdirSync("test", { recursive: true, encoding: "utf8" })
  .map((path) => `test/${path.replaceAll("\\", "/")}`)
  .filter(
    (path) =>
      path.endsWith(".test.js") &&
      (wanted.length === 0 || wanted.some((part) => path.includes(part))),
  )
  .sort();
if (files.length === 0) throw new Error(`no test's path contains ${wanted.join(" or ")}`);

const count = Math.min(files.length, BATCHES_A_CORE * availableParallelism());
const batches = Array.from({ length: count }, (_, i) => files.filter((_, j) => j % count === i));
const failed: string[] = [];

// It slows the start of every Node process, and no test uses the network.
const { NODE_EXTRA_CA_CERTS: _, ...env } = process.env;

async function runBatches(): Promise<void> {
  for (let batch = batches.shift(); batch; batch = batches.shift()) {
    const args = ["--import", "tsx", "--test-reporter=spec", "test/support/batch.js", ...batch];
    const child = spawn(process.execPath, args, { env, stdio: ["ignore", "pipe", "inherit"] });
    const [output, [status]] = await Promise.all([text(child.stdout), once(child, "exit")]);
    process.stdout.write(output);
    if (status !== 0) failed.push(output.slice(output.lastIndexOf("ℹ tests")) || batch.join(" "));
  }
}

await Promise.all(Array.from({ length: availableParallelism() }, runBatches));
console.log(
  failed.length > 0 ? `\nFAILED\n\n${failed.join("\n")}` : `\n${files.length} files passed.`,
);
process.exitCode = failed.length > 0 ? 1 : 0;
