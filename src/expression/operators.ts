import { Fault } from "../diagnostics/fault.ts";
import { isNumber, type Value } from "../model/value.ts";
import type { Budget } from "./budget.ts";
import { describe, located } from "./failure.ts";
import {
  add,
  compareNumbers,
  divide,
  multiply,
  remainder,
  subtract,
} from "./numbers/arithmetic.ts";
import type { Numeric } from "./numbers/float.ts";
import { type BinaryOperator, type ExpressionOf, rangeOf } from "./syntax.ts";
import { asNumber } from "./types/primitives.ts";

type NumericOperator = Exclude<BinaryOperator, "&&" | "||" | "==" | "!=">;

const OPERATIONS: Record<NumericOperator, (a: Numeric, b: Numeric, budget: Budget) => Value> = {
  "+": add,
  "-": subtract,
  "*": multiply,
  "/": divide,
  "%": remainder,
  "<": (a, b) => compareNumbers(a, b) < 0,
  "<=": (a, b) => compareNumbers(a, b) <= 0,
  ">": (a, b) => compareNumbers(a, b) > 0,
  ">=": (a, b) => compareNumbers(a, b) >= 0,
};

export function calculate(
  operator: NumericOperator,
  left: Value,
  right: Value,
  node: ExpressionOf<"binary">,
  budget: Budget,
): Value {
  try {
    const a = asNumber(left, "the left operand", budget, node.left);
    const b = asNumber(right, "the right operand", budget, node.right);
    return OPERATIONS[operator](a, b, budget);
  } catch (error) {
    throw located(error, node);
  }
}

/** Refuses to compare a string with a number or bool: they are never equal, whatever they hold. */
export function checkComparable(left: Value, right: Value, node: ExpressionOf<"binary">): void {
  if ((typeof left === "string") === (typeof right === "string")) return;
  const other = typeof left === "string" ? right : left;
  if (!isNumber(other) && typeof other !== "boolean") return;
  throw new Fault(
    "mixed-comparison",
    `${describe(left)} is compared with ${describe(right)}, and they can never be equal`,
    `Convert the string with ${isNumber(other) ? "tonumber" : "tobool"}(...), or the other side with tostring(...).`,
    rangeOf(node),
  );
}
