import type { Value, ValueMap } from "../core/value.ts";

/** What the formats of a spec do differently in recipes. */
export interface RecipeDialect {
  /** A YAML block that is one `${ }` gives the expression's value, not text with a line break. */
  readonly unwrapsBlocks: boolean;
  /** The code of the error for a CSV column that is missing, and that has a near miss. */
  readonly nearColumnCode: "missing-attribute" | "misspelt-column";
  /** Whether a loop over `path` inside `item` gives no rows, without being evaluated. */
  skipsLoop(item: Value, path: readonly string[]): boolean;
  /** Puts a recipe's `set` on top of a row. `onCopy` hears of the size of each map that is copied. */
  applySet(row: ValueMap, set: ValueMap, onCopy: (size: number) => void): ValueMap;
}

export const RECIPE_DIALECT: RecipeDialect = {
  unwrapsBlocks: true,
  nearColumnCode: "missing-attribute",
  skipsLoop: () => false,
  applySet(row, set, onCopy) {
    onCopy(row.size + set.size);
    const merged = new Map(row);
    for (const [name, value] of set) merged.set(name, value);
    return merged;
  },
};
