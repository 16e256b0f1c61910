import { compareNatural } from "../../core/order.ts";
import type { Bond } from "../../network/resolve/model.ts";
import { splitAtLastNumber } from "../../network/selectors/port-name.ts";
import type { Port } from "../port.ts";

/** The number that marks the ports of each bond, in natural order of the bonds. */
export type BondNumbers = ReadonlyMap<Bond, number>;

/** A bond has no socket, so its ports are drawn with its place in the bridge. */
export function socketsOf(ports: readonly Port[]): Port[] {
  const members = new Map(ports.map(({ bond, member }) => [bond, member]));
  return ports
    .filter(({ bond }) => !bond)
    .map((port) => (port.inBond ? { ...port, member: members.get(port.inBond) } : port));
}

/** The numbers in the bonds' own names, where those are short and tell them apart. */
export function bondNumbersOf(sockets: readonly Port[]): BondNumbers {
  const bonds = [...new Set(sockets.flatMap(({ inBond }) => inBond ?? []))].sort((a, b) =>
    compareNatural(a.name, b.name),
  );
  const own = bonds.map(({ name }) => Number.parseInt(splitAtLastNumber(name)[1], 10));
  const isUsable = own.every((number) => number < 100) && new Set(own).size === own.length;
  return new Map(bonds.map((bond, i) => [bond, isUsable ? (own[i] as number) : i + 1]));
}
