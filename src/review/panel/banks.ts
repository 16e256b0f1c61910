import { groupBy } from "../../model/collections.ts";
import { splitAtLastNumber } from "../../ranges/fold.ts";
import { NUMBER_PATH } from "../../ranges/port-name.ts";
import type { Port } from "../port.ts";

/** A bank of more ports than this goes on in the next unit, as in a stack. */
const MOST_IN_BANK = 56;
const PORTS_IN_UNIT = 48;

/** Ports that sit together. A port's name is the caption followed by its label. */
export interface Bank {
  readonly caption: string;
  readonly ports: readonly { readonly port: Port; readonly label: string }[];
}

/** The spec does not describe the hardware, so the banks follow from the names. */
export function banksOf(ports: readonly Port[]): Bank[] {
  const headOf = ({ name }: Port): string => splitAtLastNumber(name)[0];
  const heads = groupBy(ports, headOf);
  // Ethernet49/1 and Ethernet50/1 would each be alone by their last number.
  const prefixOf = (port: Port): string =>
    (heads.get(headOf(port))?.length ?? 0) > 1 && headOf(port) !== port.name
      ? headOf(port)
      : port.name.slice(0, NUMBER_PATH.exec(port.name)?.index ?? 0);

  const front = ports.filter(({ isCpu }) => !isCpu);
  const cpus = ports.filter(({ isCpu }) => isCpu).map((port) => ({ port, label: port.name }));
  const banks = [...groupBy(front, prefixOf)].map(
    ([caption, like]): Bank => ({
      caption,
      ports: like.map((port) => ({ port, label: port.name.slice(caption.length) })),
    }),
  );
  return [...banks, { caption: "CPU", ports: cpus }].flatMap(split);
}

function split({ caption, ports }: Bank): Bank[] {
  const size = ports.length > MOST_IN_BANK ? PORTS_IN_UNIT : MOST_IN_BANK;
  return Array.from({ length: Math.ceil(ports.length / size) }, (_, i) => ({
    caption,
    ports: ports.slice(i * size, (i + 1) * size),
  }));
}
