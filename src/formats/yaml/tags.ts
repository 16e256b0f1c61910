// The tags of yaml.org. Any other would vanish from the value, and so is an error.
import type { DocumentDirective } from "js-yaml";
import { Fault } from "../../core/diagnostics/fault.ts";
import { listNode, mapNode, NO_ENTRIES, type Node, scalarNode } from "../../core/node.ts";
import { type Span, textOf } from "../../core/source.ts";
import type { Scalar } from "../../core/value.ts";
import { quote } from "../../core/wording.ts";
import { anyBool, anyNumber, plainScalar } from "./scalar.ts";

const YAML_ORG = "tag:yaml.org,2002:";

/** Terraform has no type for bytes or times, so those stay text. */
const SCALARS = new Map<string, (text: string) => Scalar | undefined>([
  ["str", (text) => text],
  ["null", (text) => (plainScalar(text) === null ? null : undefined)],
  ["bool", anyBool],
  ["int", (text) => (/^[-+]?\d+$|^0[xo]/.test(text) ? anyNumber(text) : undefined)],
  ["float", anyNumber],
  ["timestamp", (text) => (/^\d{4}-\d\d?-\d\d?/.test(text) ? text : undefined)],
  ["binary", (text) => (/^[A-Za-z\d+/=\s]*$/.test(text) ? text.replace(/\s/g, "") : undefined)],
  ["merge", (text) => (text === "<<" ? text : undefined)],
]);

const COLLECTIONS = new Map([
  ["map", "map"],
  ["set", "map"],
  ["seq", "list"],
  ["omap", "list"],
  ["pairs", "list"],
]);

/** `str` for `!!str`, `!<tag:yaml.org,2002:str>`, or a handle that `%TAG` gives that meaning. */
export function typeOfTag(tag: Span, directives: readonly DocumentDirective[]): string {
  const typed = textOf(tag);
  const [handle = "!"] = /^![\w-]*!/.exec(typed) ?? [];
  const [prefix = handle === "!!" ? YAML_ORG : handle] = directives.flatMap((directive) =>
    directive.kind === "tag" && directive.handle === handle ? directive.prefix : [],
  );
  const name = /^!<(.*)>$/.exec(typed)?.[1] ?? prefix + typed.slice(handle.length);
  const type = name.startsWith(YAML_ORG) ? name.slice(YAML_ORG.length) : "";
  if (SCALARS.has(type) || COLLECTIONS.has(type)) return type;
  throw new Fault(
    "unknown-tag",
    `YAML reads ${quote(typed)} as a tag, and no such tag is known here`,
    `If it is text, put the whole of it in quotes: "${typed.slice(0, 80)}..."`,
  );
}

export function taggedScalar(type: string, text: string, at: Span): Node {
  const kind = text === "" && COLLECTIONS.get(type);
  if (kind) return kind === "map" ? mapNode(at, NO_ENTRIES) : listNode(at, []);
  const value = SCALARS.get(type)?.(text);
  if (value === undefined) throw mismatch(quote(text), type);
  return scalarNode(at, value);
}

export function taggedCollection(type: string, node: Node): Node {
  if (COLLECTIONS.get(type) !== node.kind) throw mismatch(`a ${node.kind}`, type);
  return node;
}

function mismatch(what: string, type: string): Fault {
  const hint = "Remove the tag, or correct the value.";
  return new Fault("invalid-value", `${what} is not a !!${type}`, hint);
}
