import type { Fault } from "../../core/diagnostics/fault.ts";
import type { Value, ValueList, ValueMap } from "../../core/value.ts";
import type { Budget } from "../evaluate/budget.ts";
import type { Context } from "../evaluate/evaluate.ts";
import type { Numeric } from "../types/numbers/float.ts";

/** Each type of parameter, and what a body is given for it once the argument is converted. */
export interface ArgumentTypes {
  any: Exclude<Value, null>;
  string: string;
  number: Numeric;
  /** A whole number within 64 bits. Past 2 ** 53 it is only approximate. */
  integer: number;
  /** A whole number of any size. */
  bigint: bigint;
  /** A list, tuple or set. */
  collection: ValueList;
  /** A list or tuple, whose items have positions. */
  list: ValueList;
  /** A list, tuple or set, with each item converted to a string. */
  strings: readonly (string | null)[];
  map: ValueMap;
  /** Not yet evaluated. The function gives its value, or the error that it fails with. */
  expression: () => Value | Fault;
}

export interface Parameter {
  readonly name: string;
  readonly type: keyof ArgumentTypes;
  /** Without this, null is an error. */
  readonly nullable?: true;
  /** It may be left out, and the body then gets `undefined`. */
  readonly optional?: true;
  /** The last parameter may repeat, at least this often. The body gets an array. */
  readonly repeats?: number;
}

/** One function: argument checks and the reference page both follow from this. */
export interface FunctionDefinition {
  readonly name: string;
  readonly parameters: readonly Parameter[];
  /** Whole sentences of Markdown. */
  readonly description: string;
  /** A call, and an expression for its result. */
  readonly example: readonly [call: string, result: string];
  /**
   * A call is priced by the size of its arguments and result, times this. The default is 1. It is 0
   * for a function that only picks a part of an argument, or whose `cost` is all of its price.
   */
  readonly weight?: number;
  /** The steps of any work that those sizes do not show. They are paid before the body runs. */
  cost?(args: readonly unknown[]): number;
  /** Gets one converted argument a parameter. */
  body(args: readonly unknown[], budget: Budget, context: Context): Value;
}

type Single<P extends Parameter> =
  | ArgumentTypes[P["type"]]
  | (P extends { nullable: true } ? null : never)
  | (P extends { optional: true } ? undefined : never);

type Arguments<List extends readonly Parameter[]> = {
  [I in keyof List]: List[I] extends { repeats: number } ? Single<List[I]>[] : Single<List[I]>;
};

/** Gives the body's arguments the types that its parameters promise. */
export function define<const List extends readonly Parameter[]>(
  definition: Omit<FunctionDefinition, "parameters" | "cost" | "body"> & {
    readonly parameters: List;
    cost?(args: Arguments<List>): number;
    body(args: Arguments<List>, budget: Budget, context: Context): Value;
  },
): FunctionDefinition {
  return definition;
}

/** Such as `lookup(map, key, default?)` or `max(numbers...)`. */
export function signatureOf({ name, parameters }: FunctionDefinition): string {
  const names = parameters.map(
    ({ name, optional, repeats }) => name + (optional ? "?" : repeats === undefined ? "" : "..."),
  );
  return `${name}(${names.join(", ")})`;
}
