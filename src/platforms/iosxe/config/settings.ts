// An interface in the spec's fields. What those do not imply goes under `extra`, so that a row
// equals what the provider reads from the device.
import { countIn, type Runs, subtract } from "../../../network/vlans/runs.ts";
import { ALL_VLANS } from "../../../network/vlans/vlan-list.ts";
import type { Argument, CommonSettings, MemberSettings } from "../../import/imported-switch.ts";
import { allowedLists } from "../allowed-vlans.ts";
import { PORTFAST, PORTFAST_TRUNK } from "../options.ts";
import type { Interface, Switchport } from "./interfaces.ts";

/** The options that are about a port's place in the bridge, and so suit a profile. */
const OF_MEMBERSHIP = /^(?:spanning_tree|bpduguard|ip_dhcp_snooping|ip_arp_inspection)/;

type Extra = Record<string, Argument>;

/** The settings of the interface itself. A member's other options are in `memberSettings`. */
export function interfaceSettings(port: Interface, isMember: boolean): CommonSettings {
  const options = [...port.options].filter(([name]) => !isMember || !OF_MEMBERSHIP.test(name));
  return {
    description: port.description || undefined,
    enabled: port.shutdown ? false : undefined,
    mtu: port.mtu,
    extra: unlessEmpty(Object.fromEntries(options)),
  };
}

export function memberSettings({ switchport, options }: Interface): MemberSettings {
  const isTrunk = switchport.mode === "trunk";
  const own = new Map([...options].filter(([name]) => OF_MEMBERSHIP.test(name)));
  // On a trunk, PortFast does nothing without the word "trunk".
  const isEdge = own.has(isTrunk ? PORTFAST_TRUNK : PORTFAST) && !own.has(`${PORTFAST}_disable`);
  if (isEdge) own.delete(PORTFAST);
  if (isEdge && isTrunk) own.delete(PORTFAST_TRUNK);
  const { extra, ...vlans } = isTrunk ? trunkSettings(switchport) : accessSettings(switchport);
  return {
    portMode: isEdge ? "edge" : undefined,
    ...vlans,
    extra: unlessEmpty({
      ...extra,
      ...(switchport.nonegotiate && { nonegotiate: true }),
      ...Object.fromEntries(own),
    }),
  };
}

function accessSettings(port: Switchport): MemberSettings {
  const { mode, accessVlan, voiceVlan, nativeVlan, allowed } = port;
  const isTagged = typeof voiceVlan === "number" && voiceVlan !== accessVlan;
  const [list, ...additions] = allowedLists(allowed);
  const extra: Extra = {
    ...(mode === undefined && { mode_access: false }),
    ...(voiceVlan !== undefined && !isTagged && { voice_vlan: String(voiceVlan) }),
    ...(nativeVlan !== 1 && { trunk_native_vlan: nativeVlan }),
    ...(list !== undefined && additions.length === 0 && { trunk_allowed_vlans: list }),
    ...(allowed.length === 0 && { trunk_allowed_vlans_none: true }),
  };
  const access = { vlan_id: accessVlan, voice_vlan_id: isTagged ? voiceVlan : undefined };
  return { mode: "access", access, extra };
}

function trunkSettings({ accessVlan, voiceVlan, nativeVlan, allowed }: Switchport): MemberSettings {
  const tagged: Runs = subtract(allowed, [[nativeVlan, nativeVlan]]);
  const carriesNative = countIn(tagged) < countIn(allowed);
  const trunk = {
    native_vlan_id: carriesNative || nativeVlan !== 1 ? nativeVlan : undefined,
    drop_untagged: !carriesNative && nativeVlan !== 1 ? true : undefined,
    vlans: countIn(allowed) === countIn(ALL_VLANS) ? allowed : tagged,
  };
  const extra: Extra = {
    ...(accessVlan !== 1 && { access_vlan: String(accessVlan) }),
    ...(voiceVlan !== undefined && { voice_vlan: String(voiceVlan) }),
  };
  return { mode: "trunk", trunk, extra };
}

export function unlessEmpty(extra: Extra): Extra | undefined {
  return Object.keys(extra).length > 0 ? extra : undefined;
}
