// The lines of an interface that the spec has no field for, and that `extra` holds as arguments.
import { getOrMake } from "../../core/collections.ts";
import { type Argument, BOOL, oneOf, TEXT, wholeNumber } from "../arguments.ts";

/** Line -> the arguments that it turns on. The provider reads one that is not on as false. */
export type Flags = Readonly<Record<string, readonly string[]>>;

/** Line, without its last word -> the argument that takes that word. */
export type Values = Readonly<Record<string, readonly [name: string, argument: Argument]>>;

export interface Options {
  readonly flags: Flags;
  readonly values: Values;
}

/** In the device's model, the other kinds of PortFast lie inside this one. */
export const PORTFAST = "spanning_tree_portfast";
export const PORTFAST_TRUNK = "spanning_tree_portfast_trunk";
const PORTFAST_EDGE = "spanning_tree_portfast_edge";

export const PORT_CHANNEL_OPTIONS: Options = {
  flags: {
    "spanning-tree portfast": [PORTFAST],
    "spanning-tree portfast trunk": [PORTFAST, PORTFAST_TRUNK],
    "spanning-tree portfast edge": [PORTFAST, PORTFAST_EDGE],
    "spanning-tree portfast edge trunk": [PORTFAST, PORTFAST_EDGE, PORTFAST_TRUNK],
    "spanning-tree portfast disable": [PORTFAST, "spanning_tree_portfast_disable"],
    "spanning-tree bpduguard enable": ["bpduguard_enable"],
    "spanning-tree bpduguard disable": ["bpduguard_disable"],
    "ip dhcp snooping trust": ["ip_dhcp_snooping_trust"],
    "ip arp inspection trust": ["ip_arp_inspection_trust"],
  },
  values: {
    "spanning-tree guard": ["spanning_tree_guard", oneOf("loop", "none", "root")],
    "spanning-tree link-type": ["spanning_tree_link_type", oneOf("point-to-point", "shared")],
    "load-interval": ["load_interval", wholeNumber(30, 600)],
  },
};

const SPEEDS = ["100", "1000", "2500", "5000", "10000", "25000", "40000", "100000", "nonegotiate"];

export const ETHERNET_OPTIONS: Options = {
  flags: {
    ...PORT_CHANNEL_OPTIONS.flags,
    ...Object.fromEntries(SPEEDS.map((speed) => [`speed ${speed}`, [`speed_${speed}`]])),
  },
  values: {
    ...PORT_CHANNEL_OPTIONS.values,
    "service-policy input": ["service_policy_input", TEXT],
    "service-policy output": ["service_policy_output", TEXT],
  },
};

export const VLAN_INTERFACE_OPTIONS: Options = {
  flags: { "ip address dhcp": ["ipv4_address_dhcp"] },
  values: { "vrf forwarding": ["vrf_forwarding", TEXT] },
};

const FLAGS_OFF = new Map<Flags, Record<string, boolean>>();

/** Each flag as false, which is what a row has unless the spec turns it on. */
export function flagsOff({ flags }: Options): Readonly<Record<string, boolean>> {
  return getOrMake(FLAGS_OFF, flags, () =>
    Object.fromEntries(Object.values(flags).flatMap((names) => names.map((n) => [n, false]))),
  );
}

export function optionArguments(options: Options): Record<string, Argument> {
  return Object.fromEntries([
    ...Object.keys(flagsOff(options)).map((name) => [name, BOOL]),
    ...Object.values(options.values),
  ]);
}
