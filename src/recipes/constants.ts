import { references } from "../expression/references.ts";
import { childrenOf, type Expression, SPLAT_ITEM } from "../expression/syntax.ts";
import { allCodeOf, type Recipe } from "./recipe.ts";
import { loopsUsedBy } from "./uses.ts";

/**
 * The costly parts of a recipe that are the same in every row, such as the list in
 * `contains(hosts[*].name, x)`. Working each out once keeps such a recipe linear.
 */
export function constantsIn(recipe: Recipe): Expression[] {
  const within = (node: Expression, bound: readonly (string | undefined)[]): Expression[] => {
    const isCostly = node.kind === "call" || node.kind === "for" || node.kind === "splat";
    if (isCostly && !usesItem(node) && loopsUsedBy(node, recipe).length === 0)
      if (!references(node).some(({ name }) => bound.includes(name))) return [node];
    return childrenOf(node).flatMap((child) => {
      const binds = node.kind === "for" && child !== node.collection;
      return within(child, binds ? [...bound, node.keyName, node.valueName] : bound);
    });
  };
  return allCodeOf(recipe).flatMap(({ expression }) => within(expression, []));
}

/** Whether it is one of the steps after a splat, which are taken from each item. */
function usesItem(node: Expression): boolean {
  if (node.kind === "name") return node.name === SPLAT_ITEM;
  return node.kind === "splat" ? usesItem(node.target) : childrenOf(node).some(usesItem);
}
