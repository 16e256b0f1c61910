import { loopOf } from "../../../recipes/analyze/uses.ts";
import { type Code, codesIn } from "../../../recipes/parse/definitions.ts";
import type { RecipeCheck, Rule } from "../../rule.ts";
import { plainText } from "./missing-interpolation.ts";

/** Two mistakes that give a key all the same, and so would end up in the user's state. */
const checkRecipes: RecipeCheck = function* ({ recipes }) {
  for (const { key, shard, lets, loops } of [...recipes.tables.values()].flatMap(
    ({ parts }) => parts,
  )) {
    for (const code of [key, shard].flatMap(codesIn)) {
      const [, name = ""] = /^([\w-]+)(?:\.[\w.-]+|\[.*\])?$/.exec(code.text) ?? [];
      if (lets.has(name) || loopOf(loops, name) >= 0) yield plainText(code);
      else if (endsInLineBreak(code))
        yield { at: code.at, message: "this ends in a line break", hint: CHOMP_HINT };
    }
  }
};

export const CHOMP_HINT = "Start the block with >- or |-, or write it on one line.";

export function endsInLineBreak({ text, expression }: Code): boolean {
  return text.endsWith("\n") && expression.end === text.length;
}

export const invalidKey: Rule<"invalid-key"> = {
  code: "invalid-key",
  severity: "error",
  isGuess: true,
  summary: "A row has no usable key or shard",
  why: "A key must be text or a number. A position in a list will not do: removing one item would move the rest. A key that seems to lack its `${ }`, or that ends in a line break, gets a warning.",
  fix: "Give the recipe a `key`.",
  example: {
    files: {
      "spec.yaml": `
tf-unfold: 2
data:
  hosts: [{ name: web }, { name: db }]
tables:
  rows:
    each: host in hosts
`,
    },
  },
  checkRecipes,
};
