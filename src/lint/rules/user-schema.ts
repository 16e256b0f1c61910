import type { Rule } from "../rule.ts";

const invalidSchema: Rule<"invalid-schema"> = {
  code: "invalid-schema",
  severity: "error",
  summary: "Your JSON Schema is broken, or has a keyword that cannot be checked",
  why: "A broken schema would check less than its author thinks.",
  fix: "Correct it. A `$ref` can name a file, but nothing on a network.",
  example: {
    files: {
      "spec.yaml": `
tf-unfold: 2
schema: { type: objet }
`,
    },
  },
};

const schemaViolation: Rule<"schema-violation"> = {
  code: "schema-violation",
  severity: "error",
  summary: "The data does not fit your JSON Schema",
  why: "The data breaks a rule of [your own schema](../guides/lint.md#your-own-schema), or of [the schema of a loaded file](load.md#a-schema-for-each-file).",
  fix: "Correct the data, or the schema.",
  example: {
    files: {
      "spec.yaml": `
tf-unfold: 2
schema:
  properties:
    data:
      properties:
        site: { enum: [ams, fra], description: The data centre. }
data:
  site: lon
`,
    },
  },
};

export const USER_SCHEMA_RULES = [invalidSchema, schemaViolation];
