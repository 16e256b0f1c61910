import { parseNumber } from "../../core/decimal.ts";
import type { Problem } from "../../core/diagnostics/finding.ts";
import { quote } from "../../core/diagnostics/suggest.ts";
import type { Node } from "../../core/node.ts";
import { placeKey, type Span, textOf } from "../../core/source.ts";
import type { Check, Rule } from "../rule.ts";

const READINGS: readonly [pattern: RegExp, reading: string][] = [
  [/^(?:[yY]|yes|Yes|YES|on|On|ON|True|TRUE)$/, "true"],
  [/^(?:[nN]|no|No|NO|off|Off|OFF|False|FALSE)$/, "false"],
  [/^(?:~|null|Null|NULL)$/, "null"],
  [/^(?:[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?|0x[\da-fA-F]+|0o[0-7]+)$/, "a number"],
  [/^(?:[-+]?\.(?:inf|Inf|INF)|\.(?:nan|NaN|NAN))$/, "a number"],
  [
    /^\d{4}-(?:0?[1-9]|1[0-2])-(?:0?[1-9]|[12]\d|3[01])(?:[ t]\d\d?:\d\d?:\d\d?\S*)?$/,
    "a timestamp",
  ],
];

/** Unquoted text that is text here, but something else to Terraform's `yamldecode`. */
const check: Check = ({ documents, ports }) => {
  // These are read as bools here too.
  const bools = new Set<string>();
  for (const { settings } of ports?.stanzas ?? []) {
    for (const entry of [settings.get("enabled"), settings.get("absent")])
      if (entry) bools.add(placeKey(entry.value));
  }

  const problems: Problem[] = [];
  const check = (text: string, at: Span, isKey: boolean): void => {
    const reading =
      text.length === at.end - at.start && READINGS.find(([pattern]) => pattern.test(text))?.[1];
    if (
      !reading ||
      textOf(at) !== text ||
      String(parseNumber(text)) === text ||
      bools.has(placeKey(at))
    )
      return;
    problems.push({
      at,
      message: `${quote(text)} is text here, but Terraform's yamldecode would read it as ${reading}`,
      hint: `Put it in quotes${!isKey && /^(true|false)$/.test(reading) ? `, or write ${reading}` : ""}.`,
    });
  };
  const seen = new Set<Node>();
  const visit = (node: Node): void => {
    if (node.kind === "scalar") {
      if (typeof node.value === "string") check(node.value, node, false);
    } else if (node.kind !== "fault" && !seen.has(node)) {
      seen.add(node);
      if (node.kind === "list") for (const item of node.items) visit(item);
      else {
        for (const [key, entry] of node.entries) {
          check(key, entry, true);
          visit(entry.value);
        }
      }
    }
  };
  for (const { root } of documents) if (root.source.format === "yaml") visit(root);
  return problems;
};

export const ambiguousScalar: Rule<"ambiguous-scalar"> = {
  code: "ambiguous-scalar",
  severity: "warning",
  summary: "Terraform's yamldecode would read a scalar differently",
  why: "The same file gives another value wherever it goes through `yamldecode`.",
  fix: "Put the text in quotes.",
  example: {
    files: {
      "spec.yaml": `
ethernet_interfaces:
  ether1: { poe_out: off }
`,
    },
  },
  check,
};
