import { quote } from "../../../core/wording.ts";
import { pathOf } from "../../../expression/syntax/references.ts";
import { childrenOf, type Expression } from "../../../expression/syntax/tree.ts";
import {
  allCodeOf,
  type Comprehension,
  keyCodeOf,
  placeIn,
  type Template,
} from "../../../recipes/parse/definitions.ts";
import type { RecipeCheck, Rule } from "../../rule.ts";
import { CHOMP_HINT, endsInLineBreak } from "./invalid-key.ts";

const checkRecipes: RecipeCheck = function* ({ recipes }) {
  const keys = new Set(keyCodeOf(recipes));
  const templateOf = (use: Expression, { lets }: Comprehension): Template | undefined => {
    const [name = "", member, ...rest] = pathOf(use) ?? [];
    if (member === undefined) return lets.get(name)?.template;
    return name === "local" && rest.length === 0 ? recipes.locals.get(member)?.template : undefined;
  };
  for (const owner of recipes.all) {
    for (const code of allCodeOf(owner)) {
      const { expression } = code;
      const inKey = expression.kind === "template" ? expression.parts : [expression];
      for (const use of [...comparedIn(expression), ...(keys.has(code) ? inKey : [])]) {
        const template = templateOf(use, owner);
        if (template?.kind !== "code" || !endsInLineBreak(template)) continue;
        yield {
          at: template.at,
          message: `${quote(code.text.slice(use.start, use.end))} is text that ends in a line break`,
          hint: CHOMP_HINT,
          related: [{ at: placeIn(code, use), message: "the line break counts here" }],
        };
      }
    }
  }
};

/** The expressions whose exact text is compared with another, or looked up. */
function comparedIn(node: Expression): readonly Expression[] {
  const parts = childrenOf(node);
  const inside = parts.flatMap(comparedIn);
  if (node.kind === "binary" && (node.operator === "==" || node.operator === "!="))
    return [...parts, ...inside];
  const isSearch =
    node.kind === "index" || (node.kind === "call" && ["contains", "lookup"].includes(node.name));
  return isSearch ? [...parts.slice(1, 2), ...inside] : inside;
}

export const trailingLineBreak: Rule<"trailing-line-break"> = {
  code: "trailing-line-break",
  severity: "warning",
  summary: "Text that ends in a line break is compared, or used in a key",
  why: "A YAML block that starts with `>` or `|` keeps its last line break, so it never equals the text without one.",
  fix: "Start the block with `>-` or `|-`.",
  example: {
    files: {
      "spec.yaml": `
tf-unfold: 2
data:
  apps: { shop: { site: eu, tier: edge } }
tables:
  edge_apps:
    each: app in apps
    let:
      pool: >
        \${app.site}-\${app.tier}
    where: pool == "eu-edge"
`,
    },
  },
  checkRecipes,
};
