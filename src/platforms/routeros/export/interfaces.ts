// The ports, bonds and VLAN interfaces of an export. Each function throws a `Fault`.
import { quote } from "../../../core/wording.ts";
import { countIn } from "../../../network/vlans/runs.ts";
import type {
  ImportedBond,
  ImportedPort,
  Item,
  VlanInterfaceSettings,
} from "../../import/imported-switch.ts";
import { networkOf } from "../../ipv4.ts";
import { adopt } from "./adopt.ts";
import { invalid } from "./commands.ts";
import { vlanIdsIn } from "./entries.ts";
import { isDangling, isDisabled, listOf, type MenuItem, placeOf, propertyOf } from "./menus.ts";
import { type Reading, required, settingsOf, type Values, valuesOf } from "./properties.ts";

const DEFAULTS = { mtu: 1500, disabled: false };

export function readPort(item: MenuItem, reading: Reading): ImportedPort {
  const [key, name] = [required(item, "default-name"), required(item, "name")];
  const values = { ...DEFAULTS, ...valuesOf("ethernet", item, key, reading) };
  adopt("ethernet", item, key, { ...values, name }, reading);
  const settings = { name: name === key ? undefined : name, ...settingsOf(values, DEFAULTS) };
  return { name: key, at: item.at, settings };
}

export function readBond(item: MenuItem, reading: Reading): ImportedBond {
  const name = required(item, "name");
  required(item, "slaves");
  const values: Values = {
    ...DEFAULTS,
    mode: "balance-rr",
    ...valuesOf("bonding", item, name, reading),
  };
  adopt("bonding", item, name, values, reading);

  const slaves = listOf(item, "slaves");
  const gone = slaves.find(isDangling);
  if (gone) {
    const message = `the bond has the port ${gone}, which no longer exists`;
    throw invalid(placeOf(item, "slaves"), message, "Take it out of the bond on the device.");
  }
  const isLacp = values.mode === "802.3ad";
  const lacp = isLacp ? String(values.lacp_mode ?? "active") : "static";
  const implied = isLacp ? { mode: "802.3ad", lacp_mode: lacp } : { mode: "balance-xor" };
  const settings = settingsOf(values, { ...DEFAULTS, ...implied });
  return { name, at: item.at, settings: { members: slaves.map(reading.keyOf), lacp, ...settings } };
}

export function vlanIdOf(item: MenuItem): number {
  const ids = vlanIdsIn(item, "vlan-id");
  if (ids[0] && countIn(ids) === 1) return ids[0][0];
  throw invalid(placeOf(item, "vlan-id"), "vlan-id must be one VLAN");
}

/** One that is on a bridge. */
export function readVlanInterface(item: MenuItem, reading: Reading): Item<VlanInterfaceSettings> {
  const [name, bridge] = [required(item, "name"), required(item, "interface")];
  const vlan_id = vlanIdOf(item);
  const values = { disabled: false, mtu: "1500", ...valuesOf("vlan", item, name, reading) };
  adopt("vlan", item, name, { ...values, interface: bridge, vlan_id }, reading);
  const settings = {
    vlan_id,
    bridge: reading.menus.bridge.length > 1 ? bridge : undefined,
    address: addressOf(name, reading),
    ...settingsOf(values, DEFAULTS),
  };
  return { name, at: item.at, settings };
}

/** The first address of a VLAN interface that is in use, and is an ordinary one in its subnet. */
function addressOf(name: string, reading: Reading): string | undefined {
  const items = reading.menus.address.filter((item) => propertyOf(item, "interface") === name);
  const ipOf = (address: string): string => address.replace(/\/.*/, "");
  const held = items.find((item) => {
    const address = required(item, "address");
    if (isDisabled(item) || !address.includes("/")) return false;
    // Two VRFs may have one address, which a spec refuses.
    if (reading.addresses.has(ipOf(address))) return false;
    return (propertyOf(item, "network") ?? networkOf(address)) === networkOf(address);
  });
  for (const item of items.filter((other) => other !== held)) {
    const reason = `${quote(name)} can have one address in a spec, which is enabled, has a prefix length and no peer, and is on no other interface`;
    reading.unheld.push({ at: placeOf(item, "address"), owner: name, reason });
  }
  if (!held) return undefined;
  const address = required(held, "address");
  reading.addresses.add(ipOf(address));
  adopt("address", held, name, { address, interface: name }, reading);
  const comment = held.properties.get("comment");
  if (comment) reading.unheld.push({ at: comment.at, owner: name });
  return address;
}

/** Menus that are not read, and that give an address to some interface. */
const OTHER_ADDRESSES = ["/ip dhcp-client", "/ipv6 address", "/ipv6 dhcp-client"];

/** The interfaces that are up and have an address, and a menu's name for any that it may give one. */
export function addressedIn({ allMenus, leftOut }: Reading): string[] {
  const interfaces = [allMenus.ethernet, allMenus.bonding, allMenus.bridge, allMenus.vlan].flat();
  const down = new Set(interfaces.filter(isDisabled).map((item) => propertyOf(item, "name")));
  const owners = allMenus.address.flatMap((item) =>
    isDisabled(item) ? [] : (propertyOf(item, "interface") ?? []),
  );
  return [
    ...[...new Set(owners)].filter((name) => !down.has(name) && !isDangling(name)),
    ...OTHER_ADDRESSES.filter((menu) => leftOut.has(menu)),
  ];
}
