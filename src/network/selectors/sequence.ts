import { Fault } from "../../core/diagnostics/fault.ts";
import { weigh } from "../../core/heap.ts";
import { LIMITS } from "../../core/limits.ts";
import { withCommas } from "../../core/wording.ts";

/** Names that are counted before they are made, so that a huge range is refused at once. */
export interface Sequence {
  readonly count: bigint;
  names(): string[];
}

export function single(name: string): Sequence {
  return { count: 1n, names: () => [name] };
}

export function mapSequence(sequence: Sequence, change: (name: string) => string): Sequence {
  return { count: sequence.count, names: () => sequence.names().map(change) };
}

/** The numbers `from` to `to`, both as typed. Leading zeros set the width of them all. */
export function numbers(from: string, to: string, step = 1n): Sequence {
  const padded = /^0\d/.test(from) || /^0\d/.test(to);
  if (padded && from.length !== to.length) {
    throw badSelector(
      `the ends ${from} and ${to} are not padded to the same width`,
      "Write both with the same number of digits, or both without leading zeros.",
    );
  }
  const first = BigInt(from);
  if (first > BigInt(to)) {
    throw badSelector(
      `the range from ${from} to ${to} runs backwards`,
      "Put the lower number first.",
    );
  }
  const count = (BigInt(to) - first) / step + 1n;
  const name = (_: unknown, i: number): string =>
    String(first + BigInt(i) * step).padStart(padded ? from.length : 0, "0");
  const names = (): string[] => {
    weigh("name", Number(count));
    return Array.from({ length: Number(count) }, name);
  };
  return { count, names };
}

export function checkCount(count: bigint): void {
  if (count <= LIMITS.namesPerSelector) return;
  const amount = count > 10n ** 20n ? "far too many" : withCommas(count);
  throw new Fault(
    "limit-names",
    `this selector names ${amount} ports; the limit is ${withCommas(LIMITS.namesPerSelector)}`,
    "Check the ends of each range, or split the selector.",
  );
}

export function badSelector(message: string, hint: string): Fault {
  return new Fault("invalid-selector", message, hint);
}
