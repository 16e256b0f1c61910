import type { Range } from "../diagnostics/fault.ts";
import type { Scalar } from "../model/value.ts";

export type BinaryOperator =
  "||" | "&&" | "==" | "!=" | "<" | "<=" | ">" | ">=" | "+" | "-" | "*" | "/" | "%";

/** A parsed expression or template. Its range counts from the start of the parsed text. */
export type Expression = Range &
  (
    | { readonly kind: "literal"; readonly value: Scalar }
    | { readonly kind: "name"; readonly name: string }
    | { readonly kind: "attribute"; readonly target: Expression; readonly name: string }
    | { readonly kind: "index"; readonly target: Expression; readonly key: Expression }
    | {
        readonly kind: "binary";
        readonly operator: BinaryOperator;
        readonly left: Expression;
        readonly right: Expression;
      }
  );
