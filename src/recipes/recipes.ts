// The way in to tables, locals and checks, which a spec without them never loads.

import type { Report } from "../core/diagnostics/report.ts";
import type { Entries } from "../core/node.ts";
import { mayRead, outerUses } from "./analyze/uses.ts";
import { fieldsIn, wordsIn } from "./analyze/words.ts";
import type { RecipeDialect } from "./dialect.ts";
import { allCodeOf, allOf, type Comprehension, type Definitions } from "./parse/definitions.ts";
import { parseDefinitions } from "./parse/parse-definitions.ts";
import { type Environment, type Prepared, prepare } from "./run/prepare.ts";
import type { Inspector } from "./run/trace.ts";

export interface Recipes extends Definitions {
  /** Every recipe, local and check. */
  readonly all: readonly Comprehension[];
  /** Whether any code reads `name`, or `name.attribute`. Code that cannot be parsed may read anything. */
  reads(name: string, attribute?: string): boolean;
  /** Whether any code reads a field of this name, from whatever map. */
  readsField(name: string): boolean;
  /** Whether any code has `word` as a name, an attribute, a key or a string. */
  mentions(word: string): boolean;
  prepare(environment: Environment, inspect: Inspector, report: Report): Prepared;
}

export function parseRecipes(merged: Entries, dialect: RecipeDialect, report: Report): Recipes {
  const definitions = parseDefinitions(merged, { dialect, report });
  const all = allOf(definitions).flatMap(({ parts }) => parts);
  const uses = all.flatMap(outerUses);
  const expressions = all.flatMap(allCodeOf).map(({ expression }) => expression);
  const words = new Set(expressions.flatMap(wordsIn));
  const fields = new Set(expressions.flatMap(fieldsIn));
  const isUnknown =
    merged.get("tables")?.value.kind === "fault" || allOf(definitions).some((one) => !one.isSound);
  return {
    ...definitions,
    all,
    reads: (name, attribute) => isUnknown || mayRead(uses, name, attribute),
    readsField: (name) => fields.has(name),
    mentions: (word) => words.has(word),
    prepare: (environment, inspect, stage) =>
      prepare(definitions, dialect, environment, inspect, stage),
  };
}
