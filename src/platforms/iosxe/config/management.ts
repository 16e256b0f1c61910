import { includes } from "../../../network/vlans/runs.ts";
import { PORT_CHANNEL } from "../interface-names.ts";
import type { Interface } from "./interfaces.ts";

/**
 * The VLAN interface that the switch is managed through, where there can be no doubt: no other
 * interface that is up has an address, and a port that is up carries its VLAN.
 */
export function managementOf(
  interfaces: readonly Interface[],
  members: Iterable<Interface>,
  bundled: ReadonlyMap<string, readonly Interface[]>,
): Interface | undefined {
  const [only, second] = interfaces.filter((port) => !port.shutdown && hasAddress(port));
  if (!only?.address || second) return undefined;
  const isUp = ({ type, number, shutdown }: Interface): boolean =>
    !shutdown && (type !== PORT_CHANNEL || !!bundled.get(number)?.some(isUp));
  const id = Number(only.number);
  const carries = ({ switchport: { mode, allowed, accessVlan } }: Interface): boolean =>
    mode === "trunk" ? includes(allowed, id) : accessVlan === id;
  return [...members].some((port) => isUp(port) && carries(port)) ? only : undefined;
}

function hasAddress({ address, options, others }: Interface): boolean {
  const isOther = others.some(({ text }) => /^(?:ip|ipv6) add/i.test(text));
  return !!address || options.has("ipv4_address_dhcp") || isOther;
}
