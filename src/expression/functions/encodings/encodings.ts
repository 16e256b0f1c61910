import { define } from "../definition.ts";
import { decodeCsv } from "./csv.ts";
import { decodeJson, encodeJson } from "./json.ts";

export const ENCODINGS = [
  define({
    name: "csvdecode",
    parameters: [{ name: "string", type: "string" }],
    description:
      "One map of strings for each row of comma-separated text, keyed by its first row. To read a file, use `load`.",
    example: ['csvdecode("id,name\\n007,web")', '[{ id = "007", name = "web" }]'],
    body: ([text], budget) => decodeCsv(text, budget),
  }),
  define({
    name: "jsondecode",
    parameters: [{ name: "string", type: "string" }],
    description: "The value that JSON text stands for.",
    example: ['jsondecode("{\\"ids\\": [1, 2]}")', "{ ids = [1, 2] }"],
    body: ([text], budget) => decodeJson(text, budget),
  }),
  define({
    name: "jsonencode",
    parameters: [{ name: "value", type: "any", nullable: true }],
    description: "Compact JSON with sorted keys. `<`, `>` and `&` are written as `\\u` escapes.",
    example: ["jsonencode({ b = null, a = [1] })", '"{\\"a\\":[1],\\"b\\":null}"'],
    body: ([value], budget) => encodeJson(value, budget),
  }),
];
