// The fields that each part of a switch has.
import {
  address,
  anyMap,
  bool,
  mtu,
  name,
  oneOf,
  oneVlan,
  oneVlanOrNone,
  portList,
  profileNames,
  type ReadValue,
  text,
  vlanList,
} from "./values.ts";

/** What a stanza gives settings to, in the words of a message. */
export type PortKind =
  "interface" | "bridge" | "member" | "bond" | "VLAN interface" | "VLAN" | "profile";

export type Field =
  | { readonly read: ReadValue; readonly isLiteral?: true }
  | { readonly fields: Fields; readonly example: string };
export type Fields = ReadonlyMap<string, Field>;

export const MODES = ["access", "trunk"] as const;
export type Mode = (typeof MODES)[number];

/** The fields of a member that decide its VLANs. */
export const VLAN_FIELDS: readonly string[] = ["mode", ...MODES];

function fieldsOf(fields: Record<string, ReadValue | Field>): Fields {
  return new Map(
    Object.entries(fields).map(([key, field]) => [
      key,
      typeof field === "function" ? { read: field } : field,
    ]),
  );
}

export const BLOCK_FIELDS: Readonly<Record<Mode, Fields>> = {
  access: fieldsOf({ vlan_id: oneVlan, voice_vlan_id: oneVlanOrNone }),
  trunk: fieldsOf({ native_vlan_id: oneVlanOrNone, vlans: vlanList, drop_untagged: bool }),
};

const COMMON = {
  description: text,
  enabled: bool,
  mtu,
  portMode: text,
  absent: bool,
  extra: anyMap,
  profile: { read: profileNames, isLiteral: true },
} as const;
const INTERFACE = { name };
const BRIDGE = { vlan_aware: bool };
const MEMBER = {
  mode: oneOf(MODES),
  access: { fields: BLOCK_FIELDS.access, example: "{vlan_id: 100}" },
  trunk: { fields: BLOCK_FIELDS.trunk, example: "{native_vlan_id: 100, vlans: [10, 20-29]}" },
};
const BOND = { lacp: oneOf(["active", "passive", "static"]) };
const VLAN_INTERFACE = { vlan_id: oneVlan, bridge: name, address, management: bool };

export const FIELDS: Readonly<Record<PortKind, Fields>> = {
  interface: fieldsOf({ ...COMMON, ...INTERFACE }),
  // A bridge's members are a section of their own, which is read once the bridges have merged.
  bridge: fieldsOf({ ...COMMON, ...BRIDGE, members: { read: (node) => node, isLiteral: true } }),
  member: fieldsOf({ ...COMMON, ...MEMBER }),
  bond: fieldsOf({ ...COMMON, ...BOND, members: portList }),
  "VLAN interface": fieldsOf({ ...COMMON, ...VLAN_INTERFACE }),
  VLAN: fieldsOf({ name, description: text, extra: anyMap, absent: bool }),
  profile: fieldsOf({ ...COMMON, ...INTERFACE, ...BRIDGE, ...MEMBER, ...BOND, ...VLAN_INTERFACE }),
};

/** `an interface`, `a bridge` */
export function withArticle(kind: PortKind): string {
  return `${kind === "interface" ? "an" : "a"} ${kind}`;
}
