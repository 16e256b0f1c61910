import type { Problem } from "../../../core/diagnostics/finding.ts";
import { isMap, type Value } from "../../../core/value.ts";
import { quote } from "../../../core/wording.ts";
import { parseExpression } from "../../../expression/syntax/parse.ts";
import { type Reference, references } from "../../../expression/syntax/references.ts";
import { loopOf } from "../../../recipes/analyze/uses.ts";
import {
  type Code,
  type Comprehension,
  codesIn,
  keyCodeOf,
} from "../../../recipes/parse/definitions.ts";
import { tryParse } from "../../../recipes/parse/parse-code.ts";
import type { RecipeCheck, RowCheck, Rule } from "../../rule.ts";

/** Text such as `var.region`, where there is such a variable or local. */
const checkRecipes: RecipeCheck = function* ({ recipes, vars, data }) {
  for (const { code, root, keys } of recipes.all.flatMap(plainPaths)) {
    const names = root === "var" ? vars : root === "local" ? recipes.locals : undefined;
    if (names?.has(keys[0] ?? "")) yield plainText(code);
  }
  const isDefined = ({ name, attribute = "" }: Reference): boolean =>
    name === "var"
      ? vars.has(attribute)
      : name === "local"
        ? recipes.locals.has(attribute)
        : data.has(name);
  for (const { template } of recipes.locals.values()) {
    if (template.kind !== "code" || template.expression.kind !== "literal") continue;
    const uses = usesIfWrapped(template);
    if (uses.length > 0 && uses.every(isDefined)) yield pastedHcl(template);
  }
};

/** What a local that has brackets would read if it stood in `${ }`. */
function usesIfWrapped({ text }: Code): Reference[] {
  const expression = /^[\w-]*[([{]/.test(text) && tryParse(parseExpression, text);
  return expression ? references(expression) : [];
}

function pastedHcl({ at }: Code): Problem {
  return {
    at,
    message: "this local is plain text, but it looks like an expression",
    hint: "For its value, wrap it in ${ }. For the text, silence this warning under lint.ignore.",
  };
}

/** Text such as `subnet.cidr`, where a subnet has a `cidr`. So `app.example.com` is only text. */
const checkRows: RowCheck = function* ({ outermost, rows }, { recipes }) {
  const { owner } = outermost.run;
  const paths = plainPaths(owner).filter(({ root }) => loopOf(owner.loops, root) >= 0);
  // The rule invalid-key speaks of keys and shards.
  const keyed = keyCodeOf(recipes);
  for (const { code, root, keys } of paths) {
    if (!keyed.includes(code) && rows.some(({ iteration }) => has(iteration.get(root), keys)))
      yield plainText(code);
  }
};

/** The templates that are nothing but words with dots between them. */
function plainPaths({ lets, body }: Comprehension): { code: Code; root: string; keys: string[] }[] {
  const codes = [...[...lets.values()].flatMap(({ template }) => codesIn(template)), ...body];
  return codes.flatMap((code) => {
    const isPath = code.expression.kind === "literal" && /^[\w-]+(?:\.[\w-]+)+$/.test(code.text);
    const [root = "", ...keys] = isPath ? code.text.split(".") : [];
    return isPath ? { code, root, keys } : [];
  });
}

function has(value: Value | undefined, [key, ...rest]: readonly string[]): boolean {
  if (key === undefined) return value !== undefined;
  return isMap(value) && has(value.get(key), rest);
}

export function plainText({ at, text }: Code): Problem {
  return {
    at,
    message: `${quote(text)} is plain text here, not the value that it names`,
    hint: `For the value, write \${${text}}. For the text, write \${${JSON.stringify(text)}}.`,
  };
}

export const missingInterpolation: Rule<"missing-interpolation"> = {
  code: "missing-interpolation",
  severity: "warning",
  summary: "A template names a value without `${ }`",
  why: "Every row would get the same text in place of the value.",
  fix: "Put `${ }` around it. Inside YAML's `{ }`, add quotes too.",
  example: {
    files: {
      "spec.yaml": `
tf-unfold: 2
data:
  subnets: { a: { cidr: 10.1.1.0/24 } }
tables:
  subnets:
    each: subnet in subnets
    value: { cidr: subnet.cidr }
`,
    },
  },
  checkRecipes,
  checkRows,
};
