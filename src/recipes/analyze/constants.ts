import { references } from "../../expression/syntax/references.ts";
import { boundIn, childrenOf, type Expression } from "../../expression/syntax/tree.ts";
import { allCodeOf, type Comprehension } from "../parse/definitions.ts";
import { loopsUsedBy } from "./uses.ts";

/**
 * The costly parts of a recipe that are the same in every row, such as the list in
 * `contains(hosts[*].name, x)`. Working each out once keeps such a recipe linear.
 */
export function constantsIn(owner: Comprehension): Expression[] {
  const within = (node: Expression, bound: readonly string[]): Expression[] => {
    const isConstant =
      (node.kind === "call" || node.kind === "for" || node.kind === "splat") &&
      loopsUsedBy(node, owner).length === 0 &&
      !references(node).some(({ name }) => bound.includes(name));
    if (isConstant) return [node];
    return childrenOf(node).flatMap((child) => within(child, [...bound, ...boundIn(node, child)]));
  };
  return allCodeOf(owner).flatMap(({ expression }) => within(expression, []));
}
