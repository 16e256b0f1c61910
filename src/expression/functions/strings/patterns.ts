import type { Value } from "../../../core/value.ts";
import { quote } from "../../../core/wording.ts";
import { type Budget, checkItems } from "../../evaluate/budget.ts";
import { failure } from "../../evaluate/failure.ts";
import { joinText, occurrences, splitText } from "../../types/strings.ts";
import { listOf, mark } from "../../types/type.ts";
import { typeOf } from "../../types/type-of.ts";
import { define } from "../definition.ts";
import { compilePattern, type Match, matchesOf, type Pattern, replaceMatches } from "./regex.ts";

const PARAMETERS = [
  { name: "pattern", type: "string" },
  { name: "string", type: "string" },
] as const;

export const PATTERNS = [
  define({
    name: "regex",
    parameters: PARAMETERS,
    description:
      "The first match of a pattern in Go's RE2 syntax: a string if it has no groups, a list for unnamed groups, a map for named ones. It is an error if nothing matches.",
    example: ['regex("([a-z]+)(\\\\d+)", "ether12")', '["ether", "12"]'],
    body([source, text], budget) {
      const pattern = withOneKindOfGroup(source, budget);
      for (const { groups } of matchesOf(pattern, text, budget)) return captured(pattern, groups);
      throw failure(
        `the pattern ${quote(source)} does not match ${quote(text)}`,
        "Test for a match with can(regex(...)), or give a fallback with try(..., null).",
      );
    },
  }),
  define({
    name: "regexall",
    parameters: PARAMETERS,
    description: "A list of every match, each as `regex` would give it.",
    example: ['regexall("[0-9]+", "Gi1/0/24")', '["1", "0", "24"]'],
    body([source, text], budget) {
      const pattern = withOneKindOfGroup(source, budget);
      const results: Value[] = [];
      for (const { groups } of matchesOf(pattern, text, budget)) {
        checkItems(results.push(captured(pattern, groups)));
      }
      const sample = captured(pattern, Array<string>(pattern.regex.groupCount() + 1).fill(""));
      return mark(results, listOf(typeOf(sample, budget)));
    },
  }),
  define({
    name: "replace",
    parameters: [
      { name: "string", type: "string" },
      { name: "search", type: "string" },
      { name: "replacement", type: "string" },
    ],
    description:
      "Replaces each occurrence of `search`. Between slashes it is a pattern, and `$1` or `$name` in the replacement is a group.",
    example: ['replace("Gi1/0/24", "/[^0-9]+/", "-")', '"-1-0-24"'],
    cost: ([text, search]) => occurrences(text, search) / 2,
    body([text, search, replacement], budget) {
      if (search.length > 1 && search.startsWith("/") && search.endsWith("/")) {
        const pattern = compilePattern(search.slice(1, -1), budget);
        return replaceMatches(pattern, text, replacement, budget);
      }
      const parts = splitText(text, search);
      return joinText(search === "" ? ["", ...parts, ""] : parts, replacement);
    },
  }),
];

function withOneKindOfGroup(source: string, budget: Budget): Pattern {
  const pattern = compilePattern(source, budget);
  const { names, regex } = pattern;
  if (names.size === 0 || names.size === regex.groupCount()) return pattern;
  const hint = "Name every group, or write (?:...) for those that need not be captured.";
  throw failure("the pattern has both named and unnamed groups", hint);
}

function captured({ names }: Pattern, groups: Match["groups"]): Value {
  if (names.size === 0) return groups.length === 1 ? (groups[0] ?? null) : groups.slice(1);
  return new Map(Array.from(names, ([name, group]) => [name, groups[group] ?? null]));
}
