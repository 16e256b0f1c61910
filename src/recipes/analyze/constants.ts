import { references } from "../../expression/syntax/references.ts";
import { boundIn, childrenOf, type Expression } from "../../expression/syntax/tree.ts";
import { allCodeOf, type Recipe } from "../parse/recipe.ts";
import { loopsUsedBy } from "./uses.ts";

/**
 * The costly parts of a recipe that are the same in every row, such as the list in
 * `contains(hosts[*].name, x)`. Working each out once keeps such a recipe linear.
 */
export function constantsIn(recipe: Recipe): Expression[] {
  const within = (node: Expression, bound: readonly string[]): Expression[] => {
    const isConstant =
      (node.kind === "call" || node.kind === "for" || node.kind === "splat") &&
      loopsUsedBy(node, recipe).length === 0 &&
      !references(node).some(({ name }) => bound.includes(name));
    if (isConstant) return [node];
    return childrenOf(node).flatMap((child) => within(child, [...bound, ...boundIn(node, child)]));
  };
  return allCodeOf(recipe).flatMap(({ expression }) => within(expression, []));
}
