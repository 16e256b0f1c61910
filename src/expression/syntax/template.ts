import { Fault, type Range } from "../../core/diagnostics/fault.ts";
import { LIMITS } from "../../core/limits.ts";
import { normalize } from "../types/strings.ts";
import { syntaxFault } from "./scanner.ts";
import type { Tag, TemplateToken } from "./template-tokens.ts";
import { type Expression, rangeOf } from "./tree.ts";

/**
 * The expression for a template's tokens. Directives need no nodes of their own: `%{ if }` is a
 * conditional between two templates, and `%{ for }` joins the results of a `for`.
 */
export function buildTemplate(tokens: readonly TemplateToken[], range: Range): Expression {
  const [only] = tokens;
  if (only === undefined) return { kind: "literal", value: "", ...range };
  if (tokens.length === 1 && only.kind === "interpolation") return only.expression;
  if (tokens.length === 1 && only.kind === "text") {
    return { kind: "literal", value: normalize(only.text), ...range };
  }

  let next = 0;

  /** The parts up to the next `else`, `endif` or `endfor`, which is left to be taken. */
  function block(within: Range, depth: number): Expression {
    if (depth > LIMITS.depth) {
      const message = `the template's directives are nested more than ${LIMITS.depth} levels deep`;
      throw new Fault("limit-depth", message, "Use fewer levels.", rangeOf(within));
    }
    const parts: Expression[] = [];
    for (let token = tokens[next]; token && !isCloser(token); token = tokens[next]) {
      next++;
      parts.push(partFor(token, depth + 1));
    }
    return { kind: "template", parts, ...rangeOf(within) };
  }

  function partFor(token: Exclude<TemplateToken, Closer>, depth: number): Expression {
    const { start } = token;
    switch (token.kind) {
      case "text":
        return { kind: "literal", value: normalize(token.text), ...rangeOf(token) };
      case "interpolation":
        return token.expression;
      case "if": {
        const whenTrue = block(token, depth);
        if (tokens[next]?.kind === "else") next++;
        const whenFalse = block(token, depth);
        const { end } = close(token, "endif");
        return { kind: "conditional", condition: token.condition, whenTrue, whenFalse, start, end };
      }
      case "for": {
        const value = block(token, depth);
        const at = { start, end: close(token, "endfor").end };
        const plain = { key: undefined, groups: false, condition: undefined };
        const args: Expression[] = [
          { kind: "literal", value: "", ...at },
          { kind: "for", ...token.loop, value, ...plain, ...at },
        ];
        return { kind: "call", name: "join", nameEnd: token.end, args, expands: false, ...at };
      }
    }
  }

  function close(opener: Tag, kind: Closer["kind"]): Range {
    const token = tokens[next++];
    if (token?.kind === kind) return token;
    const message = token
      ? `expected %{ ${kind} }, but found %{ ${token.kind} }`
      : `this %{ ${opener.kind} } is not closed`;
    throw syntaxFault(
      message,
      `End the %{ ${opener.kind} } with %{ ${kind} }.`,
      rangeOf(token ?? opener),
    );
  }

  const template = block(range, 0);
  const stray = tokens[next];
  if (stray === undefined) return template;
  const message = `this %{ ${stray.kind} } has no %{ ${stray.kind === "endfor" ? "for" : "if"} } before it`;
  throw syntaxFault(message, "Remove it, or write %%{ for a literal %{.", rangeOf(stray));
}

type Closer = Extract<Tag, { kind: "else" | "endif" | "endfor" }>;

function isCloser(token: TemplateToken): token is Closer {
  return token.kind === "else" || token.kind === "endif" || token.kind === "endfor";
}
