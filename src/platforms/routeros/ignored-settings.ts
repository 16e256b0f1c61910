// The settings that RouterOS has no place for.
import { groupBy } from "../../core/collections.ts";
import type { Problem } from "../../core/diagnostics/finding.ts";
import { given } from "../../core/node.ts";
import { placeKey } from "../../core/source.ts";
import { quote } from "../../core/wording.ts";
import { type Part, type Switch, textOf } from "../switch.ts";
import { unreachedDefaults } from "../unreached-defaults.ts";
import { FACTORY_NAME } from "./export/menus.ts";

export function ignoredSettings(device: Switch): Problem[] {
  return [
    ...ignoredFields(device),
    ...unreachedDefaults(device, (name) => FACTORY_NAME.test(name)),
    ...edgesOutsideBridges(device),
    ...deafVlanInterfaces(device),
  ];
}

/** Only a bridge port has `edge`. A line that also reaches one, as a default does, is fine. */
function edgesOutsideBridges({ ethernets, bonds, bridges }: Switch): Problem[] {
  const members = new Set(bridges.flatMap((bridge) => bridge.members.map(({ name }) => name)));
  const edges = [...ethernets, ...bonds].flatMap((part) => {
    const at = textOf(part, "portMode") === "edge" && given(part.settings, "portMode");
    return at ? { at, isMember: members.has(part.name) } : [];
  });
  return [...groupBy(edges, ({ at }) => placeKey(at)).values()]
    .filter((alike) => !alike.some(({ isMember }) => isMember))
    .map(([{ at }]) => ({
      at,
      message: "on RouterOS, portMode has no effect on what is not a member of a bridge",
      hint: "Set it on the member, which for a port in a bond is the bond.",
    }));
}

/** A VLAN interface takes only tagged frames from its bridge. */
function deafVlanInterfaces({ bridges, vlanInterfaces }: Switch): Problem[] {
  return vlanInterfaces.flatMap(({ name, at, bridge, vlanId }) => {
    const cpuPort = bridges.find((one) => one.name === bridge)?.cpuPort;
    if (cpuPort?.untagged !== vlanId) return [];
    return {
      at,
      message: `on RouterOS, ${quote(name)} may get no frames, since the CPU port has VLAN ${vlanId} untagged`,
      hint: "Take that VLAN off the CPU port, which the VLAN interface then makes a tagged member.",
      related: [{ at: cpuPort.at, message: "the CPU port" }],
    };
  });
}

function ignoredFields(device: Switch): Problem[] {
  const problems: Problem[] = [];
  const ignored = (part: Part, field: string, what: string, hint: string): void => {
    const at = given(part.settings, field);
    const message = `on RouterOS, ${what} has no effect`;
    if (at) problems.push({ at, message, hint });
  };
  const members = device.bridges.flatMap((bridge) => bridge.members);

  for (const part of [...device.ethernets, ...device.bonds, ...members]) {
    if (textOf(part, "portMode") === "edge") continue;
    const hint = "For another kind of bridge port, set edge or point_to_point in a member's extra.";
    ignored(part, "portMode", "a portMode other than edge", hint);
  }
  for (const part of [...device.bridges, ...device.vlanInterfaces])
    ignored(part, "portMode", "portMode here", "Set it on the members of the bridge.");
  for (const member of members)
    ignored(member, "mtu", "a member's mtu", "Set it on the port or the bond itself.");
  for (const { cpuPort } of device.bridges) {
    for (const field of ["description", "enabled", "mtu", "portMode", "extra"]) {
      const hint = "The CPU port is the bridge itself, so its settings go on the bridge.";
      if (cpuPort) ignored(cpuPort, field, `the CPU port's ${field}`, hint);
    }
  }
  return problems;
}
