import type { ErrorObject } from "ajv";
import { counted, either } from "../../core/wording.ts";

type Params = ErrorObject["params"];

const TYPES: Readonly<Record<string, string>> = {
  object: "a map",
  array: "a list",
  string: "a string",
  integer: "a whole number",
  number: "a number",
  boolean: "true or false",
  null: "null",
};

/** Null and the empty string stand for "not set", so they are named only if nothing else will do. */
function choicesOf<T>(values: readonly T[], unset: readonly unknown[]): readonly T[] {
  const set = values.filter((value) => !unset.includes(value));
  return set.length > 0 ? set : values;
}

const json = (value: unknown): string => JSON.stringify(value);
const needs = ({ missingProperty, property }: Params): string =>
  `have the field ${json(missingProperty)}, since it has ${json(property)}`;
const atMostItems = ({ limit }: Params): string => `have at most ${counted(limit, "item")}`;

/** What each keyword of JSON Schema demands, to follow "must". */
const DEMANDS: Readonly<Record<string, (params: Params) => string>> = {
  type: ({ type }) =>
    `be ${either(choicesOf(String(type).split(","), ["null"]).map((name) => TYPES[name] ?? name))}`,
  const: ({ allowedValue }) => `be ${json(allowedValue)}`,
  enum({ allowedValues }) {
    const values = choicesOf(allowedValues, [null, ""]);
    const shown = values.slice(0, 12).map(json);
    return `be ${either(values.length > 12 ? [...shown, `one of ${values.length - 12} more`] : shown)}`;
  },
  minimum: ({ limit }) => `be at least ${limit}`,
  maximum: ({ limit }) => `be at most ${limit}`,
  exclusiveMinimum: ({ limit }) => `be more than ${limit}`,
  exclusiveMaximum: ({ limit }) => `be less than ${limit}`,
  multipleOf: ({ multipleOf }) => `be a multiple of ${multipleOf}`,
  minLength: ({ limit }) => (limit === 1 ? "not be empty" : `have at least ${limit} characters`),
  maxLength: ({ limit }) => `have at most ${counted(limit, "character")}`,
  pattern: ({ pattern }) => `match the pattern ${pattern}`,
  format: ({ format }) => `be a valid ${format}`,
  minItems: ({ limit }) => `have at least ${counted(limit, "item")}`,
  maxItems: atMostItems,
  items: atMostItems,
  additionalItems: atMostItems,
  unevaluatedItems: atMostItems,
  uniqueItems: ({ i, j }) =>
    `not repeat an item, as items ${Math.min(i, j) + 1} and ${Math.max(i, j) + 1} do`,
  contains: ({ minContains, maxContains }) =>
    `hold ${maxContains === undefined ? `at least ${counted(minContains, "item")}` : `${minContains} to ${counted(maxContains, "item")}`} of the kind that the schema names`,
  minProperties: ({ limit }) => `have at least ${counted(limit, "field")}`,
  maxProperties: ({ limit }) => `have at most ${counted(limit, "field")}`,
  required: ({ missingProperty }) => `have the field ${json(missingProperty)}`,
  dependencies: needs,
  dependentRequired: needs,
  not: () => "not take a form that the schema rules out",
  oneOf: ({ passingSchemas }) =>
    `fit just one of the schema's forms${passingSchemas ? ", not several" : ""}`,
  "false schema": () => "be left out",
};

export function demandOf({ keyword, params }: ErrorObject): string {
  return DEMANDS[keyword]?.(params) ?? "fit one of the schema's forms";
}
