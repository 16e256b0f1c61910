// The arguments that the module passes, as version 1.0 of the provider validates them.
import { isList } from "../../core/value.ts";
import {
  type Argument,
  type Arguments,
  BOOL,
  IDENTITY,
  matching,
  oneOf,
  textWhere,
  wholeNumber,
} from "../arguments.ts";
import { isAddress, prefixLengthOf } from "../ipv4.ts";
import { LONGEST_LIST } from "./allowed-vlans.ts";
import { LAST_PORT_CHANNEL } from "./interface-names.ts";
import {
  ETHERNET_OPTIONS,
  optionArguments,
  PORT_CHANNEL_OPTIONS,
  VLAN_INTERFACE_OPTIONS,
} from "./options.ts";

export const DESCRIPTION = matching(/^.{1,200}$/, "one line of at most 200 characters");
export const VLAN_NAME = matching(/^.{1,128}$/, "one line of at most 128 characters");
export const MTU = wholeNumber(64, 18000);
export const IP_MTU = wholeNumber(68, 18000);
export const CHANNEL_MODES = ["active", "passive", "on", "desirable", "auto"];
const VLAN_ID = wholeNumber(1, 4094);
const ADDRESS = textWhere(isAddress, "four numbers up to 255, with dots between them");
const NETMASK = textWhere((text) => !!prefixLengthOf(text), "a netmask, such as 255.255.255.0");

function isVlanId(text: string): boolean {
  return /^[1-9]\d*$/.test(text) && VLAN_ID.read(text) !== undefined;
}

function isVlanList(text: string): boolean {
  const isRun = ([first = "", last = first, more]: string[]): boolean =>
    isVlanId(first) && isVlanId(last) && Number(first) <= Number(last) && more === undefined;
  return text.length <= LONGEST_LIST && text.split(",").every((run) => isRun(run.split("-")));
}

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
  channel_group_mode: oneOf(...CHANNEL_MODES),
  ...optionArguments(ETHERNET_OPTIONS),
};

export const PORT_CHANNEL: Arguments = {
  name: IDENTITY,
  description: DESCRIPTION,
  shutdown: BOOL,
  mtu: MTU,
  ...optionArguments(PORT_CHANNEL_OPTIONS),
};

export const SWITCHPORT: Arguments = {
  type: IDENTITY,
  name: IDENTITY,
  mode_access: BOOL,
  mode_trunk: BOOL,
  nonegotiate: BOOL,
  access_vlan: textWhere(isVlanId, "the id of a VLAN"),
  voice_vlan: textWhere(
    (text) => isVlanId(text) || /^(?:dot1p|none|untagged)$/.test(text),
    "an id, dot1p, none or untagged",
  ),
  trunk_native_vlan: VLAN_ID,
  trunk_allowed_vlans: textWhere(
    isVlanList,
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
  ipv4_address_mask: NETMASK,
  ...optionArguments(VLAN_INTERFACE_OPTIONS),
};
