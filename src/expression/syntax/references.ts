import type { Range } from "../../core/diagnostics/fault.ts";
import { LEFT_OUT } from "../functions/left-out.ts";
import { boundIn, childrenOf, type Expression, rangeOf } from "./tree.ts";

/** A name that an expression reads from its scope. */
export interface Reference {
  readonly name: string;
  /** The first step after the name, if it is `.attribute`, `["attribute"]` or a `lookup` of it. */
  readonly attribute: string | undefined;
  /** Of the name and that step. */
  readonly range: Range;
  /** It is inside an argument of `try` or `can`, or is a `lookup` with a default. */
  readonly guarded: boolean;
}

/** Every use of a name that no `for` or splat in the expression binds, in the order of the text. */
export function references(expression: Expression): Reference[] {
  const found: Reference[] = [];

  function visit(node: Expression, bound: readonly string[], guarded: boolean): void {
    const step = fixedStep(node);
    const root = step?.target ?? node;
    if (root.kind === "name") {
      const fallback = node.kind === "call" ? node.args.slice(2) : [];
      if (!bound.includes(root.name)) {
        found.push({
          name: root.name,
          attribute: step?.attribute,
          range: rangeOf(node),
          guarded: guarded || fallback.length > 0,
        });
      }
      for (const child of fallback) visit(child, bound, guarded);
      return;
    }
    const guards = node.kind === "call" && (node.name === "try" || node.name === "can");
    // Such a call is an error of its own, and a second one about `path.module` would only distract.
    const hidden = node.kind === "call" && LEFT_OUT.has(node.name) ? ["path"] : [];
    for (const child of childrenOf(node))
      visit(child, [...bound, ...hidden, ...boundIn(node, child)], guarded || guards);
  }

  visit(expression, [], false);
  return found;
}

function fixedStep(node: Expression): { target: Expression; attribute: string } | undefined {
  if (node.kind === "attribute") return { target: node.target, attribute: node.name };
  const isLookup = node.kind === "call" && node.name === "lookup" && !node.expands;
  const [target, key] = isLookup || node.kind === "index" ? childrenOf(node) : [];
  return target && key?.kind === "literal" && typeof key.value === "string"
    ? { target, attribute: key.value }
    : undefined;
}

/** `a.b["c"]` as its three names. Undefined for any other kind of expression. */
export function pathOf(node: Expression): string[] | undefined {
  if (node.kind === "name") return [node.name];
  if (node.kind === "attribute") return pathOf(node.target)?.concat(node.name);
  if (node.kind !== "index" || node.key.kind !== "literal") return undefined;
  return typeof node.key.value === "string"
    ? pathOf(node.target)?.concat(node.key.value)
    : undefined;
}
