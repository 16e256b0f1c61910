import { Fault, type Range } from "../../core/diagnostics/fault.ts";
import { isList, isMap, type Value } from "../../core/value.ts";
import { type FunctionDefinition, type Parameter, signatureOf } from "../functions/definition.ts";
import { rangeOf } from "../syntax/tree.ts";
import { asBigInt, asNumber, asString, mismatch } from "../types/primitives.ts";
import { collectionTypeOf, isSet, STRING } from "../types/type.ts";
import { canConvert } from "../types/unify.ts";
import type { Budget } from "./budget.ts";
import { failure } from "./failure.ts";

/** The fault of calling a function with this many arguments, if it is one. */
export function countFault(
  definition: FunctionDefinition,
  count: number,
  code: "argument-count" | "evaluation-failed",
  range: Range,
): Fault | undefined {
  let least = 0;
  let most = 0;
  for (const { optional, repeats } of definition.parameters) {
    least += repeats ?? (optional ? 0 : 1);
    most += repeats === undefined ? 1 : Infinity;
  }
  if (count >= least && count <= most) return undefined;
  const bounded = most !== Infinity;
  const span = least === most ? least : `${least} ${most === least + 1 ? "or" : "to"} ${most}`;
  const noun = (bounded ? most : least) === 1 ? "argument" : "arguments";
  return new Fault(
    code,
    `${definition.name} takes ${bounded ? span : `at least ${least}`} ${noun}, but has ${count}`,
    `Call it as ${signatureOf(definition)}.`,
    rangeOf(range),
  );
}

/** Checks an argument against its parameter, and converts it as Terraform would. */
export function convertArgument(
  value: Value,
  parameter: Parameter,
  definition: FunctionDefinition,
  budget: Budget,
  where: Range,
): unknown {
  const { type } = parameter;
  if (value === null && parameter.nullable) return null;
  if (type === "any" && value !== null) return value;
  if (type === "string" && typeof value === "string") return value;
  if ((type === "number" || type === "integer") && typeof value === "number") return value;
  if (type === "map" && isMap(value)) return value;
  if (type === "collection" && isList(value)) return value;
  if (type === "list" && isList(value) && !isSet(value)) return value;

  const subject = `the ${parameter.name} argument of ${definition.name}`;
  if (type === "string") return asString(value, subject, where);
  if (type === "number") return asNumber(value, subject, where);
  if (type === "bigint") return asBigInt(value, subject, where);
  if (type === "integer") {
    const integer = asBigInt(value, subject, where);
    if (integer === BigInt.asIntN(64, integer)) return Number(integer);
    throw failure(`${subject} does not fit in 64 bits`, "Pass a smaller number.", where);
  }
  if (type === "strings" && isList(value)) {
    const each = `each item in ${subject}`;
    const element = value.length === 0 ? collectionTypeOf(value)?.element : undefined;
    if (element && !canConvert(element, STRING, budget)) {
      const hint = "Flatten it, or pick one field of each item.";
      throw failure(`${each} must be a string, but it is a list of lists or maps`, hint, where);
    }
    return value.map((item) => (item === null ? null : asString(item, each, where)));
  }
  if (type === "list" && isList(value)) {
    const hint = "A set has no positions. Make it a list first: [for item in set : item].";
    throw failure(`${subject} must be a list, but is a set`, hint, where);
  }
  const wanted = type === "any" ? "a value" : type === "map" ? "a map" : "a list";
  throw mismatch(subject, wanted, value, `Call it as ${signatureOf(definition)}.`, where);
}
