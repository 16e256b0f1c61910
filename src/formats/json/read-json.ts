import { parseNumber } from "../../core/decimal.ts";
import { Fault, type Range } from "../../core/diagnostics/fault.ts";
import type { Finding } from "../../core/diagnostics/finding.ts";
import type { Report } from "../../core/diagnostics/report.ts";
import { type Entry, entryAt, listNode, mapNode, type Node, scalarNode } from "../../core/node.ts";
import { type Source, type Span, textOf } from "../../core/source.ts";
import { quote } from "../../core/wording.ts";
import { addEntry, tooDeep } from "../keys.ts";
import { lookalikeIn } from "../lookalikes.ts";
import { packerFor } from "../packer.ts";
import { type JsonBuilder, parseJson } from "./parse-json.ts";

/** Reads strict JSON. Gives undefined at the first syntax error. */
export function readJson(source: Source, report: Report): Node | undefined {
  const span = ({ start, end }: Range): Span => ({ source, start, end });
  const pack = packerFor(source);
  const builder: JsonBuilder<Node, Entry> = {
    scalar: (value, at) => scalarNode(span(at), value),
    number: (_, at) => exactNumber(span(at), report),
    list: (items, at) => listNode(span(at), items),
    map: (entries, at) => mapNode(span(at), pack(entries)),
    addMember: (entries, key, node) =>
      addEntry(entries, key.name, entryAt(span(key), node), report),
    syntaxFault: (error, at) => Fault.of(explain(error, span(at))),
    depthFault: (at) => tooDeep(span(at)),
  };
  const start = span({ start: 0, end: 0 });
  return report.attempt(
    start,
    "",
    () => parseJson(source.text, builder) ?? scalarNode(start, null),
  );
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
