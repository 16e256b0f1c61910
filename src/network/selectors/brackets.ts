import { quote } from "../../core/wording.ts";
import { checkLength, checkName } from "./port-name.ts";
import { badSelector, checkCount, numbers, type Sequence, single } from "./sequence.ts";

const NUMBERS = /^(\d+)(?:\s*-\s*(\d+)(?:\/(\d+))?)?$/;
const LETTERS = /^(?:[a-z]-[a-z]|[A-Z]-[A-Z])$/;
const WORD = /^(?=.*[A-Za-z])[\w.+]+$/;
/** Alone in a group, `[ge-xe]` would look like a range, so this needs a sibling. */
const HYPHENATED_WORD = /^[A-Za-z]{2,}(?:-[A-Za-z]+)+\w*$/;

/** `[ge,xe]-0/0/[0-23]`: every combination of the groups, the last one changing fastest. */
export function expandBrackets(item: string): Sequence {
  const parts = item.split(/\[([^[\]]*)\]/);
  const factors = parts.map((part, i) => (i % 2 === 0 ? [single(part)] : group(part)));
  const widest = (part: string): number =>
    part.split(",").reduce((most, { length }) => Math.max(most, length), 0);
  checkLength(parts.reduce((sum, part) => sum + widest(part), 0));
  checkName(
    parts.map((part, i) => (i % 2 === 0 ? part : /\d\s*$/.test(part) ? "0" : "a")).join(""),
    item,
  );

  const count = factors.reduce(
    (product, choices) => product * choices.reduce((sum, choice) => sum + choice.count, 0n),
    1n,
  );
  checkCount(count);
  // An accent after a group combines with each choice in it.
  const isAscii = /^[ -~]*$/.test(item);
  const join = (head: string, tail: string): string =>
    isAscii ? head + tail : (head + tail).normalize();
  return {
    count,
    names: () =>
      factors.reduce<string[]>(
        (heads, choices) => {
          const tails = choices.flatMap((choice) => choice.names());
          return heads.flatMap((head) => tails.map((tail) => join(head, tail)));
        },
        [""],
      ),
  };
}

function group(text: string): Sequence[] {
  const choices = text.split(",").map((choice) => choice.trim());
  const numeric = choices.filter((choice) => NUMBERS.test(choice)).length;
  const sequences = choices.map((choice) => sequenceOf(choice, choices.length > 1));
  if (numeric === 0 || numeric === choices.length) return sequences;
  throw badSelector(
    `the group ${quote(`[${text}]`)} mixes numbers and words`,
    "Brackets hold only numbers or only words. Write the others as an item of their own.",
  );
}

function sequenceOf(choice: string, hasSiblings: boolean): Sequence {
  checkLength(choice.length);
  const [, from, to = from, step = "1"] = NUMBERS.exec(choice) ?? [];
  if (from && to && BigInt(step) > 0n) return numbers(from, to, BigInt(step));

  const [first, last] = [choice.charCodeAt(0), choice.charCodeAt(2)];
  if (LETTERS.test(choice) && first <= last) {
    const letters = Array.from({ length: last - first + 1 }, (_, i) =>
      String.fromCharCode(first + i),
    );
    return { count: BigInt(letters.length), names: () => letters };
  }
  if (WORD.test(choice) || (hasSiblings && HYPHENATED_WORD.test(choice))) return single(choice);
  throw badSelector(
    choice === "" ? "a choice in brackets is empty" : `${quote(choice)} is not valid in brackets`,
    "Brackets hold numbers ([1-4,7]), a range with a step ([0-124/4]), ascending letters ([A-C]) or words ([ge,xe]).",
  );
}
