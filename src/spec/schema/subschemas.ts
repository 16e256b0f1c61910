import { entriesIn, type Node, oneOrMany } from "../../core/node.ts";

/** Keywords whose value maps names to schemas. */
export const BY_NAME: readonly string[] = [
  "properties",
  "patternProperties",
  "dependencies",
  "dependentSchemas",
  "definitions",
  "$defs",
];

/** Keywords whose value is data. Any other may contain a schema, since a `$ref` can point into it. */
export const DATA_KEYWORDS: readonly string[] = ["const", "enum", "default", "examples"];

/** `schema` and every schema inside it, by way of the keywords that pass `isEntered`. */
export function* subschemas(
  schema: Node,
  isEntered = (keyword: string): boolean => !DATA_KEYWORDS.includes(keyword),
): Generator<Node> {
  yield schema;
  for (const [keyword, { value }] of entriesIn(schema)) {
    if (!isEntered(keyword)) continue;
    const inside = BY_NAME.includes(keyword)
      ? [...entriesIn(value).values()].map((entry) => entry.value)
      : oneOrMany(value);
    for (const nested of inside) if (nested.kind === "map") yield* subschemas(nested, isEntered);
  }
}
