import { includes } from "../../../network/vlans/runs.ts";
import type { ImportedSwitch } from "../../import/imported-switch.ts";
import { fullName, PORT_CHANNEL } from "../interface-names.ts";
import { prefixLengthOf } from "../netmask.ts";
import type { Interface } from "./interfaces.ts";
import { interfaceSettings, unlessEmpty } from "./settings.ts";

export function describeVlanInterfaces(
  interfaces: readonly Interface[],
  management: Interface | undefined,
): ImportedSwitch["vlanInterfaces"] {
  const taken = new Set<string>();
  return interfaces.map((port) => {
    const { address } = port;
    // Two VRFs may have one address, which `address` refuses.
    const isRepeated = !!address && taken.has(address.ip);
    if (address) taken.add(address.ip);
    const { extra, ...common } = interfaceSettings(port, false);
    const settings = {
      vlan_id: Number(port.number),
      address: address && !isRepeated ? `${address.ip}/${prefixLengthOf(address.mask)}` : undefined,
      management: port === management || undefined,
      ...common,
      extra: unlessEmpty({
        ...extra,
        ...(isRepeated && { ipv4_address: address.ip, ipv4_address_mask: address.mask }),
      }),
    };
    return { name: fullName(port), at: port.at, settings };
  });
}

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
