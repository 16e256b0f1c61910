import { Fault } from "../../core/diagnostics/fault.ts";
import type { Report } from "../../core/diagnostics/report.ts";
import { spanWithin } from "../../core/diagnostics/span-within.ts";
import { type Node, oneOrMany, toValue } from "../../core/node.ts";
import type { Span } from "../../core/source.ts";
import { isNumber, kindOf } from "../../core/value.ts";
import { quote } from "../../core/wording.ts";
import { isTemplate } from "../../spec/templates.ts";
import type { Grammar, Selection } from "./selector.ts";

/**
 * The ports of a value that is a selector or a list of them, in the order written. Gives undefined
 * once a fault has been reported.
 */
export function readSelector(
  node: Node,
  grammar: Grammar,
  report: Report,
): Set<string> | undefined {
  const ports = new Set<string>();
  const warnOfRepeat = (name: string, at: Span): void =>
    report.warn({ code: "repeated-port", at, ...repeatOf(name) });
  const selections = oneOrMany(node).map((item) => {
    const text = String(toValue(item)).normalize();
    const selection =
      item.kind === "fault" ? undefined : report.attempt(item, text, () => select(item, grammar));
    for (const { name, range } of selection?.repeats ?? [])
      warnOfRepeat(name, spanWithin(item, text, range));
    const repeat = [...(selection?.names ?? [])].find((name) => ports.has(name));
    if (repeat !== undefined) warnOfRepeat(repeat, item);
    for (const name of selection?.names ?? []) ports.add(name);
    return selection;
  });
  return selections.includes(undefined) ? undefined : ports;
}

/** Refuses what looks like a template, where there are none and it would be taken for a name. */
export function withoutTemplates(grammar: Grammar): Grammar {
  return (selector) => {
    if (!isTemplate(selector) || selector.startsWith("=")) return grammar(selector);
    throw new Fault(
      "invalid-selector",
      `${quote(selector)} cannot be a template`,
      "Only the values of settings are templates. Write the names out, or as a range. For a name that is meant, put = before it.",
    );
  };
}

export function repeatOf(name: string): { message: string; hint: string } {
  return {
    message: `this selector names ${quote(name)} twice`,
    hint: "It counts once. Remove the repeat, or correct it if another port was meant.",
  };
}

function select(node: Node, grammar: Grammar): Selection {
  const value = toValue(node);
  if (typeof value === "string" || isNumber(value)) return grammar(String(value).normalize());
  throw new Fault(
    "invalid-selector",
    `a selector is text, not ${kindOf(value)}`,
    "Name the ports as in ether1-ether4,sfp1.",
  );
}
