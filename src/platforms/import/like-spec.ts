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
  /** VLANs that the device lacks. They are declared only so that its ports may use them. */
  readonly standIns: ReadonlySet<string>;
}

export function likeSpec(device: NamedSwitch, spec: Ports): Aligned {
  const isMember = (name: string): boolean => spec.bridges.some((b) => b.members.ports.has(name));
  const imported = {
    ...withoutImplied(device, (name) => !isMember(name)),
    physicalPorts: undefined,
    ports: portsFor(device, new Set(spec.interfaces.ports.keys())),
  };
  return device.hasFreeNames ? withNamesOf(spec, imported) : { imported, standIns: new Set() };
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
function withNamesOf(spec: Ports, device: NamedSwitch): Aligned {
  const specified = new Map(spec.vlanInterfaces.map((one) => [one.vlan, one]));
  const imported: NamedSwitch = {
    ...device,
    bridges: device.bridges.map((one) => ({ ...one, name: spec.bridges[0]?.name ?? one.name })),
    vlanInterfaces: (specified.size > 0 ? device.vlanInterfaces : []).map((one) => {
      const { name = one.name, isManagement } = specified.get(one.settings.vlan_id) ?? {};
      const management = (isManagement && one.settings.management) || undefined;
      return { ...one, name, settings: { ...one.settings, management } };
    }),
  };
  return spec.vlans
    ? withStandIns(imported)
    : { imported: { ...imported, vlans: [] }, standIns: new Set() };
}

function withStandIns(device: NamedSwitch): Aligned {
  const standIns = device.hasFreeNames ? idsIn(undeclaredVlans(device)).map(String) : [];
  const at = wholeFile(device.source.name);
  const vlans = [...device.vlans, ...standIns.map((name) => ({ name, at, settings: {} }))];
  return { imported: { ...device, vlans }, standIns: new Set(standIns) };
}
