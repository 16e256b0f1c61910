// Compares a spec that `import` has written, expanded again, with the config that it came from.
import type { Problem } from "../../core/diagnostics/finding.ts";
import { toJson } from "../../core/json.ts";
import { compareNatural } from "../../core/order.ts";
import { wholeFile } from "../../core/source.ts";
import { quote } from "../../core/wording.ts";
import { vlansOf } from "../../network/resolve/mode.ts";
import type { Group, Ports, Section } from "../../network/resolve/model.ts";
import { settingsOf } from "../../network/tables/settings-rows.ts";
import { runsOf, subtract } from "../../network/vlans/runs.ts";
import type { ImportedSwitch, Item, MemberSettings } from "./imported-switch.ts";
import { declaresVlans } from "./vlan-spelling.ts";

type Data = Record<string, unknown>;

const HINT = "The spec would not say what the device does, so it is not written.";
const SPACE_HINT = "A name cannot start or end with a space. Rename it on the device.";

export function differences(imported: ImportedSwitch, ports: Ports): Problem[] {
  const whole = wholeFile(imported.source.name);
  function* compare<S>(
    items: readonly Item<S>[],
    section: Section | undefined,
    expected: (settings: S) => unknown = (settings) => settings,
    actual: (group: Group, name: string) => Data = dataOf,
  ): Generator<Problem> {
    const left = new Map(section?.ports);
    for (const { name, at, settings } of items) {
      const group = left.get(name.normalize());
      left.delete(name.normalize());
      const [wanted, found] = [
        expected(settings) as Data,
        group && actual(group, name.normalize()),
      ];
      const field = found && firstDifference(wanted, found);
      const what = found ? `the ${field} of ${quote(name)}` : quote(name);
      const hint = found || name === name.trim() ? HINT : SPACE_HINT;
      if (!found || field) yield { at, message: `the spec cannot hold ${what}`, hint };
    }
    for (const [name, group] of left) {
      if (group.settings.size > 0 || !imported.physicalPorts?.includes(name))
        yield { at: whole, message: `the spec would add ${quote(name)}`, hint: HINT };
    }
  }

  const bondMembers = new Map(ports.bonds.map(({ name, members }) => [name, members]));
  const bridgeOf = new Map(ports.vlanInterfaces.map(({ name, bridge }) => [name, bridge.name]));
  return [
    ...compare(declaresVlans(imported) ? imported.vlans : [], ports.vlans),
    ...compare(imported.ports, ports.interfaces),
    ...compare(
      imported.bonds,
      ports.bondSection,
      (bond) => ({ ...bond, members: bond.members.toSorted(compareNatural) }),
      (group, name) => ({ ...dataOf(group), members: bondMembers.get(name) }),
    ),
    ...compare(imported.bridges, ports.bridgeSection, undefined, (group) => ({
      ...dataOf(group),
      members: undefined,
    })),
    ...imported.bridges.flatMap(({ name, members }) => {
      const section = ports.bridges.find((bridge) => bridge.name === name.normalize())?.members;
      return [...compare(members, section, withTaggedVlans, memberDataOf)];
    }),
    ...compare(
      imported.vlanInterfaces,
      ports.vlanInterfaceSection,
      (settings) => ({ ...settings, bridge: settings.bridge ?? imported.bridges[0]?.name }),
      (group, name) => ({ ...dataOf(group), bridge: bridgeOf.get(name) }),
    ),
  ];
}

/** The first key whose values differ. One that is undefined is one that is not there. */
function firstDifference(wanted: Data, found: Data): string | undefined {
  return [...Object.keys(wanted), ...Object.keys(found)].find((key) => {
    const [a, b] = [wanted[key], found[key]];
    if (a instanceof Object && b instanceof Object)
      return firstDifference(a as Data, b as Data) !== undefined;
    return (typeof a === "string" ? a.normalize() : a) !== b;
  });
}

function dataOf(group: Group): Data {
  return JSON.parse(toJson(settingsOf(group)));
}

function memberDataOf(group: Group): Data {
  const data = dataOf(group);
  const vlans = vlansOf(group.settings).tagged;
  return data.trunk ? { ...data, trunk: { ...data.trunk, vlans } } : data;
}

/** A list may name the native VLAN, which is not tagged for that. */
function withTaggedVlans(settings: MemberSettings): MemberSettings {
  const { trunk } = settings;
  if (!trunk?.native_vlan_id || trunk.drop_untagged) return settings;
  const vlans = subtract(trunk.vlans, runsOf([trunk.native_vlan_id]));
  return { ...settings, trunk: { ...trunk, vlans } };
}
