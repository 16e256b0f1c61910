// The way in to recipes and expressions, which a spec without `tables` never loads.

import { groupBy } from "../core/collections.ts";
import type { Report } from "../core/diagnostics/report.ts";
import { entriesIn, type Node } from "../core/node.ts";
import { sortedEntries } from "../core/order.ts";
import type { Table } from "../core/table.ts";
import { wordsIn } from "./analyze/overrides.ts";
import { outerUses } from "./analyze/uses.ts";
import { parseTables } from "./parse/parse-tables.ts";
import { allCodeOf } from "./parse/recipe.ts";
import { recipeTables, type Surroundings } from "./tables.ts";

export interface Recipes {
  /** Whether a recipe reads `name`, or `name.attribute`. One that cannot be parsed may read anything. */
  reads(name: string, attribute?: string): boolean;
  /** Whether any expression has `word` as a name, an attribute, a key or a string. */
  mentions(word: string): boolean;
  tables(surroundings: Surroundings): Map<string, Table>;
}

/** Parses the value of a spec's `tables` key. */
export function parseRecipes(tables: Node, report: Report): Recipes {
  const definitions = parseTables(new Map(sortedEntries(entriesIn(tables))), report);
  const all = [...definitions.values()];
  const uses = groupBy(
    all.flatMap(({ recipes }) => recipes.flatMap(outerUses)),
    ({ name }) => name,
  );
  const isUnknown = tables.kind === "fault" || all.some(({ broken }) => broken);
  const codes = all.flatMap(({ recipes }) => recipes.flatMap(allCodeOf));
  const words = new Set(codes.flatMap(({ expression }) => wordsIn(expression)));
  return {
    mentions: (word) => words.has(word),
    reads: (name, attribute) =>
      isUnknown ||
      (uses.get(name) ?? []).some(
        (use) => !attribute || !use.attribute || use.attribute === attribute,
      ),
    tables: (surroundings) => recipeTables(definitions, surroundings, report),
  };
}
