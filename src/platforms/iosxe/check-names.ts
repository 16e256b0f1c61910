import type { Problem } from "../../core/diagnostics/finding.ts";
import { placeKey } from "../../core/source.ts";
import { quote } from "../../core/wording.ts";
import type { Switch } from "../switch.ts";
import {
  ETHERNET_TYPES,
  fullName,
  LAST_PORT_CHANNEL,
  PORT_CHANNEL,
  parseInterfaceName,
} from "./interface-names.ts";
import { type Interface, interfacesOf } from "./interfaces.ts";

/** Each name must be the provider's own. A range is reported once, by its first port. */
export function checkNames(device: Switch): Problem[] {
  const { ethernets, portChannels } = interfacesOf(device);
  const problems = new Map<string, Problem>();
  const check = (port: Interface, kind: string, hint: string | undefined): void => {
    const at = hint && (port.member ?? port.bond?.own ?? port.own)?.at;
    if (!at || problems.has(placeKey(at))) return;
    const message = `${quote(port.name)} is not the name of ${kind} for the IOS-XE provider`;
    problems.set(placeKey(at), { at, message, hint });
  };
  for (const port of ethernets) check(port, "a port", hintForPort(port.name));
  for (const bond of portChannels) check(bond, "a bond", hintForBond(bond.name));
  return [...problems.values()];
}

function hintForPort(typed: string): string | undefined {
  const name = parseInterfaceName(typed);
  if (name?.type === PORT_CHANNEL) return `Declare ${fullName(name)} under bond_interfaces.`;
  if (!name || !ETHERNET_TYPES.includes(name.type))
    return `A name is a type and numbers, as in GigabitEthernet1/0/1. The types are ${ETHERNET_TYPES.join(", ")}.`;
  return fullName(name) === typed ? undefined : `Write it in full: ${fullName(name)}.`;
}

function hintForBond(typed: string): string | undefined {
  const number = Number(/^Port-channel([1-9]\d*)$/.exec(typed)?.[1]);
  if (number <= LAST_PORT_CHANNEL) return undefined;
  return `Name it ${PORT_CHANNEL}1 to ${PORT_CHANNEL}${LAST_PORT_CHANNEL}.`;
}
