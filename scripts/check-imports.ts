// Keeps the imports of src/ pointing one way, and the outside world at its edge.
import { readdirSync } from "node:fs";
import { posix } from "node:path";
import { readText } from "./project.ts";

/** A stage may import only those before it. */
const STAGES = [
  "core",
  "formats",
  "expression",
  "spec",
  "network",
  "platforms",
  "recipes",
  "lint",
  "format1",
  "engine",
  "report",
  "lock",
  "cli",
  "host",
  "main.ts",
];
/** Node's modules that only compute, and so may be used anywhere. */
const PURE = ["node:crypto", "node:path", "node:url", "node:util"];

/** The type `Code` follows from the rules. Only the type checker sees this import. */
const FORWARD_TYPE = "core/diagnostics/code.ts";

const problems: string[] = [];
for (const entry of readdirSync("src", { recursive: true, encoding: "utf8" })) {
  const path = entry.replaceAll("\\", "/");
  if (!path.endsWith(".ts") || path.endsWith(".d.ts")) continue;
  const text = readText(`src/${path}`);
  const stageOf = (file: string): number => STAGES.indexOf(file.split("/")[0] ?? "");
  const isEdge = stageOf(path) >= STAGES.indexOf("host");
  if (stageOf(path) < 0) problems.push(`src/${path} is in no stage`);
  if (!isEdge && /\b(?:process|console)\.\w/.test(text))
    problems.push(`src/${path} uses process or console`);

  for (const [, target = ""] of text.matchAll(/(?:\bfrom |\bimport\()"([^"]+)"/g)) {
    const isLater =
      target.startsWith(".") && stageOf(posix.join(posix.dirname(path), target)) > stageOf(path);
    const isImpure = !isEdge && target.startsWith("node:") && !PURE.includes(target);
    if ((isLater && path !== FORWARD_TYPE) || isImpure)
      problems.push(`src/${path} may not import ${target}`);
  }
}
for (const problem of problems) console.error(problem);
process.exitCode = problems.length > 0 ? 1 : 0;
