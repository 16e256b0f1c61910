import { printParseErrorCode, visit } from "jsonc-parser";
import { parseNumber } from "../../core/decimal.ts";
import type { Finding } from "../../core/diagnostics/finding.ts";
import type { Report } from "../../core/diagnostics/report.ts";
import { quote } from "../../core/diagnostics/suggest.ts";
import { LIMITS } from "../../core/limits.ts";
import { type Entry, entryAt, listNode, mapNode, type Node, scalarNode } from "../../core/node.ts";
import { type Source, type Span, textOf } from "../../core/source.ts";
import { addEntry, reportTooDeep } from "../keys.ts";
import { lookalikeIn } from "../lookalikes.ts";

interface Open {
  readonly start: number;
  readonly content: Node[] | Map<string, Entry>;
  key?: { readonly name: string; readonly at: Span };
}

/** Thrown to leave the parser, which would otherwise guess its way on. */
const STOP = Symbol("stop");

/** Reads strict JSON. Gives undefined at the first syntax error. */
export function readJson(source: Source, report: Report): Node | undefined {
  const span = (start: number, length: number): Span => ({ source, start, end: start + length });
  const open: Open[] = [];
  let root: Node = scalarNode(span(0, 0), null);

  const add = (node: Node): void => {
    const parent = open.at(-1);
    if (!parent) root = node;
    else if (Array.isArray(parent.content)) parent.content.push(node);
    else if (parent.key)
      addEntry(parent.content, parent.key.name, entryAt(parent.key.at, node), report);
  };
  const begin = (start: number, content: Open["content"]): void => {
    if (open.push({ start, content }) <= LIMITS.depth) return;
    reportTooDeep(span(start, 1), report);
    throw STOP;
  };
  const end = (offset: number): void => {
    const { start, content } = open.pop() as Open;
    const at = span(start, offset + 1 - start);
    add(Array.isArray(content) ? listNode(at, content) : mapNode(at, content));
  };

  try {
    visit(
      source.text,
      {
        onObjectBegin: (offset) => begin(offset, new Map()),
        onArrayBegin: (offset) => begin(offset, []),
        onObjectEnd: end,
        onArrayEnd: end,
        onObjectProperty(name, offset, length) {
          (open.at(-1) as Open).key = { name, at: span(offset, length) };
        },
        onLiteralValue(value: string | number | boolean | null, offset, length) {
          const at = span(offset, length);
          add(typeof value === "number" ? exactNumber(at, report) : scalarNode(at, value));
        },
        onError(error, offset, length) {
          report.add(explain(printParseErrorCode(error), span(offset, length)));
          throw STOP;
        },
      },
      { disallowComments: true, allowEmptyContent: true },
    );
  } catch (error) {
    if (error === STOP) return undefined;
    throw error;
  }
  return root;
}

function exactNumber(at: Span, report: Report): Node {
  const value = parseNumber(textOf(at));
  if (value !== undefined) return scalarNode(at, value);
  const message = "this number's exponent is too large to write out";
  return report.add({ code: "limit-value-size", at, message, hint: "Put it in quotes." });
}

function explain(error: string, at: Span): Finding {
  const { source } = at;
  const finding = (message: string, hint: string, where = at): Finding => ({
    code: "json-syntax",
    at: where,
    message,
    hint,
  });

  const before = source.text.slice(0, at.start).trimEnd();
  if (before.endsWith(",") && /^[\]}]/.test(textOf(at))) {
    const comma = { source, start: before.length - 1, end: before.length };
    return finding("JSON allows no trailing comma", "Remove the comma after the last item.", comma);
  }
  if (error === "InvalidCommentToken") {
    return finding("JSON allows no comments", "Remove it, or rename the file to .yaml and use #.");
  }
  if (error === "InvalidSymbol" && /^[A-Za-z]/.test(textOf(at))) {
    return finding(
      `JSON has no word ${quote(textOf(at))}`,
      "Its only words are true, false and null. Put text and keys in double quotes.",
    );
  }
  // `InvalidEscapeCharacter` becomes "invalid escape character".
  const reason = error.replace(/\B[A-Z]/g, " $&").toLowerCase();
  const hint = 'Keys and text need double quotes ("), items need commas, and brackets must close.';
  const lookalike = error === "InvalidSymbol" ? lookalikeIn(at) : undefined;
  return lookalike ?? finding(`this is not valid JSON: ${reason}`, hint);
}
