import type { Rule } from "../rule.ts";

const invalidSchema: Rule<"invalid-schema"> = {
  code: "invalid-schema",
  severity: "error",
  summary: "The spec's own JSON Schema is broken",
  why: "A broken schema would check less than its author thinks.",
  fix: "Correct it. A `$ref` can name a file, but nothing on a network.",
  example: {
    files: {
      "spec.yaml": `
schema: { type: objet }
`,
    },
  },
};

const schemaViolation: Rule<"schema-violation"> = {
  code: "schema-violation",
  severity: "error",
  summary: "The data breaks the spec's own JSON Schema",
  why: "The data breaks a rule of [your own schema](lint.md#your-own-schema).",
  fix: "Correct the data, or the schema.",
  example: {
    files: {
      "spec.yaml": `
schema:
  properties:
    site: { enum: [ams, fra], description: The data centre. }
site: lon
`,
    },
  },
};

export const USER_SCHEMA = [invalidSchema, schemaViolation];
