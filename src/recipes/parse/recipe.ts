import type { Span } from "../../core/source.ts";
import type { Value } from "../../core/value.ts";
import type { Expression } from "../../expression/syntax/tree.ts";

/** An expression, and the text in the spec that it was parsed from. */
export interface Code {
  readonly kind: "code";
  readonly expression: Expression;
  readonly text: string;
  readonly at: Span;
}

/** Any value whose strings, keys too, are templates. */
export type Template =
  | Code
  | { readonly kind: "constant"; readonly value: Value }
  | { readonly kind: "list"; readonly items: readonly Template[] }
  | { readonly kind: "map"; readonly entries: readonly (readonly [Code, Template])[] };

export interface Loop {
  readonly keyName: string | undefined;
  readonly valueName: string;
  readonly collection: Code;
}

export interface Let {
  readonly at: Span;
  readonly template: Template;
}

export type Duplicates = "error" | "group" | "allow_equal";

/** One recipe, with every expression parsed. */
export interface Recipe {
  readonly at: Span;
  readonly loops: readonly Loop[];
  readonly lets: ReadonlyMap<string, Let>;
  readonly where: Code | undefined;
  readonly key: Code | undefined;
  readonly separator: string;
  readonly value: Template | undefined;
  readonly defaults: Template | undefined;
  readonly set: Template | undefined;
  readonly shard: Code | undefined;
  /** Every loop and `let` could be read, so a name that is none of them is unknown. */
  readonly hasAllNames: boolean;
}

/** The recipes under one name. */
export interface Definition {
  readonly at: Span;
  readonly recipes: readonly Recipe[];
  readonly duplicates: Duplicates;
  /** Some part has been reported, so it gives no rows. */
  readonly broken: boolean;
}

export function codesIn(template: Template | undefined): Code[] {
  if (!template || template.kind === "constant") return [];
  if (template.kind === "code") return [template];
  return (template.kind === "list" ? template.items : template.entries.flat()).flatMap(codesIn);
}

export function allCodeOf(recipe: Recipe): Code[] {
  return [...recipe.loops.map(({ collection }) => collection), ...bodyOf(recipe)];
}

/** The code of a recipe that sees all of its loops. */
export function bodyOf({ lets, where, key, value, defaults, set, shard }: Recipe): Code[] {
  return [
    ...[...lets.values()].map(({ template }) => template),
    where,
    key,
    value,
    defaults,
    set,
    shard,
  ].flatMap(codesIn);
}
