import type { Range } from "../../core/diagnostics/fault.ts";
import type { Scalar } from "../../core/value.ts";

export type BinaryOperator =
  "||" | "&&" | "==" | "!=" | "<" | "<=" | ">" | ">=" | "+" | "-" | "*" | "/" | "%";

/** The name that a splat binds to each item in turn. No user can write it. */
export const SPLAT_ITEM = "*";

/** A parsed expression or template. Its range counts from the start of the parsed text. */
export type Expression = Range &
  (
    | { readonly kind: "literal"; readonly value: Scalar }
    | { readonly kind: "name"; readonly name: string }
    | { readonly kind: "attribute"; readonly target: Expression; readonly name: string }
    | { readonly kind: "index"; readonly target: Expression; readonly key: Expression }
    | { readonly kind: "splat"; readonly target: Expression; readonly each: Expression }
    | { readonly kind: "unary"; readonly operator: "-" | "!"; readonly operand: Expression }
    | {
        readonly kind: "binary";
        readonly operator: BinaryOperator;
        readonly left: Expression;
        readonly right: Expression;
      }
    | {
        readonly kind: "conditional";
        readonly condition: Expression;
        readonly whenTrue: Expression;
        readonly whenFalse: Expression;
      }
    | { readonly kind: "template"; readonly parts: readonly Expression[] }
    | { readonly kind: "tuple"; readonly items: readonly Expression[] }
    | { readonly kind: "object"; readonly entries: readonly Entry[] }
    | {
        readonly kind: "call";
        readonly name: string;
        /** Where the name ends in the text, which may have `core::` before it. */
        readonly nameEnd: number;
        readonly args: readonly Expression[];
        /** The last argument is followed by `...`. */
        readonly expands: boolean;
      }
    | (Loop & {
        readonly kind: "for";
        /** Only a `for` in braces has one. */
        readonly key: Expression | undefined;
        readonly value: Expression;
        /** The value is followed by `...`. */
        readonly groups: boolean;
        readonly condition: Expression | undefined;
      })
  );

export type ExpressionOf<Kind extends Expression["kind"]> = Extract<Expression, { kind: Kind }>;

export interface Entry {
  readonly key: Expression;
  readonly value: Expression;
}

/** `v in collection` or `k, v in collection`. */
export interface Loop {
  readonly keyName: string | undefined;
  readonly valueName: string;
  readonly collection: Expression;
}

/** The expressions directly inside one, in the order of the text. */
export function childrenOf(node: Expression): readonly Expression[] {
  switch (node.kind) {
    case "literal":
    case "name":
      return [];
    case "attribute":
      return [node.target];
    case "index":
      return [node.target, node.key];
    case "splat":
      return [node.target, node.each];
    case "unary":
      return [node.operand];
    case "binary":
      return [node.left, node.right];
    case "conditional":
      return [node.condition, node.whenTrue, node.whenFalse];
    case "template":
      return node.parts;
    case "tuple":
      return node.items;
    case "object":
      return node.entries.flatMap(({ key, value }) => [key, value]);
    case "call":
      return node.args;
    case "for":
      return [node.collection, node.key, node.value, node.condition].filter((part) => !!part);
  }
}

/** An expression and all those inside it, in the order of the text. */
export function nodesIn(root: Expression): Expression[] {
  const nodes: Expression[] = [];
  const visit = (node: Expression): void => {
    nodes.push(node);
    childrenOf(node).forEach(visit);
  };
  visit(root);
  return nodes;
}

/** The names that `node` defines for one of its children. */
export function boundIn(node: Expression, child: Expression): string[] {
  if (node.kind === "splat" && child === node.each) return [SPLAT_ITEM];
  if (node.kind !== "for" || child === node.collection) return [];
  return node.keyName === undefined ? [node.valueName] : [node.keyName, node.valueName];
}

export function rangeOf({ start, end }: Range): Range {
  return { start, end };
}
