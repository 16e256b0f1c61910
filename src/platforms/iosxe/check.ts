// What the provider or the device would refuse, and the settings that IOS-XE has no place for.
import { groupBy } from "../../core/collections.ts";
import type { Problem } from "../../core/diagnostics/finding.ts";
import type { Report } from "../../core/diagnostics/report.ts";
import { type Entries, given, scalarIn, toValue } from "../../core/node.ts";
import { inOrder } from "../../core/source.ts";
import { shown } from "../../core/wording.ts";
import { allVlans } from "../../network/resolve/mode.ts";
import { includes } from "../../network/vlans/runs.ts";
import type { Argument } from "../arguments.ts";
import { extraOf, type Member, type Part, type Switch, settingOf, textOf } from "../switch.ts";
import { unreachedDefaults } from "../unreached-defaults.ts";
import { allowedLists, isBuiltIn, LONGEST_LIST } from "./allowed-vlans.ts";
import { DESCRIPTION, IP_MTU, MTU, VLAN_NAME } from "./arguments.ts";
import { checkAddresses } from "./check-addresses.ts";
import { checkChoices } from "./check-choices.ts";
import { checkNames } from "./check-names.ts";
import { entryOf, fieldOf, type Interface, interfacesOf } from "./interfaces.ts";

export function check(device: Switch, report: Report): void {
  const { ethernets, portChannels } = interfacesOf(device);
  const members = device.bridges.flatMap((bridge) => bridge.members);
  const ports = [...device.ethernets, ...device.bonds, ...members];
  const problems = [
    ...checkNames(device),
    ...checkBridges(device),
    ...checkVlanInterfaces(device),
    ...checkAddresses(device),
    ...checkChoices(device),
    ...[...device.vlans].flatMap(([id, vlan]) => checkVlan(id, vlan)),
    ...[...ethernets, ...portChannels].flatMap(disagreements),
    ...members.flatMap(taggedNative),
    ...ports.flatMap((part) => [
      ...valid(part, "description", DESCRIPTION),
      ...valid(part, "mtu", MTU),
    ]),
  ];
  for (const problem of problems) report.add({ ...problem, code: "unsupported-setting" });
  for (const problem of ignoredSettings(device, ports))
    report.warn({ ...problem, code: "ignored-setting" });
  for (const problem of members.flatMap(longList))
    report.warn({ ...problem, code: "long-vlan-list" });
}

function valid(part: Part, field: string, argument: Argument): Problem[] {
  const at = given(part.settings, field)?.value;
  const value = scalarIn(at);
  if (!at || !value || value === "auto" || argument.read(value) !== undefined) return [];
  const message = `on IOS-XE, ${field} cannot be ${shown(value)}`;
  return [{ at, message, hint: `It is ${argument.expected}.` }];
}

function* checkBridges({ bridges }: Switch): Generator<Problem> {
  const [first, second] = bridges;
  if (first && second) {
    yield {
      at: second.at,
      message: "an IOS-XE switch is one bridge, but this is a second",
      hint: "Put all ports in one bridge, and keep them apart with VLANs.",
      related: [{ at: first.at, message: "the first" }],
    };
  }
  for (const bridge of bridges) {
    for (const field of ["vlan_aware", "enabled"]) {
      const at = given(bridge.settings, field);
      const message = `the bridge of an IOS-XE switch cannot have ${field}: false`;
      if (at && settingOf(bridge, field) === false) yield { at, message, hint: "Remove it." };
    }
  }
}

function* checkVlanInterfaces({ vlanInterfaces }: Switch): Generator<Problem> {
  for (const [id, [one, other]] of groupBy(vlanInterfaces, ({ vlanId }) => vlanId)) {
    if (!other) continue;
    const [first, second] = inOrder(one, other, ({ at }) => at);
    yield {
      at: second.at,
      message: `VLAN ${id} has two VLAN interfaces, but both would be Vlan${id}`,
      hint: "Remove one of them.",
      related: [{ at: first.at, message: "the other one is here" }],
    };
  }
  for (const part of vlanInterfaces)
    yield* [...valid(part, "description", DESCRIPTION), ...valid(part, "mtu", IP_MTU)];
}

function checkVlan(id: number, vlan: Part): Problem[] {
  if (!isBuiltIn(id)) return valid(vlan, "name", VLAN_NAME);
  const isRenamed = !/^(?:\w+-)?default$/.test(textOf(vlan, "name") ?? "default");
  const at = given(vlan.settings, isRenamed ? "name" : "extra");
  const hint = "To call it by a name in the spec alone, put the name under vlan_names.";
  return at
    ? [{ at, message: `VLAN ${id} is built into IOS-XE, and cannot be changed`, hint }]
    : [];
}

/** IOS has one line for what the spec can set on both an interface and its membership. */
function disagreements({ own, member }: Interface): Problem[] {
  if (!own || !member) return [];
  const among = (ours: Entries, theirs: Entries, fields: Iterable<string>): Problem[] =>
    [...fields].flatMap((field) => {
      const [one, other] = [given(ours, field), given(theirs, field)];
      if (!one || !other || String(toValue(one.value)) === String(toValue(other.value))) return [];
      const [first, second] = inOrder(one, other, (entry) => entry);
      return {
        at: second,
        message: `an interface and its membership have one ${field} on IOS-XE, but these differ`,
        hint: "Set it in one place.",
        related: [{ at: first, message: "the other value" }],
      };
    });
  return [
    ...among(own.settings, member.settings, ["description", "enabled", "mtu", "portMode"]),
    ...among(extraOf(own), extraOf(member), extraOf(own).keys()),
  ];
}

/** A trunk always has a native VLAN, which is 1 unless another is given, and never tags it. */
function taggedNative(member: Member): Problem[] {
  const at = given(member.settings, "trunk");
  const native = member.pvid ?? 1;
  if (!at || textOf(member, "mode") !== "trunk" || !includes(member.tagged, native)) return [];
  const hint = member.pvid
    ? "Take it out of vlans, or remove drop_untagged."
    : 'Write native_vlan_id: 1 if that is meant. Or leave it out, as in vlans: "all except 1".';
  return [{ at, message: `IOS-XE would send VLAN ${native} untagged on this trunk`, hint }];
}

function longList(member: Member): Problem[] {
  const at = given(member.settings, "trunk");
  if (!at || allowedLists(allVlans(member)).length <= 1) return [];
  const message = `the VLANs of this trunk take more than the ${LONGEST_LIST} characters that the provider holds`;
  return [{ at, message, hint: "Allow whole ranges of VLANs." }];
}

/** The ports of a port-channel have its MTU, and a default is the likely way to give them another. */
function ownMtuInBond(port: Interface): Problem[] {
  const [at, theirs] = [entryOf(port, "mtu"), port.bond && entryOf(port.bond, "mtu")];
  const [own, wanted] = [fieldOf(port, "mtu"), fieldOf(port.bond, "mtu")];
  if (!at || !theirs || own === wanted) return [];
  const message = `on IOS-XE, a port in a bond must have the bond's MTU of ${wanted}, not ${own}`;
  const hint = "Give the ports the same mtu as their bond.";
  return [{ at, message, hint, related: [{ at: theirs, message: "the bond's MTU" }] }];
}

function* ignoredSettings(device: Switch, ports: readonly Part[]): Generator<Problem> {
  function* ignored(part: Part, fields: string[], whose: string, hint: string): Generator<Problem> {
    for (const field of fields) {
      const at = given(part.settings, field);
      if (at) yield { at, message: `on IOS-XE, ${whose} ${field} has no effect`, hint };
    }
  }
  yield* unreachedDefaults(device, () => true);
  yield* interfacesOf(device).ethernets.flatMap(ownMtuInBond);
  for (const port of device.ethernets)
    yield* ignored(port, ["name"], "a port's", "Ports cannot be renamed. Use description.");
  for (const part of ports) {
    const hint = "Only edge does, which is PortFast. Other spanning-tree settings go under extra.";
    if (textOf(part, "portMode") !== "edge") yield* ignored(part, ["portMode"], "this", hint);
  }
  for (const part of device.vlanInterfaces) {
    yield* ignored(part, ["portMode"], "a VLAN interface's", "Set it on the ports.");
    const { name, at, vlanId } = part;
    if (!/^Vlan\d+$/i.test(name) || Number(name.slice("Vlan".length)) === vlanId) continue;
    const message = `on IOS-XE, ${name} would be Vlan${vlanId}, since the device names it after its VLAN`;
    yield { at, message, hint: "Correct its vlan_id or its name." };
  }
  for (const vlan of device.vlans.values())
    yield* ignored(vlan, ["description"], "a VLAN's", "A VLAN has only a name. Use a comment.");
  for (const bridge of device.bridges) {
    const fields = ["description", "mtu", "portMode", "extra"];
    yield* ignored(bridge, fields, "a bridge's", "The bridge is no resource. Set it on the ports.");
    const hint = "The switch joins a VLAN through an entry under vlan_interfaces.";
    if (bridge.cpuPort) yield* ignored(bridge.cpuPort, ["mode", ...fields], "the CPU port's", hint);
  }
}
