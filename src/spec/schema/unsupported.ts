// What ajv would check wrongly is refused by name, since invalid data would pass in silence.
import type { Finding } from "../../core/diagnostics/finding.ts";
import { type Entry, entriesIn, type Node, scalarIn, stringIn } from "../../core/node.ts";
import { subschemas } from "./subschemas.ts";

/** Keywords whose schemas apply to the same value as the schema that has them. */
const IN_PLACE = ["allOf", "anyOf", "oneOf", "if", "then", "else", "dependentSchemas"];
const REFERENCES = ["$ref", "$dynamicRef", "$recursiveRef"];

/** `roots` are the files of one schema. */
export function* unsupportedKeywords(roots: readonly Node[]): Generator<Finding> {
  const schemas = roots.flatMap((root) => [...subschemas(root)].map((node) => ({ root, node })));
  const all = (keyword: string): Entry[] =>
    schemas.flatMap(({ node }) => entriesIn(node).get(keyword) ?? []);

  // With one anchor to choose from, these are a plain $ref.
  for (const at of all("$dynamicRef")) {
    const name = stringIn(at.value)?.split("#")[1];
    const anchors = all("$dynamicAnchor").filter(({ value }) => stringIn(value) === name);
    if (anchors.length > 1) yield overriddenAnchor("$dynamicRef", at);
  }
  if (all("$recursiveAnchor").filter(({ value }) => scalarIn(value) === true).length > 1)
    for (const at of all("$recursiveRef")) yield overriddenAnchor("$recursiveRef", at);

  if (all("contains").length === 0) return;
  for (const { root, node } of schemas) {
    const at = entriesIn(node).get("unevaluatedItems");
    if (!at || scalarIn(at.value) === true || !mayReachContains(node, root, new Set())) continue;
    yield {
      code: "invalid-schema",
      at,
      message: "unevaluatedItems cannot be checked together with contains",
      hint: "Say what the other items may be with items, and keep contains.",
    };
  }
}

function overriddenAnchor(keyword: string, at: Entry): Finding {
  return {
    code: "invalid-schema",
    at,
    message: `${keyword} cannot be checked where it has several anchors to choose from`,
    hint: "Replace it with a $ref to the schema that is meant.",
  };
}

/** A reference that is more than a pointer into the same file may lead anywhere. */
function mayReachContains(schema: Node, root: Node, seen: Set<Node>): boolean {
  if (seen.has(schema)) return false;
  seen.add(schema);
  return [...subschemas(schema, (keyword) => IN_PLACE.includes(keyword))].some((part) =>
    [...entriesIn(part)].some(([keyword, { value }]) => {
      if (!REFERENCES.includes(keyword)) return keyword === "contains";
      const target = pointedAt(stringIn(value) ?? "", root);
      return !target || mayReachContains(target, root, seen);
    }),
  );
}

function pointedAt(reference: string, root: Node): Node | undefined {
  const [start, ...keys] = reference.split("/");
  if (start !== "#") return undefined;
  return keys.reduce<Node | undefined>((node, key) => entriesIn(node).get(key)?.value, root);
}
