import { canonicalName } from "../../network/selectors/port-type.ts";

/** The types of port that the provider knows, spelt as it wants them. */
export const ETHERNET_TYPES: readonly string[] = [
  "GigabitEthernet",
  "TwoGigabitEthernet",
  "FiveGigabitEthernet",
  "TenGigabitEthernet",
  "TwentyFiveGigE",
  "FortyGigabitEthernet",
  "FiftyGigabitEthernet",
  "HundredGigE",
  "TwoHundredGigE",
  "FourHundredGigE",
];

/** The ports of classic IOS switches, which the provider cannot manage. */
export const CLASSIC_TYPES: readonly string[] = ["FastEthernet", "Ethernet"];

export const PORT_CHANNEL = "Port-channel";
export const VLAN_INTERFACE = "Vlan";
export const LAST_PORT_CHANNEL = 512;

/** An abbreviation means the first of these that it starts. */
const TYPES = [...ETHERNET_TYPES, ...CLASSIC_TYPES, PORT_CHANNEL, VLAN_INTERFACE];

/** `GigabitEthernet1/0/3` is the type `GigabitEthernet` and the number `1/0/3`. */
export interface InterfaceName {
  readonly type: string;
  readonly number: string;
}

/** Reads a name as the device does, so `gi 1/0/03` will do. Undefined for any other kind of interface. */
export function parseInterfaceName(name: string): InterfaceName | undefined {
  const [, typed, digits] = /^([a-z][a-z-]*) ?(\d+(?:\/\d+)*)$/i.exec(name) ?? [];
  if (!typed || !digits) return undefined;
  const type =
    TYPES.find((known) => known.toLowerCase().startsWith(typed.toLowerCase())) ??
    TYPES.find((known) => canonicalName(`${known}1`) === canonicalName(`${typed}1`));
  return type ? { type, number: digits.replace(/(?<!\d)0+(?=\d)/g, "") } : undefined;
}

export function fullName({ type, number }: InterfaceName): string {
  return type + number;
}
