import { getOrMake } from "../../core/collections.ts";
import { isNumber, isScalar, type Value } from "../../core/value.ts";
import { priceOfWalking } from "../../expression/evaluate/prices.ts";
import { encodeJson } from "../../expression/functions/encodings/json.ts";
import type { Code } from "../parse/definitions.ts";
import { isRuledOut, type Join, peek } from "./filter.ts";
import type { Binding, Iteration } from "./iteration.ts";

/** Visits the iterations under an item that a join looks at. Gives false if some of them fail. */
export type LookAhead = (binding: Binding, visit: (scope: Iteration) => void) => boolean;

/** A hash index of a loop's items by the values that `where` joins them on, so that a join is linear. */
export class JoinIndex {
  readonly #matches = new Map<string, number[]>();
  /** After each run of equal values, one item whose next value is text, and one where it is not. */
  readonly #texts = new Map<string, number>();
  readonly #others = new Map<string, number>();
  readonly #failing: number[] = [];

  constructor(
    private readonly bindings: readonly Binding[],
    private readonly join: Join,
    lookAhead: LookAhead,
  ) {
    for (const [position, binding] of bindings.entries()) {
      const note = (positions: number[]): void => {
        if (positions.at(-1) !== position) positions.push(position);
      };
      const isSound = lookAhead(binding, (scope) => {
        if (isRuledOut(join.ownTests, scope)) return;
        const key = keyOf(join.inner, scope, (prefix, isText) =>
          (isText ? this.#texts : this.#others).set(prefix, position),
        );
        if (key === undefined) note(this.#failing);
        else note(getOrMake(this.#matches, key, () => [position]));
      });
      if (!isSound) note(this.#failing);
    }
  }

  /**
   * The items that match `scope`, in their order. With them come those on which `where` would fail
   * or compare text with a number, so that it does.
   */
  matchesOf(scope: Iteration): readonly Binding[] {
    const suspects = [...this.#failing];
    const key = keyOf(this.join.outer, scope, (prefix, isText) => {
      const unlike = (isText ? this.#others : this.#texts).get(prefix);
      if (unlike !== undefined) suspects.push(unlike);
    });
    if (key === undefined) return this.bindings;
    const matches = this.#matches.get(key) ?? [];
    const positions =
      suspects.length > 0 ? [...new Set([...matches, ...suspects])].sort((a, b) => a - b) : matches;
    return positions.map((position) => this.bindings[position] as Binding);
  }
}

function keyOf(
  sides: readonly Code[],
  scope: Iteration,
  onScalar: (prefix: string, isText: boolean) => void,
): string | undefined {
  const { budget } = scope.run.context;
  let key = "";
  for (const side of sides) {
    const value = peek(side, scope);
    if (value === undefined) return undefined;
    if (isComparable(value)) onScalar(key, typeof value === "string");
    // The key spells out the whole value.
    budget.spend(priceOfWalking(value));
    // Unlike values may share a key, since `where` has the last word. Equal ones always do.
    const text = isScalar(value) ? String(value) : encodeJson(value);
    key = key === "" ? text : `${key},${text}`;
  }
  return key;
}

function isComparable(value: Value): boolean {
  return typeof value === "string" || typeof value === "boolean" || isNumber(value);
}
