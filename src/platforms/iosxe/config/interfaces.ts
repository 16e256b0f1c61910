// What an interface holds once the device has run its lines.
import type { Span } from "../../../core/source.ts";
import { type Runs, subtract, unite } from "../../../network/vlans/runs.ts";
import { ALL_VLANS } from "../../../network/vlans/vlan-list.ts";
import type { Argument } from "../../import/imported-switch.ts";
import { isAddress, prefixLengthOf } from "../../ipv4.ts";
import { CHANNEL_MODES } from "../arguments.ts";
import {
  type InterfaceName,
  LAST_PORT_CHANNEL,
  PORT_CHANNEL,
  VLAN_INTERFACE,
} from "../interface-names.ts";
import {
  ETHERNET_OPTIONS,
  type Options,
  PORT_CHANNEL_OPTIONS,
  VLAN_INTERFACE_OPTIONS,
} from "../options.ts";
import {
  abbreviates,
  after,
  type Command,
  freeText,
  numberIn,
  refused,
  vlansIn,
} from "./command.ts";
import { quotablePart } from "./quotable.ts";

export interface Switchport {
  /** Without one, the port negotiates: it is an access port unless its neighbour asks for a trunk. */
  mode?: "access" | "trunk";
  accessVlan: number;
  nativeVlan: number;
  /** An id, or a word such as `dot1p`. */
  voiceVlan?: number | string;
  allowed: Runs;
  nonegotiate: boolean;
  /** The lines that have set these. */
  readonly lines: Command[];
}

export interface Interface extends InterfaceName {
  readonly at: Span;
  description?: string;
  shutdown: boolean;
  mtu?: number;
  /** Of a VLAN interface. */
  address?: { readonly ip: string; readonly mask: string };
  channelGroup?: { readonly number: number; readonly mode: string };
  readonly switchport: Switchport;
  /** Arguments of the provider, from `options.ts`. */
  readonly options: Map<string, Argument>;
  /** The lines that none of the above holds. */
  others: Command[];
}

export function newInterface(name: InterfaceName, at: Span): Interface {
  const switchport = { accessVlan: 1, nativeVlan: 1, allowed: ALL_VLANS, nonegotiate: false };
  const lists = { options: new Map(), others: [] };
  return { ...name, at, shutdown: false, switchport: { ...switchport, lines: [] }, ...lists };
}

export function optionsOf({ type }: InterfaceName): Options {
  if (type === VLAN_INTERFACE) return VLAN_INTERFACE_OPTIONS;
  return type === PORT_CHANNEL ? PORT_CHANNEL_OPTIONS : ETHERNET_OPTIONS;
}

/** Lines that say only what holds anyway. */
const DEFAULTS = /^(?:(?:negotiation|duplex|speed) auto|sw\S* tr\S* en\S* d\S*)$/i;

export function runCommand(port: Interface, command: Command): void {
  const { isUndo, text } = command;
  const at = quotablePart(command);
  const isVlan = port.type === VLAN_INTERFACE;
  const mtu = after(command, isVlan ? "ip mtu" : "mtu");
  const group = after(command, "channel-group");
  const isPrimary = isVlan && !abbreviates(command.words.at(-1), "secondary");
  const address = isPrimary ? after(command, "ip address") : undefined;
  resetOptions(port, command);

  if (!isUndo && after(command, "switchport")?.length === 0)
    port.others = port.others.filter((other) => after(other, "switchport")?.length !== 0);
  if (after(command, "description")) port.description = isUndo ? undefined : freeText(command);
  else if (after(command, "shutdown")?.length === 0) port.shutdown = !isUndo;
  else if (mtu) port.mtu = isUndo ? undefined : numberIn(mtu, 64, 65535, at);
  else if (group) port.channelGroup = isUndo ? undefined : channelGroupIn(group, at);
  else if (address && isUndo) port.address = undefined;
  else if (address?.length === 2 && /^\d/.test(address[0] ?? ""))
    port.address = addressIn(address, at);
  else if (!isVlan && setSwitchport(port.switchport, command)) port.switchport.lines.push(command);
  else if (!DEFAULTS.test(text) && !setOption(port, command)) port.others.push(command);
}

/** Lines that turn off every option of one kind, whichever line has set it. */
const RESETS: readonly [isUndo: boolean, line: string, options: RegExp][] = [
  [false, "speed auto", /^speed_\d/],
  [true, "speed", /^speed_\d/],
  [true, "spanning-tree portfast", /^spanning_tree_portfast/],
  [true, "ip address", /^ipv4_address_dhcp$/],
  [true, "ip address dhcp", /^ipv4_address_dhcp$/],
];

function resetOptions({ options }: Interface, command: Command): void {
  for (const [isUndo, line, names] of RESETS) {
    if (isUndo !== command.isUndo || after(command, line)?.length !== 0) continue;
    for (const name of options.keys()) if (names.test(name)) options.delete(name);
  }
}

function setSwitchport(port: Switchport, command: Command): boolean {
  const { isUndo } = command;
  const at = quotablePart(command);
  const vlanIn = (words: string[]): number => (isUndo ? 1 : numberIn(words, 1, 4094, at));
  const mode = after(command, "switchport mode");
  const access = after(command, "switchport access vlan");
  const voice = after(command, "switchport voice vlan");
  const native = after(command, "switchport trunk native vlan");
  const allowed = after(command, "switchport trunk allowed vlan");

  if (mode) {
    const [word] = isUndo ? [] : mode;
    port.mode = (["access", "trunk"] as const).find((known) => abbreviates(word, known));
    return isUndo || port.mode !== undefined || mode.join(" ") === "dynamic auto";
  }
  // The device also takes a VLAN by its name, or from a server.
  if (/^(?:name|dynamic)$/.test((access ?? voice)?.[0] ?? "")) return false;
  if (access) port.accessVlan = vlanIn(access);
  else if (voice) {
    const word = ["dot1p", "none", "untagged"].find((known) => known === voice[0]);
    port.voiceVlan = isUndo ? undefined : (word ?? vlanIn(voice));
  } else if (native && native[0] !== "tag") port.nativeVlan = vlanIn(native);
  else if (allowed) port.allowed = isUndo ? ALL_VLANS : allowedAfter(allowed, port.allowed, at);
  else if (after(command, "switchport nonegotiate")) port.nonegotiate = !isUndo;
  else return !isUndo && after(command, "switchport")?.length === 0;
  return true;
}

function allowedAfter(words: string[], before: Runs, at: Span): Runs {
  const [verb, ...list] = words;
  if (abbreviates(verb, "all") && list.length === 0) return ALL_VLANS;
  if (abbreviates(verb, "none") && list.length === 0) return [];
  if (abbreviates(verb, "add")) return unite([...before, ...vlansIn(list, at)]);
  if (abbreviates(verb, "remove")) return subtract(before, vlansIn(list, at));
  if (abbreviates(verb, "except")) return subtract(ALL_VLANS, vlansIn(list, at));
  return vlansIn(words, at);
}

function setOption(port: Interface, command: Command): boolean {
  const { flags, values } = optionsOf(port);
  const set = (name: string, value: Argument): void => {
    if (command.isUndo) port.options.delete(name);
    else port.options.set(name, value);
  };
  for (const [line, names] of Object.entries(flags)) {
    if (after(command, line)?.length !== 0) continue;
    for (const name of names) set(name, true);
    return true;
  }
  for (const [line, [name, argument]] of Object.entries(values)) {
    const words = after(command, line);
    const value = words?.length === 1 ? argument.read(words[0] ?? "") : undefined;
    if (typeof value !== "string" && typeof value !== "number") continue;
    set(name, value);
    return true;
  }
  return false;
}

function channelGroupIn(words: string[], at: Span): Interface["channelGroup"] {
  const mode = CHANNEL_MODES.find((known) => abbreviates(words[2], known));
  if (!mode) throw refused(`the mode of a channel group is ${CHANNEL_MODES.join(", ")}`, at);
  return { number: numberIn(words.slice(0, 1), 1, LAST_PORT_CHANNEL, at), mode };
}

function addressIn([ip = "", mask = ""]: string[], at: Span): Interface["address"] {
  if (isAddress(ip) && prefixLengthOf(mask) !== undefined) return { ip, mask };
  throw refused("this is not an IPv4 address and its mask", at);
}
