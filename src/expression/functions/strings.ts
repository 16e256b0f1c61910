import { toLower, toTitle, toUpper } from "../text/letter-case.ts";
import {
  charactersOf,
  joinText,
  sliceCharacters,
  splitText,
  trimEnd,
  trimStart,
} from "../text/text.ts";
import { asString } from "../types/primitives.ts";
import { mark, STRING_LIST } from "../types/type.ts";
import { define } from "./definition.ts";

const STRING = { name: "string", type: "string" } as const;
const PREFIX = { name: "prefix", type: "string" } as const;
const SUFFIX = { name: "suffix", type: "string" } as const;
const SEPARATOR = { name: "separator", type: "string" } as const;

export const STRINGS = [
  define({
    name: "endswith",
    parameters: [STRING, SUFFIX],
    description: "Whether the string ends with the suffix.",
    example: ['endswith("db-prod", "-prod")', "true"],
    body([text, suffix], budget) {
      budget.scan(suffix.length);
      return text.endsWith(suffix);
    },
  }),
  define({
    name: "join",
    parameters: [SEPARATOR, { name: "lists", type: "strings", repeats: 1 }],
    description: "The items as one string, with the separator between them.",
    example: ['join("-", ["web", 1])', '"web-1"'],
    body([separator, lists], budget) {
      const parts = lists.flatMap((list) =>
        list.map((item) => asString(item, "each item to join")),
      );
      return joinText(parts, separator, budget);
    },
  }),
  define({
    name: "lower",
    parameters: [STRING],
    description: "The string in lower case.",
    example: ['lower("Web-É")', '"web-é"'],
    body: ([text], budget) => toLower(text, budget),
  }),
  define({
    name: "split",
    parameters: [SEPARATOR, STRING],
    description: 'The parts between the separators. An empty string gives `[""]`.',
    example: ['split(",", "a,b,,c")', '["a", "b", "", "c"]'],
    body: ([separator, text], budget) => mark(splitText(text, separator, budget), STRING_LIST),
  }),
  define({
    name: "startswith",
    parameters: [STRING, PREFIX],
    description: "Whether the string starts with the prefix.",
    example: ['startswith("ether1", "sfp")', "false"],
    body([text, prefix], budget) {
      budget.scan(prefix.length);
      return text.startsWith(prefix);
    },
  }),
  define({
    name: "strcontains",
    parameters: [STRING, { name: "part", type: "string" }],
    description: "Whether the part occurs in the string.",
    example: ['strcontains("eu-west-1", "west")', "true"],
    body([text, part], budget) {
      budget.spend(text.length / 12);
      return text.includes(part);
    },
  }),
  define({
    name: "substr",
    parameters: [STRING, { name: "offset", type: "integer" }, { name: "length", type: "integer" }],
    description:
      "`length` characters from `offset`. A negative offset counts from the end, and a length of -1 takes the rest.",
    example: ['substr("eu-west-1", 3, 4)', '"west"'],
    body([text, offset, length], budget) {
      const characters = charactersOf(text, budget);
      const start = offset < 0 ? Math.max(characters.length + offset, 0) : offset;
      // After a negative offset, Terraform takes a length of 0 to mean the rest too.
      const takesRest = length < 0 || (length === 0 && offset < 0);
      return sliceCharacters(characters, start, takesRest ? undefined : start + length);
    },
  }),
  define({
    name: "title",
    parameters: [STRING],
    description: "The string with a capital at the start of each word.",
    example: ['title("core switch-a")', '"Core Switch-A"'],
    body: ([text], budget) => toTitle(text, budget),
  }),
  define({
    name: "trimprefix",
    parameters: [STRING, PREFIX],
    description: "The string without the prefix, if it starts with it.",
    example: ['trimprefix("ether12", "ether")', '"12"'],
    body([text, prefix], budget) {
      budget.scan(prefix.length);
      return text.startsWith(prefix) ? text.slice(prefix.length) : text;
    },
  }),
  define({
    name: "trimspace",
    parameters: [STRING],
    description: "The string without white space at either end.",
    example: ['trimspace("  a b\\n")', '"a b"'],
    body([text], budget) {
      const trimmed = trimEnd(trimStart(text));
      budget.spend((text.length - trimmed.length) / 4);
      return trimmed;
    },
  }),
  define({
    name: "trimsuffix",
    parameters: [STRING, SUFFIX],
    description: "The string without the suffix, if it ends with it.",
    example: ['trimsuffix("example.com.", ".")', '"example.com"'],
    body([text, suffix], budget) {
      budget.scan(suffix.length);
      return text.endsWith(suffix) ? text.slice(0, text.length - suffix.length) : text;
    },
  }),
  define({
    name: "upper",
    parameters: [STRING],
    description: "The string in upper case.",
    example: ['upper("web-é")', '"WEB-É"'],
    body: ([text], budget) => toUpper(text, budget),
  }),
];
