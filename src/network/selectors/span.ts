import type { Fault } from "../../core/diagnostics/fault.ts";
import { quote } from "../../core/wording.ts";
import { isMikroTikName, isName, NUMBER_PATH, splitAtLastNumber } from "./port-name.ts";
import { badSelector, mapSequence, numbers, type Sequence } from "./sequence.ts";

const JOINT = / +(?:-|to) +|-/g;

/** Each way to read `item` as a name, a joint and the rest. */
export function sidesOf(item: string): [left: string, right: string][] {
  return [...item.matchAll(JOINT)]
    .map(({ index, 0: joint }): [string, string] => [
      item.slice(0, index),
      item.slice(index + joint.length),
    ])
    .filter(([left]) => /\d/.test(left) && isName(left));
}

/** `ether1-ether24`, `Ethernet1/3-1/32` or `Gi1/0/1 - 4`. Undefined if `item` is no span. */
export function expandSpan(item: string): Sequence | undefined {
  for (const [left, right] of sidesOf(item)) {
    const [head, from, tail] = splitAtLastNumber(left);
    const [rightHead, to, rightTail] = splitAtLastNumber(right);
    if (to === "" || rightTail !== tail) continue;

    const pathHead = NUMBER_PATH.exec(left)?.[0].slice(0, -from.length);
    const isFull = rightHead === head && head + tail !== "";
    const isShort =
      tail === "" && !isMikroTikName(left) && (rightHead === "" || rightHead === pathHead);
    if (!isFull && !isShort) continue;
    if (BigInt(from) > BigInt(to))
      throw badSelector(`${quote(item)} runs backwards`, "Put the lower number first.");
    if (!isFull && from === to) {
      const hint = `For that one port, write ${quote(left)}.`;
      throw badSelector(`${quote(item)} could be a range of one port, or a name`, hint);
    }
    return mapSequence(numbers(from, to), (number) => head + number + tail);
  }
  return undefined;
}

export function notASpan(item: string): Fault {
  return badSelector(
    `${quote(item)} is neither a valid range nor plainly one name`,
    "Without brackets only the last number of a range may change, so give each type of port a range of its own.",
  );
}
