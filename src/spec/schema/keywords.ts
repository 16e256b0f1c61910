// JSON Schema ignores a keyword that it does not know, so a misspelt one would check nothing.
import type { Finding } from "../../core/diagnostics/finding.ts";
import { nearMiss } from "../../core/diagnostics/suggest.ts";
import { entriesIn, type Node } from "../../core/node.ts";
import { quote } from "../../core/wording.ts";
import { BY_NAME, subschemas } from "./subschemas.ts";

const words = (text: string): string[] => text.trim().split(/\s+/);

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

export function* misspeltKeywords(root: Node): Generator<Finding> {
  const schemas = subschemas(root, (name) => BY_NAME.includes(name) || NESTING.includes(name));
  for (const [name, at] of [...schemas].flatMap((schema) => [...entriesIn(schema)])) {
    // `note` is one letter from `not`.
    const meant = !CHECKING.includes(name) && name !== "note" && nearMiss(name, CHECKING);
    if (!meant) continue;
    const message = `${quote(name)} is not a keyword of JSON Schema, so it checks nothing`;
    yield { code: "misspelt-field", at, message, hint: `Did you mean ${meant}?` };
  }
}
