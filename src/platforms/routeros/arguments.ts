// The arguments that the module passes, with the values that terraform-routeros/routeros accepts.
//
// While most of them are null, the provider leaves the device's value as it is. It resets the
// others, so every one of those is here or in the module's ignore_changes.
import {
  type Argument,
  type Arguments,
  BOOL,
  IDENTITY,
  matching,
  oneOf,
  TEXT,
  TEXTS,
  wholeNumber,
} from "../arguments.ts";

export const ADMIT = {
  all: "admit-all",
  tagged: "admit-only-vlan-tagged",
  untagged: "admit-only-untagged-and-priority-tagged",
} as const;

const COUNT = wholeNumber(0, 2 ** 31 - 1);
const VLAN_ID = wholeNumber(1, 4094);
const TIME = matching(/^(?:\d+(?:ms|[smhdw]))*(?:\d+(?:ms|[smhdw])?)$/, "a time, such as 30s");
const MAC = matching(/^[\dA-F]{2}(?::[\dA-F]{2}){5}$/, "a MAC address in capitals, with colons");
const MTU = matching(/^(?:auto|\d{1,5})$/, "a whole number, or auto");
const ARP = oneOf("disabled", "enabled", "local-proxy-arp", "proxy-arp", "reply-only");
const LOOP_PROTECT = oneOf("default", "on", "off");
const FLOW_CONTROL = oneOf("on", "off", "auto");
const AUTO_YES_NO = oneOf("auto", "yes", "no");
const FRAME_TYPES = oneOf(...Object.values(ADMIT));
const MULTICAST_ROUTER = oneOf("disabled", "permanent", "temporary-query");
const COMMON = { comment: TEXT, disabled: BOOL };

/** The device prints a priority in hex, and the provider would see any other form as a change. */
function priority(step: number): Argument {
  const hex = (number: number): string => `0x${number.toString(16).toUpperCase()}`;
  return {
    expected: `a multiple of ${step} from 0 to ${15 * step}, such as ${hex(8 * step)}`,
    read(value) {
      const text = String(TEXT.read(value));
      const number = /^(?:\d+|0x[\da-f]+)$/i.test(text) ? Number(text) : Number.NaN;
      if (number % step !== 0 || number > 15 * step) return undefined;
      return number === 0 ? "0" : hex(number);
    },
  };
}

export const ETHERNET: Arguments = {
  factory_name: IDENTITY,
  name: IDENTITY,
  ...COMMON,
  mtu: wholeNumber(0, 65536),
  l2mtu: wholeNumber(1, 65535),
  advertise: TEXT,
  arp: ARP,
  auto_negotiation: BOOL,
  bandwidth: TEXT,
  combo_mode: oneOf("auto", "copper", "sfp"),
  disable_running_check: BOOL,
  fec_mode: oneOf("auto", "fec74", "fec91", "off"),
  full_duplex: BOOL,
  loop_protect: LOOP_PROTECT,
  mac_address: MAC,
  poe_out: oneOf("auto-on", "forced-on", "off"),
  poe_priority: wholeNumber(0, 99),
  poe_voltage: oneOf("auto", "high", "low"),
  rx_flow_control: FLOW_CONTROL,
  speed: matching(/^[\d.]+[MG](?:bps|-base\w+(?:-\w+)?)$/, "a speed, such as 1G-baseT-full"),
  tx_flow_control: FLOW_CONTROL,
};

export const BONDING: Arguments = {
  name: IDENTITY,
  slaves: IDENTITY,
  ...COMMON,
  mtu: wholeNumber(64, 65535),
  mode: oneOf(
    "802.3ad",
    "active-backup",
    "balance-alb",
    "balance-rr",
    "balance-tlb",
    "balance-xor",
    "broadcast",
  ),
  arp: oneOf("disabled", "enabled", "proxy-arp", "reply-only"),
  arp_interval: TIME,
  arp_ip_targets: TEXT,
  down_delay: TIME,
  forced_mac_address: MAC,
  lacp_mode: oneOf("active", "passive"),
  lacp_rate: oneOf("1sec", "30secs"),
  lacp_user_key: wholeNumber(0, 1023),
  link_monitoring: oneOf("arp", "mii", "none"),
  mii_interval: TIME,
  min_links: COUNT,
  mlag_id: COUNT,
  primary: TEXT,
  transmit_hash_policy: oneOf("layer-2", "layer-2-and-3", "layer-3-and-4"),
  up_delay: TIME,
};

export const BRIDGE: Arguments = {
  name: IDENTITY,
  ...COMMON,
  mtu: MTU,
  vlan_filtering: BOOL,
  pvid: VLAN_ID,
  frame_types: FRAME_TYPES,
  ingress_filtering: BOOL,
  add_dhcp_option82: { ...BOOL, needs: "dhcp_snooping" },
  admin_mac: MAC,
  ageing_time: TIME,
  arp: ARP,
  auto_mac: BOOL,
  dhcp_snooping: BOOL,
  ether_type: oneOf("0x8100", "0x88a8", "0x9100"),
  fast_forward: BOOL,
  igmp_snooping: BOOL,
  igmp_version: { ...wholeNumber(2, 3), needs: "igmp_snooping" },
  multicast_querier: { ...BOOL, needs: "igmp_snooping" },
  port_cost_mode: oneOf("long", "short"),
  priority: priority(4096),
  protocol_mode: oneOf("none", "rstp", "stp", "mstp"),
  region_name: TEXT,
  region_revision: wholeNumber(0, 65535),
};

export const BRIDGE_PORT: Arguments = {
  bridge: IDENTITY,
  interface: IDENTITY,
  ...COMMON,
  pvid: VLAN_ID,
  frame_types: FRAME_TYPES,
  ingress_filtering: BOOL,
  edge: oneOf("auto", "no", "no-discover", "yes", "yes-discover"),
  bpdu_guard: BOOL,
  broadcast_flood: BOOL,
  fast_leave: BOOL,
  horizon: matching(/^(?:none|\d+)$/, "a whole number, or none"),
  hw: BOOL,
  internal_path_cost: COUNT,
  learn: AUTO_YES_NO,
  multicast_router: MULTICAST_ROUTER,
  path_cost: matching(/^\d+$/, "a whole number"),
  point_to_point: AUTO_YES_NO,
  priority: priority(16),
  restricted_role: BOOL,
  restricted_tcn: BOOL,
  tag_stacking: BOOL,
  trusted: BOOL,
  unknown_multicast_flood: BOOL,
  unknown_unicast_flood: BOOL,
};

export const BRIDGE_VLAN: Arguments = {
  bridge: IDENTITY,
  vlan_ids: IDENTITY,
  ...COMMON,
  tagged: TEXTS,
  untagged: TEXTS,
};

export const VLAN_INTERFACE: Arguments = {
  name: IDENTITY,
  interface: IDENTITY,
  vlan_id: IDENTITY,
  ...COMMON,
  mtu: MTU,
  arp: ARP,
  loop_protect: LOOP_PROTECT,
  use_service_tag: BOOL,
};

export const IP_ADDRESS: Arguments = { address: IDENTITY, interface: IDENTITY, network: IDENTITY };
