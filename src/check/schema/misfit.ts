import { query, spec } from "#generated/validators";
import type { Node } from "../../model/node.ts";
import { type Violation, violationsOf } from "./violations.ts";

/** Every way in which `data`, the plain form of `root`, breaks one of the schemas in `schema/`. */
export function explainMisfit(schema: "spec" | "query", data: unknown, root: Node): Violation[] {
  const validate = { spec, query }[schema];
  validate(data);
  return violationsOf(validate.errors ?? [], root, `the ${schema}`);
}
