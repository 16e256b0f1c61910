import type { ImportedSwitch } from "../../import/imported-switch.ts";
import { prefixLengthOf } from "../../ipv4.ts";
import { fullName } from "../interface-names.ts";
import type { Interface } from "./interfaces.ts";
import { interfaceSettings, unlessEmpty } from "./settings.ts";

export function describeVlanInterfaces(
  interfaces: readonly Interface[],
): ImportedSwitch["vlanInterfaces"] {
  const taken = new Set<string>();
  return interfaces.map((port) => {
    const { address } = port;
    // `address` refuses one address in two VRFs, and does not know a VRF that the spec cannot hold.
    const hasOldVrf = port.others.some(({ text }) => /^ip vrf for/i.test(text));
    const isExtra = !!address && (taken.has(address.ip) || hasOldVrf);
    if (address) taken.add(address.ip);
    const { extra, ...common } = interfaceSettings(port, false);
    const settings = {
      vlan_id: Number(port.number),
      address: address && !isExtra ? `${address.ip}/${prefixLengthOf(address.mask)}` : undefined,
      ...common,
      extra: unlessEmpty({
        ...extra,
        ...(isExtra && { ipv4_address: address.ip, ipv4_address_mask: address.mask }),
      }),
    };
    return { name: fullName(port), at: port.at, settings };
  });
}

/** The names of those that are up and have an address of any kind. */
export function addressedAmong(interfaces: readonly Interface[]): string[] {
  return interfaces.filter((port) => !port.shutdown && hasAddress(port)).map(fullName);
}

function hasAddress({ address, options, others }: Interface): boolean {
  const isOther = others.some(({ text }) => /^(?:ip|ipv6) add/i.test(text));
  return !!address || options.has("ipv4_address_dhcp") || isOther;
}
