import type { ErrorObject } from "ajv";
import type { Finding } from "../../core/diagnostics/finding.ts";
import { didYouMean, suggest } from "../../core/diagnostics/suggest.ts";
import { type Entry, entriesIn, type Node, stringIn } from "../../core/node.ts";
import { textOf } from "../../core/source.ts";
import { either, quote, shown } from "../../core/wording.ts";
import { type Alternatives, withoutBranches } from "./branches.ts";
import { demandOf } from "./demands.ts";

/** A finding, and the value that it is about. */
export interface Violation extends Finding {
  readonly node: Node;
}

interface Place {
  readonly node: Node;
  readonly entry: Entry | undefined;
  /** What a message calls it. */
  readonly name: string;
}

/** Turns ajv's errors about `root`, which messages call `name`, into sentences at their places. */
export function violationsOf(
  errors: readonly ErrorObject[],
  root: Node,
  name: string,
): Violation[] {
  return withoutBranches(errors).flatMap((alternatives) => {
    const place = follow({ node: root, entry: undefined, name }, alternatives[0].instancePath);
    return (place.node.kind !== "fault" && explain(alternatives, place)) || [];
  });
}

function follow(start: Place, pointer: string): Place {
  return pointer
    .split("/")
    .slice(1)
    .reduce((place, step) => enter(place, step.replaceAll("~1", "/").replaceAll("~0", "~")), start);
}

function enter({ node, name }: Place, key: string): Place {
  if (node.kind === "list") {
    return {
      node: node.items[Number(key)] ?? node,
      entry: undefined,
      name: `item ${Number(key) + 1} of ${name}`,
    };
  }
  const entry = entriesIn(node).get(key);
  // The ports of a range share their selector's name, so that its fault is reported once.
  const written = entry?.source.format === "yaml" ? textOf(entry).replace(/^["']|["']$/g, "") : "";
  return { node: entry?.value ?? node, entry, name: quote(written || key) };
}

function explain(alternatives: Alternatives, place: Place): Violation | undefined {
  const [error] = alternatives;
  const { params, parentSchema } = error;
  const fields = Object.keys(parentSchema?.properties ?? {});
  const demand = either(alternatives.map(demandOf)).replace(/(,| or) be /g, "$1 ");

  const key: string | undefined =
    params.additionalProperty ?? params.unevaluatedProperty ?? error.propertyName;
  if (key !== undefined) {
    const { node, entry = node } = enter(place, key);
    if (error.propertyName === undefined) {
      const hint =
        fields.length > 0 ? didYouMean(key, fields) : "Remove it, or allow it in the schema.";
      return {
        code: "unknown-field",
        node,
        at: entry,
        message: `${quote(key)} is not a field of ${place.name}`,
        hint,
      };
    }
    const message = `the name ${quote(key)} ${isDescribedPattern(error) ? "is not valid here" : `must ${demand}`}`;
    return { code: "invalid-value", node, at: entry, message, hint: hintOf(error) };
  }

  const { node, entry = node, name } = place;
  if (params.missingProperty !== undefined) {
    const others = [...entriesIn(node).keys()].filter((other) => !fields.includes(other));
    const typo = suggest(params.missingProperty, others);
    // Where unknown fields are refused, the typo has a message of its own.
    if (typo && parentSchema?.additionalProperties === false) return undefined;
    const hint = typo ? `Is ${quote(typo)} a misspelling of it?` : hintOf(error);
    return { code: "missing-field", node, at: entry, message: `${name} must ${demand}`, hint };
  }

  // Such as `mode: trunk` in the place of a port, whose settings have a field of that name.
  if (
    error.keyword === "type" &&
    fields.some((field) => quote(field) === name) &&
    node.kind === "scalar"
  ) {
    const [message, hint] = [
      `${name} must ${demand} at this level`,
      "Indent it under the entry that it belongs to.",
    ];
    return { code: "invalid-value", node, at: entry, message, hint };
  }

  const word = suggest(stringIn(node) ?? "", (params.allowedValues ?? []).map(String));
  const message = isDescribedPattern(error)
    ? `${name} cannot be ${show(node)}`
    : `${name} must ${demand}${node.kind === "scalar" || error.keyword === "type" ? `, but is ${show(node)}` : ""}`;
  const at = node.kind === "scalar" && node.value !== null ? node : entry;
  return {
    code: "invalid-value",
    node,
    at,
    message,
    hint: word ? `Did you mean ${quote(word)}?` : hintOf(error),
  };
}

/** A description says in words what a pattern says in symbols. */
function isDescribedPattern({ keyword, parentSchema }: ErrorObject): boolean {
  return keyword === "pattern" && typeof parentSchema?.description === "string";
}

function hintOf({ parentSchema }: ErrorObject): string {
  const { description, examples } = parentSchema ?? {};
  const example = Array.isArray(examples)
    ? JSON.stringify(examples[0], null, 1)?.replace(/\n\s*/g, " ")
    : undefined;
  const parts = [description, example && `For example: ${example}`];
  return (
    parts.filter((part) => typeof part === "string").join(" ") ||
    "Correct the value, or the schema."
  );
}

function show(node: Node): string {
  return node.kind === "scalar" ? shown(node.value) : `a ${node.kind}`;
}
