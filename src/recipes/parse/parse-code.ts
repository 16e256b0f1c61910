import { Fault } from "../../core/diagnostics/fault.ts";
import type { Report } from "../../core/diagnostics/report.ts";
import { type Node, scalarIn } from "../../core/node.ts";
import { lineAround, type Span, textOf } from "../../core/source.ts";
import { parseExpression, parseTemplate } from "../../expression/syntax/parse.ts";
import type { Expression } from "../../expression/syntax/tree.ts";
import type { RecipeDialect } from "../dialect.ts";
import type { Code, Template } from "./definitions.ts";
import { unfoldComments } from "./folded-comments.ts";

export interface ParseOptions {
  readonly dialect: RecipeDialect;
  readonly report: Report;
}

/** Parses a string of the spec as a template. Throws a `Fault`. */
export function templateCode(written: string, at: Span, { unwrapsBlocks }: RecipeDialect): Code {
  const text = unfoldComments(written, at, "template");
  const isBlock = at.source.format === "yaml" && text.endsWith("\n") && !/^["']/.test(textOf(at));
  try {
    const expression = (unwrapsBlocks && isBlock && soleExpression(text)) || parseTemplate(text);
    return { kind: "code", expression, text, at };
  } catch (error) {
    const cause = error instanceof Fault && error.code === "expression-syntax" && changeByYaml(at);
    if (!cause) throw error;
    const hint = `${cause} Put the template in a block that starts with |, which keeps it as it is.`;
    throw new Fault(error.code, error.message, hint, error.range);
  }
}

/** What YAML has done to a template that parses as it stands in the file. */
function changeByYaml(at: Span): string | undefined {
  if (at.source.format !== "yaml" || /^["']/.test(textOf(at))) return undefined;
  if (parses(textOf(at))) return "YAML has joined these lines into one.";
  const rest = textOf({ ...lineAround(at.source, at.end), start: at.end });
  return /^[ \t]+#/.test(rest) && parses(textOf(at) + rest)
    ? "YAML takes a # after a space for the start of a comment."
    : undefined;
}

function parses(template: string): boolean {
  return tryParse(parseTemplate, template) !== undefined;
}

/** Undefined if `text` has an error. */
export function tryParse(parse: typeof parseExpression, text: string): Expression | undefined {
  try {
    return parse(text);
  } catch (error) {
    if (error instanceof Fault) return undefined;
    throw error;
  }
}

function soleExpression(text: string): Expression | undefined {
  const expression = text.startsWith("${") ? parseTemplate(text.trimEnd()) : undefined;
  // A template of several parts starts where the text does.
  return expression && expression.start > 0 ? expression : undefined;
}

/** A template that gives a scalar, such as `key`. */
export function parseText(node: Node | undefined, options: ParseOptions): Code | undefined {
  return node?.kind === "scalar" ? attemptText(String(node.value), node, options) : undefined;
}

function attemptText(text: string, at: Span, { dialect, report }: ParseOptions): Code | undefined {
  return report.attempt(at, text, () => templateCode(text, at, dialect));
}

/** A condition is a bare expression, but `${...}` around it is a habit that does no harm. */
export function parseCondition(at: Node | undefined, report: Report): Code | undefined {
  if (at?.kind !== "scalar") return undefined;
  const written = String(at.value);
  const isWrapped = written.startsWith("${");
  const text = unfoldComments(written, at, isWrapped ? "template" : "code");
  const expression = report.attempt(at, text, () =>
    isWrapped ? parseTemplate(text.trimEnd()) : parseExpression(text),
  );
  return expression && { kind: "code", expression, text, at };
}

/** Any value, whose strings and keys are templates. */
export function parseValue(node: Node, options: ParseOptions): Template {
  if (node.kind === "list")
    return { kind: "list", items: node.items.map((item) => parseValue(item, options)) };
  if (node.kind === "map") {
    const entries = [...node.entries].flatMap(([name, entry]): [Code, Template][] => {
      const key = attemptText(name, entry, options);
      const value = parseValue(entry.value, options);
      return key ? [[key, value]] : [];
    });
    return { kind: "map", entries };
  }
  const value = scalarIn(node) ?? null;
  return (typeof value === "string" && parseText(node, options)) || { kind: "constant", value };
}
