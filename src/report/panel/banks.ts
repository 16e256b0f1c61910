import { groupBy } from "../../core/collections.ts";
import { compareNatural } from "../../core/order.ts";
import { NUMBER_PATH, splitAtLastNumber } from "../../network/selectors/port-name.ts";
import type { Port } from "../port.ts";

/** A bank of more ports than this goes on in the next unit, as in a stack. */
const MOST_IN_BANK = 56;
const PORTS_IN_UNIT = 48;
/** The first of three numbers: `Gi2/0/1`, `ge-1/0/0`. */
const STACK_MEMBER = /^\D*(\d+)\/\d+\/\d/;

/** Ports that sit together. A port's name is the caption followed by its label. */
export interface Bank {
  readonly caption: string;
  readonly ports: readonly { readonly port: Port; readonly label: string }[];
}

/**
 * The banks of each member of a stack. The spec does not describe the hardware, so that follows from
 * the names. What belongs to no member, such as a port channel or the CPU, goes after the last.
 */
export function stackOf(ports: readonly Port[]): Bank[][] {
  const front = ports.filter(({ isCpu }) => !isCpu);
  const byMember = groupBy(front, ({ name }) => STACK_MEMBER.exec(name)?.[1] ?? "");
  const members = [...byMember.keys()]
    .filter(Boolean)
    .sort(compareNatural)
    .map((member) => banksOf(byMember.get(member) ?? []));
  const cpus = ports.filter(({ isCpu }) => isCpu).map((port) => ({ port, label: port.name }));
  const rest = [...banksOf(byMember.get("") ?? []), ...split({ caption: "CPU", ports: cpus })];
  return [...members.slice(0, -1), [...(members.at(-1) ?? []), ...rest]];
}

/** As on a real switch, the most common type of port is on the left, and the uplinks follow. */
function banksOf(ports: readonly Port[]): Bank[] {
  const headOf = ({ name }: Port): string => splitAtLastNumber(name)[0];
  const heads = groupBy(ports, headOf);
  // Ethernet49/1 and Ethernet50/1 would each be alone by their last number.
  const prefixOf = (port: Port): string =>
    (heads.get(headOf(port))?.length ?? 0) > 1 && headOf(port) !== port.name
      ? headOf(port)
      : port.name.slice(0, NUMBER_PATH.exec(port.name)?.index ?? 0);

  const byType = [...groupBy(ports, ({ name }) => name.replace(/\d.*/s, "")).values()];
  const ordered = byType.sort((a, b) => b.length - a.length).flat();
  return [...groupBy(ordered, prefixOf)].flatMap(([caption, like]) =>
    split({
      caption,
      ports: like.map((port) => ({ port, label: port.name.slice(caption.length) })),
    }),
  );
}

function split({ caption, ports }: Bank): Bank[] {
  const size = ports.length > MOST_IN_BANK ? PORTS_IN_UNIT : MOST_IN_BANK;
  return Array.from({ length: Math.ceil(ports.length / size) }, (_, i) => ({
    caption,
    ports: ports.slice(i * size, (i + 1) * size),
  }));
}
