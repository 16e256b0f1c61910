import { Fault, type Range } from "../../core/diagnostics/fault.ts";
import { isNumber, type Value, type ValueList } from "../../core/value.ts";
import { type BinaryOperator, type ExpressionOf, rangeOf } from "../syntax/tree.ts";
import {
  add,
  compareNumbers,
  divide,
  multiply,
  remainder,
  subtract,
} from "../types/numbers/arithmetic.ts";
import type { Numeric } from "../types/numbers/float.ts";
import { asNumber } from "../types/primitives.ts";
import type { Budget } from "./budget.ts";
import { describe, failure, isCatchable, located } from "./failure.ts";
import { priceOfMaking, priceOfReading } from "./prices.ts";

type NumericOperator = Exclude<BinaryOperator, "&&" | "||" | "==" | "!=">;

const OPERATIONS: Record<NumericOperator, (a: Numeric, b: Numeric) => Value> = {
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
    const a = asNumber(left, "the left operand", node.left);
    const b = asNumber(right, "the right operand", node.right);
    const result = OPERATIONS[operator](a, b);
    // A small result, such as a remainder, can still take long to find.
    const work =
      typeof result === "boolean"
        ? 0
        : priceOfMaking(a) + priceOfMaking(typeof b === "number" ? result : b);
    budget.spend(priceOfReading(left) + priceOfReading(right) + work);
    return result;
  } catch (error) {
    const isText = typeof left === "string" || typeof right === "string";
    if (operator === "+" && isText && isCatchable(error))
      throw failure(
        error.message,
        '+ adds numbers. To join text, write "${a}${b}".',
        error.range ?? node,
      );
    throw located(error, node);
  }
}

/**
 * Refuses to compare `value` with `others` if that is always a string with a number or bool: they
 * are never equal, whatever they hold.
 */
export function checkComparable(value: Value, others: ValueList, where: Range): void {
  const [other] = others;
  if (other === undefined || !others.every((item) => isMixed(value, item))) return;
  throw new Fault(
    "mixed-comparison",
    `${describe(value)} is compared with ${describe(other)}, and they can never be equal`,
    `Convert the string with ${isNumber(value) || isNumber(other) ? "tonumber" : "tobool"}(...), or the other side with tostring(...).`,
    rangeOf(where),
  );
}

function isMixed(a: Value, b: Value): boolean {
  if ((typeof a === "string") === (typeof b === "string")) return false;
  const other = typeof a === "string" ? b : a;
  return isNumber(other) || typeof other === "boolean";
}
