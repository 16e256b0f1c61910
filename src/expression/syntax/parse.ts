import { Fault } from "../../core/diagnostics/fault.ts";
import { withCommas } from "../../core/wording.ts";
import { checkLength } from "../evaluate/budget.ts";
import { Parser } from "./parser.ts";
import { buildTemplate } from "./template.ts";
import { readTokens, SPEC_STRING, TEMPLATE_FILE, type TemplateForm } from "./template-tokens.ts";
import { childrenOf, type Expression, type Loop, rangeOf } from "./tree.ts";

/** Each link of `a + b + c` or `a.b.c` adds a level to the tree, which is walked by recursion. */
const MAX_HEIGHT = 1000;

/** Parses a bare expression, such as `app.count > 0`. Throws a `Fault`. */
export function parseExpression(text: string): Expression {
  const parser = parserFor(text);
  return finished(parser, parser.expression());
}

/**
 * Parses a template without quotes, in which a backslash is plain text. Exactly `${expr}` gives
 * the inner expression, and so keeps its type. Throws a `Fault`.
 */
export function parseTemplate(text: string): Expression {
  return parseWhole(text, SPEC_STRING);
}

/** Parses a template as Terraform parses the text of a template file. Throws a `Fault`. */
export function parseTemplateFile(text: string): Expression {
  return parseWhole(text, TEMPLATE_FILE);
}

/** Parses `v in EXPR` or `k, v in EXPR`. Throws a `Fault`. */
export function parseLoop(text: string): Loop {
  const parser = parserFor(text);
  const loop = parser.loop();
  finished(parser, loop.collection);
  return loop;
}

function parseWhole(text: string, form: TemplateForm): Expression {
  const parser = parserFor(text);
  return finished(parser, buildTemplate(readTokens(parser, form), { start: 0, end: text.length }));
}

function parserFor(text: string): Parser {
  checkLength(text.length);
  return new Parser(text);
}

function finished(parser: Parser, root: Expression): Expression {
  if (parser.skip() < parser.text.length) {
    const hint = "Look for a missing operator, or a bracket too many.";
    throw parser.unexpected("the end of the expression", hint);
  }
  let level: readonly Expression[] = [root];
  for (let height = 0; level.length > 0; height++) {
    if (height > MAX_HEIGHT) {
      throw new Fault(
        "limit-depth",
        `the expression chains more than ${withCommas(MAX_HEIGHT)} operations`,
        "Put the values in a list, and use a function such as contains or sum.",
        rangeOf(root),
      );
    }
    level = level.flatMap(childrenOf);
  }
  return root;
}
