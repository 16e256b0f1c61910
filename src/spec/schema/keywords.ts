// JSON Schema ignores a keyword that it does not know, so a misspelt one would check nothing.
import type { Finding } from "../../core/diagnostics/finding.ts";
import { nearMiss, quote } from "../../core/diagnostics/suggest.ts";
import { entriesIn, type Node, oneOrMany } from "../../core/node.ts";

const words = (text: string): string[] => text.trim().split(/\s+/);

/** Keywords whose value maps names to schemas. */
const BY_NAME = words(
  "properties patternProperties dependencies dependentSchemas definitions $defs",
);
/** Keywords whose value is a schema, or a list of them. */
const NESTING = words(`items prefixItems additionalItems unevaluatedItems contains propertyNames
  additionalProperties unevaluatedProperties allOf anyOf oneOf not if then else`);
const CHECKING = [
  ...BY_NAME,
  ...NESTING,
  ...words(`type enum const required dependentRequired pattern format multipleOf uniqueItems $ref
    minimum maximum exclusiveMinimum exclusiveMaximum minLength maxLength minItems maxItems
    minProperties maxProperties minContains maxContains`),
];

export function* misspeltKeywords(schema: Node): Generator<Finding> {
  for (const [name, at] of entriesIn(schema)) {
    const inside = BY_NAME.includes(name)
      ? [...entriesIn(at.value).values()].map(({ value }) => value)
      : NESTING.includes(name)
        ? oneOrMany(at.value)
        : [];
    for (const nested of inside) yield* misspeltKeywords(nested);
    // `note` is one letter from `not`.
    const meant = !CHECKING.includes(name) && name !== "note" && nearMiss(name, CHECKING);
    if (!meant) continue;
    const message = `${quote(name)} is not a keyword of JSON Schema, so it checks nothing`;
    yield { code: "misspelt-field", at, message, hint: `Did you mean ${meant}?` };
  }
}
