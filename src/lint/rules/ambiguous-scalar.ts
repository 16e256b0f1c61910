import type { Problem } from "../../core/diagnostics/finding.ts";
import type { Node } from "../../core/node.ts";
import { placeKey, type Span, textOf } from "../../core/source.ts";
import { isNumber, type Scalar } from "../../core/value.ts";
import { quote } from "../../core/wording.ts";
import { anyBool, anyNumber } from "../../formats/yaml/scalar.ts";
import { placesOfBools } from "../../network/resolve/bools.ts";
import type { Rule, Subject } from "../rule.ts";

export type ScalarCheck = (value: Scalar, at: Span, isKey: boolean) => Problem | undefined;

/** Runs `check` on each key and scalar that is written in a YAML file. */
export function checkScalars({ documents, network }: Subject, check: ScalarCheck): Problem[] {
  const problems: Problem[] = [];
  const note = (problem: Problem | undefined): void => {
    if (problem) problems.push(problem);
  };
  const visit = (node: Node): void => {
    if (node.kind === "scalar") note(check(node.value, node, false));
    if (node.kind === "list") for (const item of node.items) visit(item);
    if (node.kind !== "map") return;
    for (const [key, entry] of node.entries) {
      note(check(key, entry, true));
      visit(entry.value);
    }
  };
  for (const { root } of documents) if (root.source.format === "yaml") visit(root);
  // Some fields read yes and off as bools.
  const bools = placesOfBools(problems.length > 0 ? network : undefined);
  return problems.filter(({ at }) => !bools.has(placeKey(at)));
}

export function isUnquoted(value: Scalar, at: Span): value is string {
  return typeof value === "string" && value.length === at.end - at.start && textOf(at) === value;
}

/** Unquoted text that is a bool or a number to `yamldecode`. */
export function textOrOther(text: string, at: Span, isKey: boolean): Problem | undefined {
  const other = anyBool(text) ?? (/^[-+.\d]/.test(text) ? anyNumber(text) : undefined);
  if (other === undefined)
    return /^(?:[-+]?\.(?:inf|Inf|INF)|\.(?:nan|NaN|NAN))$/.test(text)
      ? readsOtherwise(text, at, "a number")
      : undefined;
  if (String(other) === text) return undefined;
  const isShort = !isKey && String(other).length <= 40;
  return readsOtherwise(
    text,
    at,
    isNumber(other) ? "a number" : `${other}`,
    isShort ? other : undefined,
  );
}

export function readsOtherwise(text: string, at: Span, reading: string, other?: Scalar): Problem {
  const asText = inQuotes(text);
  return {
    at,
    message: `${quote(text)} is text here, but Terraform's yamldecode would read it as ${reading}`,
    hint:
      other === undefined
        ? `To keep the text, ${asText}`
        : `For the ${isNumber(other) ? "number" : "bool"}, write ${other}. For the text, ${asText}`,
  };
}

/** A spelling that is cut short would mean something else, so a long one is not shown. */
function inQuotes(text: string): string {
  return text.length > 80 ? "put it in quotes." : `put it in quotes: "${text}".`;
}

/** `1.10` may be a version, which as a number loses its zero. */
function lostDigits(number: Scalar, at: Span): Problem | undefined {
  const typed = textOf(at);
  if (typed.startsWith("!") || typed === `${number}` || typed === `${number}.0`) return undefined;
  return {
    at,
    message: `${typed.slice(0, 80)} is a number, and so becomes ${`${number}`.slice(0, 80)}`,
    hint: `For the number, ${typed.length > 80 ? "leave out the last zeros" : `write ${number}`}. For the text, ${inQuotes(typed)}`,
  };
}

/** A key is always text, and a date is meant as it is typed, so neither needs a warning. */
const checkValue: ScalarCheck = (value, at, isKey) => {
  if (isKey) return undefined;
  if (isNumber(value)) return lostDigits(value, at);
  return isUnquoted(value, at) ? textOrOther(value, at, false) : undefined;
};

export const ambiguousScalar: Rule<"ambiguous-scalar"> = {
  code: "ambiguous-scalar",
  severity: "warning",
  summary: "An unquoted value could be meant as text or as another type",
  why: "`off` and `010` are text here, but Terraform's `yamldecode` reads them as a bool and a number. `1.10` is a number, and so loses its last zero.",
  fix: "Put text in quotes, and write a bool or a number as JSON would.",
  example: {
    files: {
      "spec.yaml": `
tf-unfold: 2
data:
  version: 1.10
`,
    },
  },
  check: (subject) => checkScalars(subject, checkValue),
};
