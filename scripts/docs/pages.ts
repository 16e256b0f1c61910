import { readdirSync } from "node:fs";
import { dirname } from "node:path";
import { Budget } from "../../src/expression/evaluate/budget.ts";
import { expandSelector } from "../../src/network/selectors/selector.ts";
import { ownFunctions } from "../../src/recipes/run/functions.ts";
import { Origins } from "../../src/recipes/run/origins.ts";
import { readText } from "../project.ts";
import { diagnosticsPage } from "./diagnostics.ts";
import { withFreshOutput } from "./examples.ts";
import { functionsPage } from "./functions.ts";
import { withInputsAndOutputs } from "./module.ts";

/** Every Markdown file below `folders`. */
export function pagesIn(...folders: string[]): string[] {
  return folders.flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: "utf8" })
      .filter((path) => path.endsWith(".md") && !path.includes(".terraform"))
      .sort()
      .map((path) => `${folder}/${path}`),
  );
}

/** What the page at `path` should hold. */
export function freshPage(path: string): string {
  if (path === "docs/reference/diagnostics.md") return withFreshOutput(diagnosticsPage());
  if (path !== "docs/reference/functions.md")
    return withFreshOutput(withInputsAndOutputs(readText(path), dirname(path)));
  const ranges = { grammar: expandSelector, vlanNames: { known: new Map(), get: () => [] } };
  return functionsPage(ownFunctions(ranges, new Origins(new Budget(0))));
}
