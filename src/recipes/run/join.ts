import { getOrMake } from "../../core/collections.ts";
import { isNumber, isScalar, type Value } from "../../core/value.ts";
import type { Context } from "../../expression/evaluate/evaluate.ts";
import { encodeJson } from "../../expression/formats/json.ts";
import type { Expression } from "../../expression/syntax/tree.ts";
import { isRuledOut, type Join, peek } from "./filter.ts";
import type { Step, Turn } from "./turn.ts";

/** Visits the turns inside a step that a join looks at. Gives false if some of them fail. */
export type Inside = (step: Step, visit: (turn: Turn) => void) => boolean;

/** The steps of a loop by the values that `where` joins them on, so that a join is linear. */
export class JoinIndex {
  readonly #matches = new Map<string, number[]>();
  /** After each run of equal values, one step whose next value is text, and one where it is not. */
  readonly #texts = new Map<string, number>();
  readonly #others = new Map<string, number>();
  readonly #failing: number[] = [];

  constructor(
    private readonly steps: readonly Step[],
    private readonly join: Join,
    inside: Inside,
    private readonly context: Context,
  ) {
    for (const [position, step] of steps.entries()) {
      const note = (positions: number[]): void => {
        if (positions.at(-1) !== position) positions.push(position);
      };
      const isSound = inside(step, (turn) => {
        context.budget.spend(2);
        if (isRuledOut(join.ownTests, turn, context)) return;
        const key = this.#keyOf(join.inner, turn, (prefix, isText) =>
          (isText ? this.#texts : this.#others).set(prefix, position),
        );
        if (key === undefined) note(this.#failing);
        else note(getOrMake(this.#matches, key, () => [position]));
      });
      if (!isSound) note(this.#failing);
    }
  }

  /**
   * The steps that match `turn`, in their order. With them come those on which `where` would fail,
   * by an error of its own or by comparing text with a number, so that it does.
   */
  stepsFor(turn: Turn): readonly Step[] {
    const suspects = [...this.#failing];
    const key = this.#keyOf(this.join.outer, turn, (prefix, isText) => {
      const unlike = (isText ? this.#others : this.#texts).get(prefix);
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
    const { budget } = this.context;
    let key = "";
    for (const side of sides) {
      const value = peek(side, turn, this.context);
      if (value === undefined) return undefined;
      if (isComparable(value)) onScalar(key, typeof value === "string");
      // Unlike values may share a key, since `where` has the last word. Equal ones always do.
      const text = isScalar(value) ? String(value) : encodeJson(value, budget);
      budget.text(text.length);
      key = key === "" ? text : `${key},${text}`;
    }
    return key;
  }
}

function isComparable(value: Value): boolean {
  return typeof value === "string" || typeof value === "boolean" || isNumber(value);
}
