// For `diff`: takes out of a config the differences from a spec that are no drift.
import { wholeFile } from "../../core/source.ts";
import type { Ports } from "../../network/resolve/model.ts";
import { idsIn } from "../../network/vlans/runs.ts";
import { withoutImplied } from "./implied-members.ts";
import type { ImportedPort } from "./imported-switch.ts";
import type { NamedSwitch } from "./spec-data.ts";
import { undeclaredVlans } from "./vlan-spelling.ts";

export interface Aligned {
  readonly imported: NamedSwitch;
  /**
   * The keys of rows that are not compared: VLANs that the device lacks, which are declared so that
   * its ports may use them, and a management interface that the spec leaves to someone else.
   */
  readonly standIns: ReadonlySet<string>;
}

/** `byArguments`: only a platform's tables are compared, in which the mark `management` is no drift. */
export function likeSpec(device: NamedSwitch, spec: Ports, byArguments: boolean): Aligned {
  const isMember = (name: string): boolean => spec.bridges.some((b) => b.members.ports.has(name));
  const imported = {
    ...withoutImplied(device, (name) => !isMember(name)),
    physicalPorts: undefined,
    ports: portsFor(device, new Set(spec.interfaces.ports.keys())),
  };
  return device.hasFreeNames
    ? withNamesOf(spec, imported, byArguments)
    : { imported, standIns: new Set() };
}

/** For one of two configs. */
export function likeConfigs(device: NamedSwitch, both: readonly NamedSwitch[]): Aligned {
  const names = new Set(both.flatMap(({ ports }) => ports.map(({ name }) => name)));
  return withStandIns({ ...device, ports: portsFor(device, names) });
}

/** A port that is at its defaults counts only if the other side has it. An export never lists it. */
function portsFor(device: NamedSwitch, wanted: ReadonlySet<string>): ImportedPort[] {
  const { ports, physicalPorts, source } = device;
  const listed = new Set(ports.map(({ name }) => name));
  const unlisted = physicalPorts ? [] : [...wanted].filter((name) => !listed.has(name));
  const isSet = ({ settings }: ImportedPort): boolean =>
    Object.values(settings).some((value) => value !== undefined);
  return [
    ...ports.filter((port) => isSet(port) || wanted.has(port.name)),
    ...unlisted.map((name) => ({ name, at: wholeFile(source.name), settings: {} })),
  ];
}

/** A spec without `vlans`, or without `vlan_interfaces`, leaves those to someone else. */
function withNamesOf(spec: Ports, device: NamedSwitch, keepsManagement: boolean): Aligned {
  const specified = new Map(spec.vlanInterfaces.map((one) => [one.vlan, one]));
  const vlanInterfaces = device.vlanInterfaces.flatMap((one) => {
    const { name = one.name, isManagement } = specified.get(one.settings.vlan_id) ?? {};
    const management = ((keepsManagement || isManagement) && one.settings.management) || undefined;
    const settings = { ...one.settings, management };
    return specified.size > 0 || management ? { ...one, name, settings } : [];
  });
  const bridges = device.bridges.map((one) => ({
    ...one,
    name: spec.bridges[0]?.name ?? one.name,
  }));
  const renamed = { ...device, bridges, vlanInterfaces };
  const { imported, standIns } = withStandIns(renamed);
  const unmanaged = specified.size > 0 ? [] : vlanInterfaces.map(({ name }) => name);
  return spec.vlans
    ? { imported, standIns: new Set([...standIns, ...unmanaged]) }
    : { imported: { ...renamed, vlans: [] }, standIns: new Set(unmanaged) };
}

function withStandIns(device: NamedSwitch): Aligned {
  const standIns = device.hasFreeNames ? idsIn(undeclaredVlans(device)).map(String) : [];
  const at = wholeFile(device.source.name);
  const vlans = [...device.vlans, ...standIns.map((name) => ({ name, at, settings: {} }))];
  return { imported: { ...device, vlans }, standIns: new Set(standIns) };
}
