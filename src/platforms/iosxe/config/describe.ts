// From what the device holds to the description that all platforms share.
import { groupBy } from "../../../core/collections.ts";
import type { Problem } from "../../../core/diagnostics/finding.ts";
import { type Source, wholeFile } from "../../../core/source.ts";
import type {
  ImportedBond,
  ImportedPort,
  ImportedSwitch,
  Item,
  UnheldLine,
} from "../../import/imported-switch.ts";
import { withManagement } from "../../import/management.ts";
import { allowedLists, isBuiltIn, LONGEST_LIST } from "../allowed-vlans.ts";
import { CLASSIC_TYPES, fullName, PORT_CHANNEL, VLAN_INTERFACE } from "../interface-names.ts";
import type { Device } from "./device.ts";
import { BRIDGE, existingInterface, existingSwitchport, existingVlan } from "./existing.ts";
import type { Interface } from "./interfaces.ts";
import { quotablePart } from "./quotable.ts";
import { interfaceSettings, memberSettings, unlessEmpty } from "./settings.ts";
import { addressedAmong, describeVlanInterfaces } from "./vlan-interfaces.ts";
import { describeVlans } from "./vlans.ts";

/** Lines that make an interface something else than an access port or a trunk. */
const NOT_PLAIN =
  /^(?:no sw\S*$|sw\S* mo\S* (?:dot1q|priv)|source template|stackwise-virtual|switch virtual)/i;
/** A port that is routed by default has no line `no switchport`, but has one of these. */
const ROUTED = /^(?:no )?(?:ip add|(?:ip )?vrf for)/i;

const DYNAMIC_NOTE =
  'mode_access: false keeps a port without "switchport mode" as it is: an access port, unless its\n' +
  "neighbour negotiates a trunk. Remove it to make the port an access port for good.";
const NO_VLANS_NOTE =
  "The config creates no VLANs, so the spec manages none. With VTP, a switch keeps them elsewhere.";
const CLASSIC_NOTE =
  "This switch has ports that the IOS-XE provider cannot manage, so the spec names no platform.";

export function describe(
  device: Device,
  source: Source,
  hostname: string | undefined,
): ImportedSwitch {
  // FastEthernet0, with no slot, is the management port of a switch whose other ports are faster.
  const all = groupBy(device.interfaces.values(), ({ type, number }) => {
    if (type === PORT_CHANNEL || type === VLAN_INTERFACE) return type;
    return CLASSIC_TYPES.includes(type) && !number.includes("/") ? "management" : "ethernet";
  });
  const ethernets: Interface[] = all.get("ethernet") ?? [];
  // Every switch has a Vlan1, which is left alone unless it is in use.
  const vlanInterfaces = (all.get(VLAN_INTERFACE) ?? []).filter((port) => !isUnused(port));
  const bundled = groupBy(ethernets, ({ channelGroup }) => String(channelGroup?.number));
  const everyChannel = all.get(PORT_CHANNEL) ?? [];
  const channels = everyChannel.filter(({ number }) => bundled.has(number));
  const channelOf = (port: Interface): Interface | undefined =>
    device.interfaces.get(PORT_CHANNEL + port.channelGroup?.number);

  const switchports = [...ethernets, ...channels].filter((port) =>
    isSwitchport(channelOf(port) ?? port),
  );
  const members = new Set(switchports.filter((port) => !channelOf(port)));
  const vlans = [...device.vlans.values()].filter(({ id }) => !isBuiltIn(id));
  const classic = ethernets.find(({ type }) => CLASSIC_TYPES.includes(type));

  const imported: ImportedSwitch = {
    platform: classic ? undefined : "iosxe",
    source,
    hostname,
    hasFreeNames: true,
    physicalPorts: ethernets.map(fullName),
    vlans: describeVlans(vlans, members),
    ports: ethernets.map((port) => {
      const channel = channelOf(port);
      if (channel) return describeBundled(port, channel, bundled.get(channel.number) ?? []);
      return item(port, interfaceSettings(port, members.has(port)));
    }),
    bonds: channels.map((channel): ImportedBond => {
      const ports = bundled.get(channel.number) ?? [];
      const settings = interfaceSettings(channel, members.has(channel));
      return item(channel, { members: ports.map(fullName), lacp: lacpOf(ports), ...settings });
    }),
    bridges: [
      {
        name: BRIDGE,
        at: wholeFile(source.name),
        settings: {},
        members: [...members].map((port) => ({
          ...item(port, memberSettings(port)),
          isImplied: port.type !== PORT_CHANNEL && isBare(port),
        })),
      },
    ],
    vlanInterfaces: describeVlanInterfaces(vlanInterfaces),
    notes: [
      ...(classic ? [CLASSIC_NOTE] : []),
      ...(vlans.length === 0 && [...members].some(usesVlans) ? [NO_VLANS_NOTE] : []),
      ...([...members].some(isDynamic) ? [DYNAMIC_NOTE] : []),
    ],
    unheld: [
      ...device.unheld,
      ...(all.get("management") ?? []).map(({ at }) => ({
        at,
        reason: "the module has no resource for this interface",
      })),
      ...everyChannel
        .filter(({ number }) => !bundled.has(number))
        .map(({ at }) => ({ at, reason: "this port-channel has no ports" })),
      ...[...ethernets, ...channels, ...(all.get(VLAN_INTERFACE) ?? [])].flatMap((port) =>
        unheldLines(port, port.type === VLAN_INTERFACE || isSwitchport(channelOf(port) ?? port)),
      ),
    ],
    leftOut: new Map(
      [...groupBy(device.leftOut, (name) => name)].map(([name, { length }]) => [name, length]),
    ),
    resources: [
      ...vlans.map(existingVlan),
      ...[...ethernets, ...channels, ...vlanInterfaces].map(existingInterface),
      ...switchports.map(existingSwitchport),
    ],
    blockers: [...(classic ? [classicPort(classic)] : []), ...switchports.flatMap(longList)],
  };
  return withManagement(imported, addressedAmong([...device.interfaces.values()]));
}

function item<Settings>(port: Interface, settings: Settings): Item<Settings> {
  return { name: fullName(port), at: port.at, settings };
}

function isSwitchport({ others, switchport }: Interface): boolean {
  const has = (pattern: RegExp): boolean => others.some(({ text }) => pattern.test(text));
  return !has(NOT_PLAIN) && (switchport.lines.length > 0 || !has(ROUTED));
}

function isUnused({ number, address, description, options }: Interface): boolean {
  return number === "1" && !address && !description && options.size === 0;
}

function isBare({ switchport, options }: Interface): boolean {
  return switchport.lines.length === 0 && options.size === 0;
}

function usesVlans({ switchport: { mode, accessVlan } }: Interface): boolean {
  return mode === "trunk" || accessVlan !== 1;
}

/** A bare port that is shut down is not in the spec's bridge, so it needs no explaining. */
function isDynamic(port: Interface): boolean {
  return !port.switchport.mode && !(port.shutdown && isBare(port));
}

/** PAgP is no LACP, so its ports keep their own mode under `extra`. */
function lacpOf([first]: readonly Interface[]): string {
  const mode = first?.channelGroup?.mode ?? "active";
  return mode === "active" || mode === "passive" ? mode : "static";
}

/** A port has the mode, the MTU and the state of its port-channel, unless it says otherwise. */
function describeBundled(port: Interface, channel: Interface, all: Interface[]): ImportedPort {
  const { extra, enabled, mtu, description } = interfaceSettings(port, false);
  const mode = port.channelGroup?.mode ?? "";
  const isImplied = mode === lacpOf(all).replace("static", "on");
  return item(port, {
    description,
    enabled: port.shutdown === channel.shutdown ? undefined : (enabled ?? true),
    mtu: mtu === channel.mtu ? undefined : mtu,
    extra: unlessEmpty({ ...(!isImplied && { channel_group_mode: mode }), ...extra }),
  });
}

function unheldLines(port: Interface, holdsSwitchport: boolean): UnheldLine[] {
  const lines = holdsSwitchport ? port.others : [...port.others, ...port.switchport.lines];
  return lines
    .filter(({ text }) => text !== "no ip address")
    .map((command) => ({
      at: quotablePart(command),
      owner: fullName(port),
      reason: reasonFor(command.text),
    }));
}

function reasonFor(line: string): string | undefined {
  if (NOT_PLAIN.test(line)) return "such a port is left out of the bridge";
  return line.endsWith("dynamic desirable")
    ? "the spec has an access port, but it may be a trunk"
    : undefined;
}

function classicPort({ at, type }: Interface): Problem {
  return {
    at,
    message: `the IOS-XE provider has no ${type} ports`,
    hint: "It cannot manage this switch. Without --out, import still prints a spec to check and compare it with.",
  };
}

function longList(port: Interface): Problem[] {
  if (allowedLists(port.switchport.allowed).length <= 1) return [];
  const message = `the allowed VLANs of ${fullName(port)} take more than the ${LONGEST_LIST} characters that the provider holds`;
  const hint =
    "Each apply would write the list again in pieces. On the device, allow whole ranges of VLANs.";
  return [{ at: port.at, message, hint }];
}
