import { Fault } from "../../core/diagnostics/fault.ts";
import { isScalar, type Value } from "../../core/value.ts";
import type { Expression, ExpressionOf } from "../syntax/tree.ts";
import { explainConflict } from "../types/conflict.ts";
import { convert } from "../types/convert.ts";
import { asBool } from "../types/primitives.ts";
import { BOOL, DYNAMIC, NUMBER, STRING, sameType, type Type } from "../types/type.ts";
import { typeOf } from "../types/type-of.ts";
import { unify } from "../types/unify.ts";
import type { Budget } from "./budget.ts";
import { failure, isCatchable } from "./failure.ts";
import { PRICES } from "./prices.ts";

/** Evaluates an expression in the conditional's scope, and gives any error that `try` catches. */
type Attempt = (expression: Expression) => Value | Fault;

/**
 * Converts the chosen result of `? :` to a type that suits both results, as Terraform does:
 * `true ? 1 : "a"` is `"1"`. An error in the other result does not count.
 */
export function unifyResult(
  value: Value,
  node: ExpressionOf<"conditional">,
  other: Expression,
  attempt: Attempt,
  budget: Budget,
): Value {
  if (value === null) return null;
  const otherType = typeOfUnused(other, attempt, budget);
  if (otherType === undefined || otherType === DYNAMIC) return value;
  const ownType = typeOf(value, budget);
  if (sameType(ownType, otherType)) return value;

  const types = other === node.whenTrue ? [otherType, ownType] : [ownType, otherType];
  const type = unify(types, budget);
  try {
    if (type) return convert(value, type, budget);
  } catch (error) {
    if (!isCatchable(error)) throw error;
  }
  const hint = isNullTest(node.condition)
    ? "A loop in each over null gives no rows, so it needs no guard. Elsewhere, write [a, b][test ? 0 : 1] to choose between unlike values."
    : "Terraform needs one type for both. To choose between unlike values, write [a, b][test ? 0 : 1].";
  throw failure(
    `the results of ? : have no type in common: ${explainConflict(types, budget)}`,
    hint,
    node,
  );
}

function isNullTest(node: Expression): boolean {
  return (
    node.kind === "binary" &&
    [node.left, node.right].some((side) => side.kind === "literal" && side.value === null)
  );
}

/** A result that fails still has the type that its syntax shows, if it shows one. */
function typeOfUnused(node: Expression, attempt: Attempt, budget: Budget): Type | undefined {
  // These nodes are not run, so nothing else pays for them.
  budget.spend(PRICES.node);
  const typeOfPart = (part: Expression) => typeOfUnused(part, attempt, budget);
  switch (node.kind) {
    case "template":
      return STRING;
    case "unary":
      return node.operator === "-" ? NUMBER : BOOL;
    case "binary":
      return "+-*/%".includes(node.operator) ? NUMBER : BOOL;
    case "tuple":
      return { kind: "tuple", items: node.items.map((item) => typeOfPart(item) ?? DYNAMIC) };
    case "object": {
      const attributes = new Map<string, Type>();
      for (const entry of node.entries) {
        const key = quietly(() => attempt(entry.key), budget);
        if (key === undefined || key === null || !isScalar(key)) return undefined;
        attributes.set(String(key), typeOfPart(entry.value) ?? DYNAMIC);
      }
      return { kind: "object", attributes };
    }
    case "conditional": {
      const [a, b] = [typeOfPart(node.whenTrue), typeOfPart(node.whenFalse)];
      if (a === DYNAMIC || b === DYNAMIC) return a === DYNAMIC ? b : a;
      if (a && b) return unify([a, b], budget);
      const test = quietly(() => {
        const condition = attempt(node.condition);
        return condition instanceof Fault ? condition : asBool(condition, "a condition");
      }, budget);
      return test === undefined ? undefined : test ? a : b;
    }
    default: {
      const value = quietly(() => attempt(node), budget);
      return value === undefined ? undefined : typeOf(value, budget);
    }
  }
}

function quietly(work: () => Value | Fault, budget: Budget): Value | undefined {
  const isQuiet = (fault: Fault) => fault.code === "mixed-comparison" || isCatchable(fault);
  const result = budget.catching(isQuiet, work);
  return result instanceof Fault ? undefined : result;
}
