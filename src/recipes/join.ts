import type { Context } from "../expression/evaluate.ts";
import type { Expression } from "../expression/syntax.ts";
import { getOrMake } from "../model/collections.ts";
import { toJson } from "../model/json.ts";
import { isNumber, type Value } from "../model/value.ts";
import { type Filter, isRuledOut, peek } from "./filter.ts";
import type { Step, Turn } from "./turn.ts";

/** The steps of a loop by the values that `where` joins them on, so that a join is linear. */
export class JoinIndex {
  readonly #matches = new Map<string, number[]>();
  /** After each run of equal values, one step whose next value is text, and one where it is not. */
  readonly #samples = new Map<string, number>();
  readonly #failing: number[] = [];

  constructor(
    private readonly steps: readonly Step[],
    private readonly filter: Filter,
    around: Turn,
    private readonly context: Context,
  ) {
    const sides = filter.joins.map(({ inner }) => inner);
    for (const [position, step] of steps.entries()) {
      const turn = around.enter(step);
      if (isRuledOut(filter.ownTests, turn, context)) continue;
      const key = this.#keyOf(sides, turn, (prefix, isText) =>
        this.#samples.set(prefix + isText, position),
      );
      (key === undefined ? this.#failing : getOrMake(this.#matches, key, () => [])).push(position);
    }
  }

  /**
   * The steps that match `turn`, in their order. With them come those on which `where` would fail,
   * by an error of its own or by comparing text with a number, so that it does.
   */
  stepsFor(turn: Turn): readonly Step[] {
    const suspects = [...this.#failing];
    const sides = this.filter.joins.map(({ outer }) => outer);
    const key = this.#keyOf(sides, turn, (prefix, isText) => {
      const unlike = this.#samples.get(prefix + !isText);
      if (unlike !== undefined) suspects.push(unlike);
    });
    if (key === undefined) return this.steps;
    const matches = this.#matches.get(key) ?? [];
    const positions =
      suspects.length > 0 ? [...new Set([...matches, ...suspects])].sort((a, b) => a - b) : matches;
    return positions.map((position) => this.steps[position] as Step);
  }

  #keyOf(
    sides: readonly Expression[],
    turn: Turn,
    onScalar: (prefix: string, isText: boolean) => void,
  ): string | undefined {
    let key = "";
    for (const side of sides) {
      const value = peek(side, turn, this.context);
      if (value === undefined) return undefined;
      if (isComparable(value)) onScalar(key, typeof value === "string");
      key += `${toJson(value, () => this.context.budget.spend(1))},`;
    }
    return key;
  }
}

function isComparable(value: Value): boolean {
  return typeof value === "string" || typeof value === "boolean" || isNumber(value);
}
