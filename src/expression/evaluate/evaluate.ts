import { getOrMake } from "../../core/collections.ts";
import { Fault } from "../../core/diagnostics/fault.ts";
import {
  isList,
  isMap,
  isScalar,
  type Value,
  type ValueList,
  type ValueMap,
} from "../../core/value.ts";
import { quote } from "../../core/wording.ts";
import type { FunctionDefinition, Parameter } from "../functions/definition.ts";
import { type Expression, type ExpressionOf, rangeOf, SPLAT_ITEM } from "../syntax/tree.ts";
import { equal } from "../types/equal.ts";
import { negate } from "../types/numbers/arithmetic.ts";
import { asBool, asNumber, asString, mismatch } from "../types/primitives.ts";
import { joinText } from "../types/strings.ts";
import { collectionTypeOf, DYNAMIC, listOf, mark, partsOf } from "../types/type.ts";
import { typeOf } from "../types/type-of.ts";
import { unify } from "../types/unify.ts";
import { attributeOf, itemOf, typeAfter } from "./access.ts";
import { convertArgument, countFault } from "./arguments.ts";
import { type Budget, checkItems, checkKey, checkSize } from "./budget.ts";
import { unknownFunction } from "./check-calls.ts";
import { unifyResult } from "./conditional.ts";
import { failure, isCatchable, isStackOverflow, located } from "./failure.ts";
import { forEachEntry } from "./iterate.ts";
import { calculate, checkComparable } from "./operators.ts";
import { PRICES, priceOfMaking, priceOfReading } from "./prices.ts";
import { type LoopItem, LoopScope, type Scope } from "./scope.ts";

export interface Context {
  readonly functions: ReadonlyMap<string, FunctionDefinition>;
  readonly budget: Budget;
  /** Makes `==`, `!=` or `contains` between a string and a number or bool an error. */
  readonly strictEquality: boolean;
  /** The splats, `for` expressions and calls whose value cannot change, with it once it is known. */
  readonly constants?: Map<Expression, Value | undefined>;
  /** Told of each map that is made inside a `for`, so that a message can lead back to the data. */
  readonly onMade?: (map: ValueMap, from: LoopItem) => void;
}

/** The value of an expression. Throws a `Fault` that has a range, or whatever the scope throws. */
export function evaluate(expression: Expression, scope: Scope, context: Context): Value {
  try {
    return run(expression, scope, context);
  } catch (error) {
    // One expression's depth is bounded, but names can stack up expressions and their values.
    if (isStackOverflow(error)) {
      const message = "the expression and the names that it uses are nested too deeply";
      throw new Fault("limit-depth", message, "Use fewer levels.", rangeOf(expression));
    }
    throw located(error, expression);
  }
}

function run(node: Expression, scope: Scope, context: Context): Value {
  const { budget } = context;
  budget.spend(PRICES.node);
  switch (node.kind) {
    case "literal":
      return node.value;
    case "name":
      return runName(node, scope);
    case "attribute":
      return orThrow(attributeOf(run(node.target, scope, context), node));
    case "index": {
      const target = run(node.target, scope, context);
      return orThrow(itemOf(target, run(node.key, scope, context), node.key));
    }
    case "unary": {
      const operand = run(node.operand, scope, context);
      return node.operator === "!"
        ? !asBool(operand, "the operand of !", node.operand)
        : negate(asNumber(operand, "the operand of -", node.operand));
    }
    case "binary":
      return runBinary(node, scope, context);
    case "conditional": {
      const test = isTrue(node.condition, scope, context);
      const value = run(test ? node.whenTrue : node.whenFalse, scope, context);
      const other = test ? node.whenFalse : node.whenTrue;
      return unifyResult(value, node, other, (part) => attempt(part, scope, context), budget);
    }
    default: {
      const { constants, onMade } = context;
      if (constants?.has(node))
        return getOrMake<Expression, Value>(constants, node, () => make(node, scope, context));
      const value = make(node, scope, context);
      // Other calls, such as try, may pass on a map that has been made elsewhere.
      const isNew = node.kind !== "call" || node.name === "merge";
      if (onMade && isNew && isMap(value) && scope instanceof LoopScope)
        onMade(value, scope.current());
      return value;
    }
  }
}

type Maker = ExpressionOf<"call" | "template" | "tuple" | "object" | "splat" | "for">;

/** Runs a node that makes a new value, and pays for that value. */
function make(node: Maker, scope: Scope, context: Context): Value {
  try {
    const value = construct(node, scope, context);
    const weight = node.kind === "call" ? (context.functions.get(node.name)?.weight ?? 1) : 1;
    if (weight > 0) {
      checkSize(value);
      context.budget.spend(weight * priceOfMaking(value));
    }
    return value;
  } catch (error) {
    throw node.kind === "call" ? located(error, node) : error;
  }
}

function construct(node: Maker, scope: Scope, context: Context): Value {
  switch (node.kind) {
    case "template": {
      const parts = node.parts.map((part) =>
        asString(run(part, scope, context), "a value in a template", part),
      );
      return joinText(parts, "");
    }
    case "tuple":
      return node.items.map((item) => run(item, scope, context));
    case "object": {
      const object = new Map<string, Value>();
      for (const { key, value } of node.entries) {
        object.set(runKey(key, scope, context), run(value, scope, context));
      }
      return object;
    }
    case "call":
      return runCall(node, scope, context);
    case "splat":
      return runSplat(node, scope, context);
    case "for":
      return runFor(node, scope, context);
  }
}

/** Like `run`, but gives back an error that `try` would catch. */
function attempt(node: Expression, scope: Scope, context: Context): Value | Fault {
  return context.budget.catching(isCatchable, () => {
    if (node.kind !== "attribute" && node.kind !== "index") return run(node, scope, context);
    const target = attempt(node.target, scope, context);
    if (target instanceof Fault) return target;
    return node.kind === "attribute"
      ? attributeOf(target, node)
      : itemOf(target, run(node.key, scope, context), node.key);
  });
}

function orThrow(result: Value | Fault): Value {
  if (result instanceof Fault) throw result;
  return result;
}

function runName(node: ExpressionOf<"name">, scope: Scope): Value {
  let value: Value | undefined;
  try {
    value = scope.get(node.name);
  } catch (error) {
    throw located(error, node);
  }
  if (value !== undefined) return value;
  const hint = "Check its spelling, or put it in double quotes if it is text.";
  throw new Fault("unknown-name", `${quote(node.name)} is not defined`, hint, rangeOf(node));
}

function isTrue(node: Expression, scope: Scope, context: Context): boolean {
  return asBool(run(node, scope, context), "a condition", node);
}

function runKey(node: Expression, scope: Scope, context: Context): string {
  return checkKey(asString(run(node, scope, context), "a key", node));
}

function runBinary(node: ExpressionOf<"binary">, scope: Scope, context: Context): Value {
  const { operator } = node;
  if (operator === "&&" || operator === "||") {
    const left = asBool(run(node.left, scope, context), "a condition", node.left);
    return left === (operator === "||") ? left : isTrue(node.right, scope, context);
  }
  const left = run(node.left, scope, context);
  const right = run(node.right, scope, context);
  if (operator !== "==" && operator !== "!=") {
    return calculate(operator, left, right, node, context.budget);
  }
  if (context.strictEquality) checkComparable(left, [right], node);
  return equal(left, right, context.budget) === (operator === "==");
}

function runSplat(node: ExpressionOf<"splat">, scope: Scope, context: Context): ValueList {
  const { budget } = context;
  const target = run(node.target, scope, context);
  const items = isList(target) ? target : target === null ? [] : [target];
  const inner = new LoopScope(scope, items, SPLAT_ITEM);
  const results = items.map((item, index) => {
    inner.key = index;
    inner.item = item;
    return run(node.each, inner, context);
  });
  const source = collectionTypeOf(items);
  if (!source) return results;
  const element = typeAfter(node.each, source.element);
  if (element !== DYNAMIC) return mark(results, listOf(element));
  return mark(results, listOf(unify(partsOf(typeOf(results, budget)), budget) ?? DYNAMIC));
}

function runFor(node: ExpressionOf<"for">, scope: Scope, context: Context): Value {
  const collection = run(node.collection, scope, context);
  if (isScalar(collection)) {
    const hint = "To count, loop over range(n). To loop over one value, write [value].";
    throw mismatch("what a for loops over", "a list or map", collection, hint, node.collection);
  }
  const inner = new LoopScope(scope, collection, node.valueName, node.keyName);
  const forEachKept = (keep: () => void) => {
    const visit = (key: Value, item: Value) => {
      inner.key = key;
      inner.item = item;
      if (!node.condition || isTrue(node.condition, inner, context)) keep();
    };
    forEachEntry(collection, visit);
  };

  const keyNode = node.key;
  if (keyNode === undefined) {
    const items: Value[] = [];
    forEachKept(() => checkItems(items.push(run(node.value, inner, context))));
    return items;
  }
  const map = new Map<string, Value>();
  forEachKept(() => {
    const key = runKey(keyNode, inner, context);
    const value = run(node.value, inner, context);
    const earlier = map.get(key);
    if (earlier === undefined) checkItems(map.set(key, node.groups ? [value] : value).size);
    else if (node.groups) (earlier as Value[]).push(value);
    else {
      const hint = "Make the keys differ, or put ... after the value to group the items by key.";
      throw failure(`two items have the key ${quote(key)}`, hint, keyNode);
    }
  });
  return map;
}

function runCall(node: ExpressionOf<"call">, scope: Scope, context: Context): Value {
  const { budget } = context;
  const definition = context.functions.get(node.name);
  if (!definition) throw unknownFunction(node, node, context.functions);
  const args = node.expands ? expanded(node.args, scope, context) : node.args;
  const code = node.expands ? "evaluation-failed" : "argument-count";
  const fault = countFault(definition, args.length, code, node);
  if (fault) throw fault;

  const { weight = 1 } = definition;
  const bind = (arg: Argument, parameter: Parameter) => {
    if (parameter.type === "expression") {
      return () => (arg.kind === "item" ? arg.value : attempt(arg, scope, context));
    }
    const value = arg.kind === "item" ? arg.value : run(arg, scope, context);
    // Paid one by one, since converting an argument already reads it.
    budget.spend(PRICES.node + weight * priceOfReading(value));
    return convertArgument(value, parameter, definition, budget, arg);
  };
  const bound = definition.parameters.map((parameter, index) => {
    if (parameter.repeats !== undefined)
      return args.slice(index).map((arg) => bind(arg, parameter));
    const arg = args[index];
    return arg && bind(arg, parameter);
  });
  if (context.strictEquality && node.name === "contains")
    checkComparable(bound[1] as Value, bound[0] as ValueList, node);
  budget.spend(PRICES.call + (definition.cost?.(bound) ?? 0));
  return definition.body(bound, budget, context);
}

/** What is written in a call, or one item of the list that its `...` expands. */
type Argument = Expression | { kind: "item"; value: Value; start: number; end: number };

function expanded(args: readonly Expression[], scope: Scope, context: Context): Argument[] {
  return args.flatMap((arg, index): Argument[] => {
    if (index < args.length - 1) return [arg];
    const list = run(arg, scope, context);
    if (!isList(list)) {
      throw mismatch("the argument before ...", "a list", list, "Leave out the three dots.", arg);
    }
    context.budget.onCopy(list.length);
    return list.map((value) => ({ kind: "item", value, start: arg.start, end: arg.end }));
  });
}
