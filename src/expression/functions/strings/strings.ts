import { checkItems, checkLength } from "../../evaluate/budget.ts";
import { failure } from "../../evaluate/failure.ts";
import { priceOfReading } from "../../evaluate/prices.ts";
import { asString } from "../../types/primitives.ts";
import {
  charactersOf,
  joinText,
  priceOfCharacters,
  sliceCharacters,
  splitText,
  trimEnd,
  trimStart,
} from "../../types/strings.ts";
import { mark, STRING_LIST } from "../../types/type.ts";
import { define } from "../definition.ts";
import { toLower, toTitle, toUpper } from "./letter-case.ts";

const STRING = { name: "string", type: "string" } as const;
const PREFIX = { name: "prefix", type: "string" } as const;
const SUFFIX = { name: "suffix", type: "string" } as const;
const SEPARATOR = { name: "separator", type: "string" } as const;
/** A part of a string shares the memory of the whole. */
const SLICE = 0.2;

export const STRINGS = [
  define({
    name: "chomp",
    parameters: [STRING],
    description: "The string without the line breaks at its end.",
    example: ['chomp("a\\r\\n\\n")', '"a"'],
    body([text]) {
      let end = text.length;
      while (text[end - 1] === "\n" || text[end - 1] === "\r") end--;
      return text.slice(0, end);
    },
  }),
  define({
    name: "endswith",
    parameters: [STRING, SUFFIX],
    description: "Whether the string ends with the suffix.",
    example: ['endswith("db-prod", "-prod")', "true"],
    weight: 0,
    cost: ([, suffix]) => priceOfReading(suffix),
    body: ([text, suffix]) => text.endsWith(suffix),
  }),
  define({
    name: "indent",
    parameters: [{ name: "spaces", type: "integer" }, STRING],
    description: "Puts this many spaces before every line but the first.",
    example: ['indent(2, "a\\nb")', '"a\\n  b"'],
    cost: ([spaces]) => checkLength(Math.max(spaces, 0)) / 8,
    body([spaces, text]) {
      if (spaces < 0) throw failure(`cannot indent by ${spaces} spaces`, "Pass 0 or more.");
      const separator = "\n".padEnd(1 + spaces);
      return joinText(splitText(text, "\n"), separator);
    },
  }),
  define({
    name: "join",
    parameters: [SEPARATOR, { name: "lists", type: "strings", repeats: 1 }],
    description: "The items as one string, with the separator between them.",
    example: ['join("-", ["web", 1])', '"web-1"'],
    cost: ([, lists]) => lists.reduce((price, list) => price + list.length / 2, 0),
    body([separator, lists]) {
      const parts = lists.flatMap((list) =>
        list.map((item) => asString(item, "each item to join")),
      );
      return joinText(parts, separator);
    },
  }),
  define({
    name: "lower",
    parameters: [STRING],
    description: "The string in lower case.",
    example: ['lower("Web-É")', '"web-é"'],
    body: ([text]) => toLower(text),
  }),
  define({
    name: "split",
    parameters: [SEPARATOR, STRING],
    description: 'The parts between the separators. An empty string gives `[""]`.',
    example: ['split(",", "a,b,,c")', '["a", "b", "", "c"]'],
    weight: 2,
    body: ([separator, text]) => mark(splitText(text, separator), STRING_LIST),
  }),
  define({
    name: "startswith",
    parameters: [STRING, PREFIX],
    description: "Whether the string starts with the prefix.",
    example: ['startswith("ether1", "sfp")', "false"],
    weight: 0,
    cost: ([, prefix]) => priceOfReading(prefix),
    body: ([text, prefix]) => text.startsWith(prefix),
  }),
  define({
    name: "strcontains",
    parameters: [STRING, { name: "part", type: "string" }],
    description: "Whether the part occurs in the string.",
    example: ['strcontains("eu-west-1", "west")', "true"],
    body: ([text, part]) => text.includes(part),
  }),
  define({
    name: "strrev",
    parameters: [STRING],
    description: "The characters from last to first.",
    example: ['strrev("web-1")', '"1-bew"'],
    weight: 4,
    cost: ([text]) => priceOfCharacters(text),
    body([text]) {
      const characters = charactersOf(text);
      checkItems(characters.length);
      return joinText([...characters].reverse(), "");
    },
  }),
  define({
    name: "substr",
    parameters: [STRING, { name: "offset", type: "integer" }, { name: "length", type: "integer" }],
    description:
      "`length` characters from `offset`. A negative offset counts from the end, and a length of -1 takes the rest.",
    example: ['substr("eu-west-1", 3, 4)', '"west"'],
    weight: SLICE,
    cost: ([text]) => priceOfCharacters(text),
    body([text, offset, length]) {
      const characters = charactersOf(text);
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
    weight: 4,
    body: ([text]) => toTitle(text),
  }),
  define({
    name: "trim",
    parameters: [STRING, { name: "characters", type: "string" }],
    description: "The string without any of these characters at either end.",
    example: ['trim("/a/b/", "/")', '"a/b"'],
    weight: 4,
    body([text, characters]) {
      const unwanted = new Set(characters);
      const isKept = (character: string) => !unwanted.has(character);
      const all = splitText(text, "");
      return all.slice(all.findIndex(isKept), all.findLastIndex(isKept) + 1).join("");
    },
  }),
  define({
    name: "trimprefix",
    parameters: [STRING, PREFIX],
    description: "The string without the prefix, if it starts with it.",
    example: ['trimprefix("ether12", "ether")', '"12"'],
    weight: SLICE,
    body: ([text, prefix]) => (text.startsWith(prefix) ? text.slice(prefix.length) : text),
  }),
  define({
    name: "trimspace",
    parameters: [STRING],
    description: "The string without white space at either end.",
    example: ['trimspace("  a b\\n")', '"a b"'],
    weight: SLICE,
    body: ([text]) => trimEnd(trimStart(text)),
  }),
  define({
    name: "trimsuffix",
    parameters: [STRING, SUFFIX],
    description: "The string without the suffix, if it ends with it.",
    example: ['trimsuffix("example.com.", ".")', '"example.com"'],
    weight: SLICE,
    body: ([text, suffix]) =>
      text.endsWith(suffix) ? text.slice(0, text.length - suffix.length) : text,
  }),
  define({
    name: "upper",
    parameters: [STRING],
    description: "The string in upper case.",
    example: ['upper("web-é")', '"WEB-É"'],
    body: ([text]) => toUpper(text),
  }),
];
