import { convert, toList, toSequence } from "../types/convert.ts";
import { mismatch, readBool } from "../types/primitives.ts";
import { DYNAMIC, setOf } from "../types/type.ts";
import { define } from "./definition.ts";

export const CONVERSIONS = [
  define({
    name: "tobool",
    parameters: [{ name: "value", type: "any", nullable: true }],
    description: 'Reads `"true"`, `"false"`, `"1"` or `"0"` as a bool. A bool or null is kept.',
    example: ['tobool("true")', "true"],
    body([value]) {
      const bool = value === null ? null : readBool(value);
      if (bool !== undefined) return bool;
      const hint = 'For other words, compare the text: lower(x) == "yes".';
      throw mismatch("the argument of tobool", '"true" or "false"', value, hint);
    },
  }),
  define({
    name: "tolist",
    parameters: [{ name: "list", type: "collection", nullable: true }],
    description: "Converts the items to one type, and gives them as a list.",
    example: ['tolist(["b", 1])', '["b", "1"]'],
    weight: 0,
    body: ([list], budget) => list && toList(list, budget),
  }),
  define({
    name: "tomap",
    parameters: [{ name: "map", type: "map", nullable: true }],
    description: "Converts the values to one type, and gives them as a map.",
    example: ['tomap({ a = "x", b = 1 })', '{ a = "x", b = "1" }'],
    weight: 0,
    body: ([map], budget) => map && convert(map, { kind: "map", element: DYNAMIC }, budget),
  }),
  define({
    name: "tonumber",
    parameters: [{ name: "value", type: "number", nullable: true }],
    description: "Reads a string of decimal digits as a number. A number or null is kept.",
    example: ['tonumber("007")', "7"],
    body: ([number]) => number,
  }),
  define({
    name: "toset",
    parameters: [{ name: "list", type: "collection", nullable: true }],
    description:
      "Converts the items to one type, drops repeats and sorts them. In a loop over a set, each item is its own key.",
    example: ['[for item in toset(["b", 1, "b"]) : item]', '["1", "b"]'],
    weight: 0,
    body: ([list], budget) => list && toSequence(list, setOf(DYNAMIC), budget),
  }),
  define({
    name: "tostring",
    parameters: [{ name: "value", type: "string", nullable: true }],
    description: "Writes a number or bool as a string. A string or null is kept.",
    example: ["tostring(1.50)", '"1.5"'],
    weight: 0,
    body: ([text]) => text,
  }),
];
