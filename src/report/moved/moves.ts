// Which `moved` blocks to write. A wrong or missing one destroys a resource, so each doubt refuses.
import { groupBy } from "../../core/collections.ts";
import { quote } from "../../core/wording.ts";
import { type Address, formatAddress, isModule } from "./address.ts";

export interface Move {
  /** Of its row. */
  readonly key: string;
  readonly from: string;
  readonly to: string;
}

export interface Refusal {
  readonly message: string;
  readonly details: readonly string[];
  readonly hint: string;
}

/** Why these moves cannot be given to Terraform, if they cannot. */
export function checkMoves(moves: readonly Move[]): Refusal | undefined {
  for (const side of ["from", "to"] as const) {
    const shared = [...groupBy(moves, (move) => move[side])].filter(([, rows]) => rows.length > 1);
    if (shared.length === 0) continue;
    return {
      message: `--${side} gives several rows one address`,
      details: shared.map(
        ([address, rows]) =>
          `${address} for ${rows
            .slice(0, 2)
            .map(({ key }) => quote(key))
            .join(" and ")}`,
      ),
      hint: "Use more of the row in the template, and put it in single quotes, so that the shell leaves ${...} alone.",
    };
  }
  const sources = new Set(moves.filter(changes).map(({ from }) => from));
  const chained = moves.filter((move) => changes(move) && sources.has(move.to));
  if (chained.length === 0) return undefined;
  return {
    message: "the new address of one row is the old address of another",
    details: chained.map(({ to }) => to),
    hint: "Terraform would follow both moves with one resource. Give the resource a new name too.",
  };
}

export function changes({ from, to }: Move): boolean {
  return from !== to;
}

/**
 * Whether an instance is one of the resources that `sources` are instances of. Where `template`
 * spells out the key of a module, that module's other instances are not meant.
 */
export function instanceTest(
  sources: readonly Address[],
  template: string,
): (instance: Address) => boolean {
  const outline = (address: Address, fixed: readonly boolean[]): string =>
    formatAddress(address.map((step, i) => (fixed[i] ? step : { ...step, key: undefined })));
  const fixed = (sources[0] ?? []).map(
    (step) => isModule(step) && template.includes(formatAddress([step])),
  );
  const outlines = new Set(sources.map((address) => outline(address, fixed)));
  return (instance: Address): boolean => outlines.has(outline(instance, fixed));
}

/** `existing` is every instance in the state, and `meant` are those of the old resource. */
export function checkState(
  moves: readonly Move[],
  existing: ReadonlySet<string>,
  meant: readonly string[],
): Refusal | undefined {
  const covered = new Set(moves.flatMap(({ from, to }) => [from, to]));
  const left = meant.filter((address) => !covered.has(address));
  if (left.length > 0) {
    return {
      message: "nothing would move these instances, so Terraform would destroy them",
      details: left,
      hint: "Correct --from, or add their rows to the spec. If they are to go, destroy them first.",
    };
  }
  const taken = moves.filter(
    (move) => changes(move) && existing.has(move.from) && existing.has(move.to),
  );
  if (taken.length > 0) {
    return {
      message: "the state already has an instance at these new addresses",
      details: taken.map(({ to }) => to),
      hint: "Terraform would destroy the old one instead of moving it. Remove one of the two.",
    };
  }
  if (moves.some(({ from, to }) => existing.has(from) || existing.has(to))) return undefined;
  return {
    message: "the state has none of the old addresses, such as",
    details: moves.slice(0, 1).map(({ from }) => from),
    hint: "Compare --from with the output of terraform state list.",
  };
}

export function movedBlocks(moves: readonly Move[]): string {
  return moves.map(({ from, to }) => `moved {\n  from = ${from}\n  to   = ${to}\n}\n`).join("\n");
}
