import { Fault } from "../../../core/diagnostics/fault.ts";
import type { ValueMap } from "../../../core/value.ts";
import { quote } from "../../../core/wording.ts";
import { paidOnce } from "../../evaluate/budget.ts";
import { type Context, evaluate } from "../../evaluate/evaluate.ts";
import { failure } from "../../evaluate/failure.ts";
import { PRICES } from "../../evaluate/prices.ts";
import { parseTemplateFile } from "../../syntax/parse.ts";
import { references } from "../../syntax/references.ts";
import { type Expression, nodesIn } from "../../syntax/tree.ts";
import { asString } from "../../types/primitives.ts";

interface Template {
  readonly expression: Expression;
  readonly names: ReadonlySet<string>;
}

const parseOnce = paidOnce((text) => 10 + PRICES.parse * text.length, parse);

/** Terraform's `templatestring`. The template sees `vars` and the functions, and nothing else. */
export function renderTemplate(
  text: string,
  vars: ValueMap,
  { functions, budget }: Context,
): string {
  for (const name of vars.keys()) {
    if (/^[\p{ID_Start}_][\p{ID_Continue}-]*$/u.test(name)) continue;
    throw failure(
      `${quote(name)} cannot be the name of a template's variable`,
      "Start it with a letter, and use only letters, digits, - and _.",
    );
  }
  try {
    const { expression, names } = parseOnce(text, budget);
    const missing = [...names].find((name) => !vars.has(name));
    if (missing !== undefined) {
      throw failure(
        `${quote(missing)} is not defined`,
        "Add it to the second argument of templatestring.",
      );
    }
    return asString(
      evaluate(expression, vars, { functions, budget, strictEquality: false }),
      "the result",
    );
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    // Its range is one in the template's text, so the call has to stand for it.
    const code = error.code === "expression-syntax" ? "evaluation-failed" : error.code;
    throw new Fault(code, `in the template ${quote(text)}, ${error.message}`, () => error.hint);
  }
}

function parse(text: string): Template {
  const expression = parseTemplateFile(text);
  if (nodesIn(expression).some((node) => node.kind === "call" && node.name === "templatestring")) {
    throw failure(
      "templatestring cannot be called again",
      "Render the inner template first, and pass it as a variable.",
    );
  }
  return { expression, names: new Set(references(expression).map(({ name }) => name)) };
}
