// One bridge of an export, with its ports.
import { quote } from "../../../core/wording.ts";
import { includes, runsOf, subtract } from "../../../network/vlans/runs.ts";
import type { ImportedBridge, Item, MemberSettings } from "../../import/imported-switch.ts";
import { ADMIT } from "../arguments.ts";
import { adopt } from "./adopt.ts";
import { readEntries, vlansByInterface } from "./entries.ts";
import { type Membership, modeOf, untaggedVlanOf } from "./membership.ts";
import { type MenuItem, propertyOf } from "./menus.ts";
import { type Reading, required, settingsOf, type Values, valuesOf } from "./properties.ts";
import { type BridgeVlan, readVlanTable } from "./vlan-table.ts";

/** What a spec implies on a bridge that filters VLANs, and what RouterOS 7 has by default. */
const FILTERING = { pvid: 1, frame_types: ADMIT.all, ingress_filtering: true };

/** `routed` has the VLAN interfaces on the bridge, by their VLAN. Throws a `Fault`. */
export function readBridge(
  item: MenuItem,
  routed: ReadonlyMap<number, MenuItem>,
  reading: Reading,
): { bridge: ImportedBridge; vlans: BridgeVlan[] } {
  const name = required(item, "name");
  const own = (items: MenuItem[]): MenuItem[] =>
    items.filter((other) => propertyOf(other, "bridge") === name);
  const { vlan_filtering: filters = false, ...set } = valuesOf("bridge", item, name, reading);
  // Version 6 did not filter by default.
  const ingress_filtering = (reading.version?.[0] ?? 7) >= 7;
  const defaults = { disabled: false, ...(filters && { ...FILTERING, ingress_filtering }) };
  const values: Values = { ...defaults, ...set };
  adopt("bridge", item, name, { mtu: "auto", ...values, vlan_filtering: filters }, reading);

  const ports = own(reading.menus.port).map((port) => {
    const device = required(port, "interface");
    const key = reading.keyOf(device);
    const values: Values = { ...defaults, edge: "auto", ...valuesOf("port", port, key, reading) };
    adopt("port", port, `${name}/${key}`, { ...values, bridge: name, interface: device }, reading);
    return { device, key, at: port.at, values };
  });

  if (!filters) {
    const reason = `${quote(name)} has no vlan-filtering, so its VLAN entries have no effect`;
    for (const { at } of own(reading.menus.entry)) reading.unheld.push({ at, reason });
    const members = ports.map(({ key, at, values }) => ({
      name: key,
      at,
      settings: portSettings(values, {}),
    }));
    const settings = { vlan_aware: false, ...settingsOf(values) };
    return { bridge: { name, at: item.at, settings, members }, vlans: [] };
  }

  const entries = readEntries(own(reading.menus.entry), reading);
  const tagged = vlansByInterface(
    entries.filter((entry) => !entry.values.disabled),
    "tagged",
  );
  const membershipOf = (device: string, { pvid, frame_types }: Values): Membership => ({
    pvid: Number(pvid),
    frameTypes: String(frame_types),
    tagged: tagged.get(device)?.runs ?? [],
  });
  const memberships = new Map<string, Membership>();
  const members = ports.map(({ device, key, at, values }): Item<MemberSettings> => {
    const membership = membershipOf(device, values);
    memberships.set(device, membership);
    const { vlans, frameTypes } = modeOf(membership);
    const implied = { ...FILTERING, pvid: membership.pvid, frame_types: frameTypes };
    return { name: key, at, settings: { ...portSettings(values, implied), ...vlans } };
  });

  const cpu = membershipOf(name, values);
  memberships.set(name, cpu);
  const cpuPort = cpuPortOf(cpu, [...routed.keys()]);
  if (cpuPort) members.push({ name, at: item.at, settings: cpuPort });
  const frame_types = untaggedVlanOf(cpu) === undefined ? ADMIT.tagged : ADMIT.all;
  const settings = settingsOf(values, { ...FILTERING, pvid: cpu.pvid, frame_types });

  const unlisted = [...routed].filter(
    ([id]) => id !== untaggedVlanOf(cpu) && !includes(cpu.tagged, id),
  );
  const table = { bridge: item, entries, memberships, unlisted: new Map(unlisted) };
  return { bridge: { name, at: item.at, settings, members }, vlans: readVlanTable(table, reading) };
}

function portSettings(values: Values, implied: Partial<Values>): MemberSettings {
  const isEdge = values.edge === "yes";
  const settings = settingsOf(values, { ...implied, edge: isEdge ? "yes" : "auto" });
  return { ...settings, portMode: isEdge ? "edge" : undefined };
}

/** What the spec must say of the CPU port. A VLAN interface makes it a tagged member by itself. */
function cpuPortOf(cpu: Membership, routed: number[]): MemberSettings | undefined {
  const untagged = untaggedVlanOf(cpu);
  const tagged = subtract(cpu.tagged, runsOf(routed));
  if (untagged === undefined && tagged.length === 0 && cpu.pvid === 1) return undefined;
  const frameTypes = untagged === undefined ? ADMIT.tagged : ADMIT.all;
  return modeOf({ pvid: cpu.pvid, frameTypes, tagged }).vlans;
}
