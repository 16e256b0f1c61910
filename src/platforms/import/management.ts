// Marks the VLAN interface that a switch is managed through, which is what `diff` warns by.
import { groupBy } from "../../core/collections.ts";
import { includes } from "../../network/vlans/runs.ts";
import type {
  ImportedSwitch,
  Item,
  MemberSettings,
  VlanInterfaceSettings,
} from "./imported-switch.ts";

const NOTE =
  "If you manage a switch through a VLAN interface, give that one management: true. Without the\n" +
  "mark, lint and diff cannot warn of a change that would lock you out.";

/**
 * `addressed` names each interface that is up and has an address. There is no doubt if that is one
 * VLAN interface, and a port that is up carries its VLAN. Otherwise a note asks for the mark.
 */
export function withManagement(
  imported: ImportedSwitch,
  addressed: readonly string[],
): ImportedSwitch {
  const { vlanInterfaces, notes = [] } = imported;
  const only = addressed.length === 1 && vlanInterfaces.find(({ name }) => name === addressed[0]);
  if (!only || !isCarried(imported, only.settings)) {
    const isInDoubt = vlanInterfaces.some(({ name }) => addressed.includes(name));
    return isInDoubt ? { ...imported, notes: [...notes, NOTE] } : imported;
  }
  const { vlan_id, bridge, address, ...rest } = only.settings;
  const marked = { ...only, settings: { vlan_id, bridge, address, management: true, ...rest } };
  return {
    ...imported,
    vlanInterfaces: vlanInterfaces.map((one) => (one === only ? marked : one)),
  };
}

/** Separate networks may reuse an address, but one spec cannot manage two switches through it. */
export function withoutSharedManagement<S extends ImportedSwitch>(switches: readonly S[]): S[] {
  const placeOf = ({ settings }: Item<VlanInterfaceSettings>): string =>
    `${settings.vlan_id} ${settings.address?.split("/")[0]}`;
  const holders = groupBy(
    switches.flatMap(({ vlanInterfaces }) => vlanInterfaces),
    placeOf,
  );
  const isShared = (one: Item<VlanInterfaceSettings>): boolean =>
    !!one.settings.management && holders.get(placeOf(one))?.length !== 1;
  return switches.map((imported) => {
    if (!imported.vlanInterfaces.some(isShared)) return imported;
    const vlanInterfaces = imported.vlanInterfaces.map((one) => ({
      ...one,
      settings: { ...one.settings, management: undefined },
    }));
    return { ...imported, vlanInterfaces, notes: [...(imported.notes ?? []), NOTE] };
  });
}

function isCarried(
  { ports, bonds, bridges }: ImportedSwitch,
  { vlan_id: id, bridge: named }: VlanInterfaceSettings,
): boolean {
  const isOn = ({ settings }: Item<{ enabled?: boolean }>): boolean => settings.enabled !== false;
  const isUp = (name: string): boolean => {
    const bond = bonds.find((one) => one.name === name);
    if (bond) return isOn(bond) && bond.settings.members.some(isUp);
    return ports.every((port) => port.name !== name || isOn(port));
  };
  const bridge = bridges.find(({ name }) => name === (named ?? name));
  if (!bridge || !isOn(bridge)) return false;
  return bridge.members.some(
    (member) =>
      member.name !== bridge.name &&
      carries(member.settings, id) &&
      isOn(member) &&
      isUp(member.name),
  );
}

function carries({ access, trunk }: MemberSettings, id: number): boolean {
  if (access) return access.vlan_id === id;
  // A member with neither is in a bridge that ignores VLANs.
  if (!trunk) return true;
  return includes(trunk.vlans, id) || (trunk.native_vlan_id === id && !trunk.drop_untagged);
}
