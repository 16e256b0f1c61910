// The keys of `devices` and `vlan_interfaces`: commas and brackets, in which a hyphen is literal.
import { groupBy } from "../../core/collections.ts";
import { Fault } from "../../core/diagnostics/fault.ts";
import { compareNatural } from "../../core/order.ts";
import { quote } from "../../core/wording.ts";
import { expandBrackets } from "../selectors/brackets.ts";
import { splitAtLastNumber } from "../selectors/port-name.ts";
import { fromLiteral } from "../selectors/respell.ts";
import type { Selection } from "../selectors/selector.ts";
import { badSelector, checkCount } from "../selectors/sequence.ts";
import { formatRuns, runsOf } from "../vlans/runs.ts";

/** Expands `core,rack-[1-4]`. Throws a `Fault` if it cannot. */
export function expandNames(key: string): Selection {
  const names = new Set<string>();
  const repeats: Selection["repeats"][number][] = [];
  let start = 0;
  for (const part of key.split(/(?<!\\),(?![^[\]]*\])/)) {
    const range = { start, end: start + part.length };
    start = range.end + 1;
    const item = part.trim();
    if (item === "" || item === "=")
      throw badSelector("a name here is empty", "Remove the extra comma.");
    const expanded = namesOf(item);
    const repeat = expanded.find((name) => names.has(name));
    if (repeat !== undefined) repeats.push({ name: repeat, range });
    for (const name of expanded) names.add(name);
    checkCount(BigInt(names.size));
  }
  return { names, repeats };
}

function namesOf(item: string): readonly string[] {
  if (item.startsWith("=")) return [fromLiteral(item)];
  return /[[\]]/.test(item) ? expandBrackets(item).names() : [item];
}

export function expandDevices(key: string): Selection {
  const selection = expandNames(key);
  for (const name of selection.names) checkDeviceName(name);
  return selection;
}

/** A device's name starts its rows' keys, and is part of the name of its lock file. */
export function checkDeviceName(name: string): void {
  if (/^\p{L}[^/\\,[\]*?!{}\p{C}]{0,254}$/u.test(name)) return;
  throw new Fault(
    "invalid-value",
    `${quote(name)} cannot be the name of a device`,
    "A name starts with a letter, and has no slash, comma or wildcard. Write a range as tor[1-4].",
  );
}

/** Names as the items of such a key, in natural order: `core`, `tor[1-4,7]`. */
export function foldNames(names: Iterable<string>): string[] {
  const parts = [...new Set(names)].sort(compareNatural).map((name) => {
    const [head, digits, tail] = splitAtLastNumber(name);
    return { name, head, digits, tail };
  });
  return [...groupBy(parts, ({ head, tail }) => `${head}/${tail}`).values()].flatMap((kin) => {
    const [{ head, digits, tail }] = kin;
    const pad = (number: string): string =>
      number.padStart(digits.startsWith("0") ? digits.length : 0, "0");
    const isRegular = kin.every((other) => pad(String(Number(other.digits))) === other.digits);
    if (kin.length === 1 || !isRegular) return kin.map(({ name }) => name);
    const numbers = formatRuns(runsOf(kin.map((other) => Number(other.digits))));
    return `${head}[${numbers.replace(/\d+/g, pad)}]${tail}`;
  });
}
