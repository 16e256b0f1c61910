import type { ValidateFunction } from "ajv";
import type { Node } from "../../core/node.ts";
import { toPlain } from "./plain.ts";
import { type Violation, violationsOf } from "./violations.ts";

/** Checks `root`, which messages call `name`, against one of the schemas in `schema/`. */
export function ownViolations(validate: ValidateFunction, root: Node, name: string): Violation[] {
  return validate(toPlain(root)) ? [] : violationsOf(validate.errors ?? [], root, name);
}
