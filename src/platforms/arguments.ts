// The values that a provider accepts for an argument.

import { isList, isNumber, type Value } from "../core/value.ts";
import { either, withCommas } from "../core/wording.ts";

export interface Argument {
  /** What it accepts, to follow "It is". */
  readonly expected: string;
  /** The value in the provider's type, or undefined if the provider would refuse it. */
  read(value: Value): Value | undefined;
  /** Another argument, without which the provider refuses this one. */
  readonly needs?: string;
  /** It says which thing on the device the resource is, so `extra` cannot set it. */
  readonly identifies?: true;
}

export type Arguments = Readonly<Record<string, Argument>>;

/** Like Terraform, this takes a number where a string is wanted. */
export const TEXT: Argument = {
  expected: "text",
  read: (value) => (typeof value === "string" || isNumber(value) ? String(value) : undefined),
};

export const IDENTITY: Argument = { ...TEXT, identifies: true };

export const BOOL: Argument = {
  expected: "true or false",
  read: (value) => [true, false].find((bool) => value === bool || value === String(bool)),
};

export const TEXTS: Argument = {
  expected: "a list of names",
  read(value) {
    const items = isList(value) ? value.map(TEXT.read) : [undefined];
    return items.every((item) => item !== undefined) ? items : undefined;
  },
};

export function wholeNumber(min: number, max: number): Argument {
  return {
    expected: `a whole number from ${withCommas(min)} to ${withCommas(max)}`,
    read(value) {
      const text = String(TEXT.read(value));
      const number = /^\d+$/.test(text) ? Number(text) : Number.NaN;
      return number >= min && number <= max ? number : undefined;
    },
  };
}

export function oneOf(...choices: string[]): Argument {
  return {
    expected: either(choices),
    read: (value) => choices.find((choice) => choice === TEXT.read(value)),
  };
}

export function textWhere(isValid: (text: string) => boolean, expected: string): Argument {
  return {
    expected,
    read(value) {
      const text = TEXT.read(value);
      return typeof text === "string" && isValid(text) ? text : undefined;
    },
  };
}

/** Text that `pattern` matches. */
export function matching(pattern: RegExp, expected: string): Argument {
  return textWhere((text) => pattern.test(text), expected);
}
