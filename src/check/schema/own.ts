import { query, spec } from "#generated/fits";
import type { Node } from "../../model/node.ts";
import { toPlain } from "./plain.ts";
import type { Violation } from "./violations.ts";

/** Checks `root` against one of the schemas in `schema/`. Only a misfit loads the code to say why. */
export async function ownViolations(schema: "spec" | "query", root: Node): Promise<Violation[]> {
  const data = toPlain(root);
  if ({ spec, query }[schema](data)) return [];
  return (await import("./misfit.ts")).explainMisfit(schema, data, root);
}
