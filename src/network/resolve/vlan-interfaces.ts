import type { Finding } from "../../core/diagnostics/finding.ts";
import type { Report } from "../../core/diagnostics/report.ts";
import { didYouMean } from "../../core/diagnostics/suggest.ts";
import { given, stringIn } from "../../core/node.ts";
import { quote } from "../../core/wording.ts";
import {
  type Bridge,
  type Group,
  isAtFault,
  placeOf,
  type Section,
  settingOf,
  type VlanInterface,
} from "./model.ts";

/** Puts each VLAN interface on its bridge. One that is at fault is reported and left out. */
export function vlanInterfacesOf(
  section: Section,
  bridges: readonly Bridge[],
  { unread }: Section,
  report: Report,
): VlanInterface[] {
  const byName = new Map(bridges.map((bridge) => [bridge.name, bridge]));
  return [...section.ports].flatMap(([name, group]) => {
    if (isAtFault(group) || section.unread.length + unread.length > 0) return [];
    const [vlan, named] = [settingOf(group, "vlan_id"), settingOf(group, "bridge")];
    const only = bridges.length === 1 ? bridges[0] : undefined;
    const bridge = named === undefined ? only : byName.get(String(named));
    if (typeof vlan !== "number") {
      report.add({
        code: "missing-field",
        at: placeOf(group),
        message: "a VLAN interface must have vlan_id",
        hint: "Give the id or the name of its VLAN, as in vlan_id: 10.",
      });
    }
    if (!bridge) report.add(noBridge(group, [...byName.keys()]));
    if (typeof vlan !== "number" || !bridge) return [];
    const address = stringIn(group.settings.get("address")?.value);
    const isManagement = settingOf(group, "management") === true;
    return { name, group, vlan, bridge, address, isManagement };
  });
}

function noBridge(group: Group, names: readonly string[]): Finding {
  const at = given(group.settings, "bridge")?.value;
  const name = stringIn(at);
  if (at && name !== undefined) {
    const message = `there is no bridge ${quote(name)}`;
    return { code: "unknown-port", at, message, hint: didYouMean(name, names) };
  }
  return {
    code: "missing-field",
    at: placeOf(group),
    message: `a VLAN interface is on a bridge, but there are ${names.length || "none"}`,
    hint:
      names.length > 0
        ? `Say which, as in bridge: ${names[0]}.`
        : "Add one under bridge_interfaces.",
  };
}
