// The arguments that the module passes, as version 1.0 of the provider validates them.
import { isList } from "../../core/value.ts";
import {
  type Argument,
  type Arguments,
  BOOL,
  IDENTITY,
  matching,
  oneOf,
  wholeNumber,
} from "../arguments.ts";
import { LONGEST_LIST } from "./allowed-vlans.ts";
import { LAST_PORT_CHANNEL } from "./interface-names.ts";
import {
  argumentsOf,
  ETHERNET_OPTIONS,
  PORT_CHANNEL_OPTIONS,
  VLAN_INTERFACE_OPTIONS,
} from "./options.ts";

export const DESCRIPTION = matching(/^.{1,200}$/, "one line of at most 200 characters");
export const VLAN_NAME = matching(/^.{1,128}$/, "one line of at most 128 characters");
export const MTU = wholeNumber(64, 18000);
export const IP_MTU = wholeNumber(68, 18000);
const VLAN_ID = wholeNumber(1, 4094);
const ADDRESS = matching(/^\d{1,3}(?:\.\d{1,3}){3}$/, "four numbers with dots between them");

/** The rest of a long list. It belongs to the first part, so `extra` cannot set it. */
const ADDITIONS: Argument = {
  expected: "a list such as [{ vlans: 10-20 }]",
  read: (value) => (isList(value) ? value : undefined),
  identifies: true,
};

export const ETHERNET: Arguments = {
  type: IDENTITY,
  name: IDENTITY,
  description: DESCRIPTION,
  shutdown: BOOL,
  mtu: MTU,
  channel_group_number: { ...wholeNumber(1, LAST_PORT_CHANNEL), needs: "channel_group_mode" },
  channel_group_mode: oneOf("active", "passive", "on", "desirable", "auto"),
  ...argumentsOf(ETHERNET_OPTIONS),
};

export const PORT_CHANNEL: Arguments = {
  name: IDENTITY,
  description: DESCRIPTION,
  shutdown: BOOL,
  mtu: MTU,
  ...argumentsOf(PORT_CHANNEL_OPTIONS),
};

export const SWITCHPORT: Arguments = {
  type: IDENTITY,
  name: IDENTITY,
  mode_access: BOOL,
  mode_trunk: BOOL,
  nonegotiate: BOOL,
  access_vlan: matching(/^[1-9]\d{0,3}$/, "the id of a VLAN"),
  voice_vlan: matching(/^(?:[1-9]\d{0,3}|dot1p|none|untagged)$/, "an id, dot1p, none or untagged"),
  trunk_native_vlan: VLAN_ID,
  trunk_allowed_vlans: matching(
    new RegExp(`^(?=.{1,${LONGEST_LIST}}$)\\d+(?:[,-]\\d+)*$`),
    `a list such as 10,20-29, of at most ${LONGEST_LIST} characters`,
  ),
  trunk_allowed_vlans_add: ADDITIONS,
  trunk_allowed_vlans_all: BOOL,
  trunk_allowed_vlans_none: BOOL,
};

export const VLAN: Arguments = { vlan_id: IDENTITY, name: VLAN_NAME, shutdown: BOOL };

export const VLAN_INTERFACE: Arguments = {
  name: IDENTITY,
  description: DESCRIPTION,
  shutdown: BOOL,
  ip_mtu: IP_MTU,
  ipv4_address: { ...ADDRESS, needs: "ipv4_address_mask" },
  ipv4_address_mask: ADDRESS,
  ...argumentsOf(VLAN_INTERFACE_OPTIONS),
};
