// ajv gets a few valid schemas wrong. Each is rewritten here into one that means the same.
import { _, type Ajv, type AnySchemaObject, type CodeKeywordDefinition, Name } from "ajv";
import { BY_NAME, DATA_KEYWORDS } from "./subschemas.ts";

/** A schema that accepts anything, but that ajv does not optimise away. */
const ANYTHING = { minProperties: 0 };

/** `isDraft7` is for the drafts in which an `$id` beside a `$ref` means nothing. */
export function rewriteForAjv(root: AnySchemaObject, isDraft7: boolean): AnySchemaObject {
  const rewrite = (value: unknown): unknown => {
    if (Array.isArray(value)) return value.map(rewrite);
    if (!isObject(value)) return value;
    const schema = mapValues(value, (inner, keyword) => {
      if (DATA_KEYWORDS.includes(keyword)) return inner;
      return BY_NAME.includes(keyword) && isObject(inner)
        ? mapValues(inner, rewrite)
        : rewrite(inner);
    });
    if (isDraft7 && value !== root && typeof schema.$ref === "string") delete schema.$id;
    if (!isDraft7) plainReferences(schema, value === root);
    if (!isDraft7 && "if" in schema && /"unevaluated/.test(text)) countedCondition(schema);
    // ajv follows a `$ref` beside an `$id` without end.
    if (schema.$id !== undefined && typeof schema.$ref === "string") moveToAllOf(schema, "$ref");
    // It also skips the property of this name.
    if (isObject(schema.properties) && Object.hasOwn(schema.properties, "__proto__")) {
      const own = Object.getOwnPropertyDescriptor(schema.properties, "__proto__")?.value;
      schema.patternProperties = { ...schema.patternProperties, "^__proto__$": own };
    }
    return schema;
  };
  const text = JSON.stringify(root);
  return rewrite(root) as AnySchemaObject;
}

/** Dynamic references that could lead elsewhere are refused, so the rest are plain ones. */
function plainReferences(schema: AnySchemaObject, isRoot: boolean): void {
  for (const keyword of ["$dynamicRef", "$recursiveRef"])
    if (typeof schema[keyword] === "string") moveToAllOf(schema, keyword);
  if (!isRoot) return;
  // ajv finds no anchor at the root of a file.
  for (const keyword of ["$anchor", "$dynamicAnchor"]) {
    if (typeof schema[keyword] !== "string") continue;
    const anchored = { $anchor: schema[keyword], allOf: [{ $ref: "#" }] };
    schema.$defs = { ...schema.$defs, [`root ${schema[keyword]}`]: anchored };
    delete schema[keyword];
  }
}

/** The fields that `if` names count as evaluated just when it holds, with or without a `then`. */
function countedCondition(schema: AnySchemaObject): void {
  schema.if = { anyOf: [schema.if] };
  if (!("then" in schema || "else" in schema)) schema.else = ANYTHING;
}

function moveToAllOf(schema: AnySchemaObject, keyword: string): void {
  schema.allOf = [...(schema.allOf ?? []), { $ref: schema[keyword] }];
  delete schema[keyword];
}

/** After an `anyOf`, ajv's count of evaluated items can be `true` or missing, and is misread. */
export function correctUnevaluatedItems(ajv: Ajv): void {
  const original = ajv.getKeyword("unevaluatedItems") as CodeKeywordDefinition | false;
  if (!original) return;
  ajv.removeKeyword("unevaluatedItems").addKeyword({
    ...original,
    code(context) {
      const { it, gen } = context;
      if (it.items instanceof Name)
        it.items = gen.const("evaluated", _`${it.items} === true ? Infinity : ${it.items} || 0`);
      original.code(context);
    },
  });
}

function isObject(value: unknown): value is AnySchemaObject {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function mapValues(
  object: AnySchemaObject,
  change: (value: unknown, key: string) => unknown,
): AnySchemaObject {
  return Object.fromEntries(
    Object.entries(object).map(([key, value]) => [key, change(value, key)]),
  );
}
