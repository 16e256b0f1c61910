import type { Fault } from "../../core/diagnostics/fault.ts";
import { quote, suggest } from "../../core/diagnostics/suggest.ts";
import { isMikroTikName, isName, NUMBER_PATH } from "./port-name.ts";
import { badSelector, mapSequence, numbers, type Sequence } from "./sequence.ts";

const JOINT = / +(?:-|to) +|-/g;
const AROUND_LAST_NUMBER = /^(.*?)(\d+)(\D*)$/;

/** Each way to read `item` as a name, a joint and the rest. */
function sides(item: string): [left: string, right: string][] {
  return [...item.matchAll(JOINT)]
    .map(({ index, 0: joint }): [string, string] => [
      item.slice(0, index),
      item.slice(index + joint.length),
    ])
    .filter(([left]) => /\d/.test(left) && isName(left));
}

/** `ether1-ether24`, `Ethernet1/3-1/32` or `Gi1/0/1 - 4`. Undefined if `item` is no span. */
export function expandSpan(item: string): Sequence | undefined {
  for (const [left, right] of sides(item)) {
    const [, head = "", from = "", tail = ""] = AROUND_LAST_NUMBER.exec(left) ?? [];
    const [, rightHead, to, rightTail] = AROUND_LAST_NUMBER.exec(right) ?? [];
    if (to === undefined || rightTail !== tail) continue;

    const pathHead = NUMBER_PATH.exec(left)?.[0].slice(0, -from.length);
    const isFull = rightHead === head && head + tail !== "";
    const isShort =
      tail === "" && !isMikroTikName(left) && (rightHead === "" || rightHead === pathHead);
    if (!isFull && !isShort) continue;
    if (BigInt(from) > BigInt(to)) throw notASpan(item, "runs backwards");
    if (!isFull && from === to) {
      const hint = `Write ${quote(left)} for that port, or ${quote(`=${item}`)} for one port of just this name.`;
      throw badSelector(`${quote(item)} could be a range of one port, or a name`, hint);
    }
    return mapSequence(numbers(from, to), (number) => head + number + tail);
  }
  return undefined;
}

export function notASpan(
  item: string,
  problem = "is neither a valid range nor plainly one name",
): Fault {
  const brackets = guessBrackets(item);
  const range = brackets
    ? `For a range, write ${quote(brackets)}.`
    : "In a range only the last number may change, so give each type of port a range of its own.";
  return badSelector(
    `${quote(item)} ${problem}`,
    `${range} For one port of just this name, write ${quote(`=${item}`)}.`,
  );
}

/** Letters that count the modules of a chassis, as in `A1-B24`. */
function areSlots(a: string, b: string): boolean {
  const distance = b.charCodeAt(0) - a.charCodeAt(0);
  return /^[a-z]$/i.test(a) && b.length === 1 && distance > 0 && distance < 12;
}

/** The bracket spelling that a failed span probably meant: `Ethernet51-53/1` is `Ethernet[51-53]/1`. */
function guessBrackets(item: string): string | undefined {
  const range = (a: string, b: string): string =>
    Number(a) > Number(b) ? `[${b}-${a}]` : `[${a}-${b}]`;
  for (const [left, right] of sides(item)) {
    const [ours, theirs] = [left.split(/(\d+)/), right.split(/(\d+)/)];
    if (ours.length !== theirs.length || (theirs[0] === "" && ours[0] !== "")) continue;
    const merged = ours.map((part, i) => {
      const other = theirs[i] ?? "";
      if (part === other) return part;
      if (i % 2 === 1 || areSlots(part, other)) return range(part, other);
      return suggest(other, [part]) && part;
    });
    if (merged.includes(undefined)) return undefined;
    if (merged.join("") !== left) return merged.join("");
  }
  const guess = item.replace(/(?<!\d)(\d+) ?- ?(\d+)(?!\d|.*-)/, (_, a: string, b: string) =>
    range(a, b),
  );
  return guess === item ? undefined : guess;
}
