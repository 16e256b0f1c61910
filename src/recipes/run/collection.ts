import { Fault } from "../../core/diagnostics/fault.ts";
import { suggest } from "../../core/diagnostics/suggest.ts";
import { isMap, isScalar } from "../../core/value.ts";
import { quote } from "../../core/wording.ts";
import { describe, failure } from "../../expression/evaluate/failure.ts";
import { type ChildLoop, follow, textOfPath } from "../analyze/paths.ts";
import type { Loop } from "../parse/definitions.ts";
import { evaluateCode, faultIn } from "./evaluate-code.ts";
import type { Collection, Iteration } from "./iteration.ts";

/** What a loop goes over. A loop over null has no iterations. */
export function collectionOf(loop: Loop, scope: Iteration): Collection | null {
  const value = evaluateCode(loop.collection, scope);
  if (value === null || !isScalar(value)) return value;
  const hint =
    typeof value === "string"
      ? 'Make a list of it with split(",", ...), ports(...) or vlans(...), or write [value].'
      : "To count, loop over range(n). For one value, write [value].";
  const message = `a loop needs a list or map, but this is ${describe(value)}`;
  throw faultIn(loop.collection, failure(message, hint));
}

/** Whether a child loop is to run. Throws if its parent's item lacks the collection. */
export function hasChildren(child: ChildLoop, scope: Iteration): boolean {
  const item = scope.get(child.root) ?? null;
  if (scope.run.dialect.skipsLoop(item, child.keys)) return false;
  const { missing, value } = follow(item, child.keys);
  if (missing === undefined) return true;
  const hint = (): string => {
    const meant = isMap(value) && suggest(missing, value.keys());
    const optional = `If it is optional, loop over try(${textOfPath(child)}, {}).`;
    return meant
      ? `The item has ${quote(meant)}, so one of the two may be a typo. ${optional}`
      : optional;
  };
  const message = `this loop reads ${quote(missing)}, which not every ${child.root} has`;
  throw faultIn(child.loop.collection, new Fault("missing-collection", message, hint));
}
