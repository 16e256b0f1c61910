import type { Severity } from "../../core/diagnostics/code.ts";
import type { Range } from "../../core/diagnostics/fault.ts";
import { spanWithin } from "../../core/diagnostics/span-within.ts";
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

/** Loops, and the code inside them. Recipes and checks are such, and so is a local, with no loops. */
export interface Comprehension {
  readonly at: Span;
  readonly loops: readonly Loop[];
  readonly lets: ReadonlyMap<string, Let>;
  readonly where: Code | undefined;
  /** The code that makes its result. */
  readonly body: readonly Code[];
  /** Every loop and `let` could be read, so a name that is none of them is unknown. */
  readonly hasAllNames: boolean;
}

export interface Recipe extends Comprehension {
  readonly key: Code | undefined;
  readonly separator: string;
  readonly value: Template | undefined;
  readonly defaults: Template | undefined;
  readonly set: Template | undefined;
  readonly shard: Code | undefined;
}

export type Duplicates = "error" | "group" | "allow_equal";

/** What stands under one name in `tables`, `locals` or `checks`. */
export interface Definition<Part extends Comprehension = Comprehension> {
  readonly name: string;
  readonly at: Span;
  /** Only a table can have several. */
  readonly parts: readonly Part[];
  /** False if some of it could not be parsed, which has been reported. */
  readonly isSound: boolean;
}

export interface TableDefinition extends Definition<Recipe> {
  readonly duplicates: Duplicates;
}

export interface LocalDefinition extends Definition {
  readonly parts: readonly [Comprehension];
  readonly template: Template;
}

export interface CheckDefinition extends Definition {
  readonly parts: readonly [Comprehension];
  readonly condition: Code | undefined;
  readonly message: Code | undefined;
  readonly severity: Severity;
}

export interface Definitions {
  readonly tables: ReadonlyMap<string, TableDefinition>;
  readonly locals: ReadonlyMap<string, LocalDefinition>;
  readonly checks: readonly CheckDefinition[];
}

export function allOf({ tables, locals, checks }: Definitions): Definition[] {
  return [...tables.values(), ...locals.values(), ...checks];
}

export function codesIn(template: Template | undefined): Code[] {
  if (!template || template.kind === "constant") return [];
  if (template.kind === "code") return [template];
  return (template.kind === "list" ? template.items : template.entries.flat()).flatMap(codesIn);
}

/** The `key` and `shard` of every recipe, whose text ends up in Terraform's state. */
export function keyCodeOf({ tables }: Definitions): Code[] {
  return [...tables.values()]
    .flatMap(({ parts }) => parts)
    .flatMap(({ key, shard }) => [key, shard].flatMap(codesIn));
}

export function allCodeOf(comprehension: Comprehension): Code[] {
  return [
    ...comprehension.loops.map(({ collection }) => collection),
    ...innerCodeOf(comprehension),
  ];
}

/** The code that sees all of the loops. */
export function innerCodeOf({ lets, where, body }: Comprehension): Code[] {
  return [...[...lets.values()].map(({ template }) => template), where, ...body].flatMap(codesIn);
}

/** Where a part of some code stands in its file. */
export function placeIn({ at, text }: Code, range: Range): Span {
  return spanWithin(at, text, range);
}
