// A spec can say one thing in several ways, and the spec made from a config picks one of them.
import type { Ports } from "../../network/resolve/model.ts";
import { portsOf } from "../port.ts";
import type { Subject } from "./changes.ts";
import type { Pair } from "./pairs.ts";
import type { SwitchChanges } from "./switch-changes.ts";
import { ACTIONS, type TableDiff } from "./tables.ts";

/** The changes of those parts that differ in a row, in their VLANs or in their members. */
export function onlyDrift(
  changes: SwitchChanges,
  { old, now }: Pair,
  tables: readonly TableDiff[],
): SwitchChanges {
  const keys = tables.flatMap((table) =>
    ACTIONS.flatMap((action) => table[action].map(({ row }) => row.key)),
  );
  // The key of a membership or of a bridge's VLAN starts with the bridge.
  const names = new Set(keys.flatMap((key) => [key, key.slice(key.indexOf("/") + 1)]));
  const [olds, news] = [membershipsIn(old), membershipsIn(now)];
  // A CPU port that neither side lists has only the VLANs of the VLAN interfaces, which speak for it.
  const bridges = [old, now].flatMap((ports) => ports?.bridges ?? []);
  const isImplied = (name: string): boolean =>
    bridges.some((one) => one.name === name) && !bridges.some((one) => one.members.ports.has(name));
  const differs = ({ name }: Subject): boolean =>
    names.has(name) || (olds.get(name) !== news.get(name) && !isImplied(name));
  return {
    vlans: changes.vlans.filter(differs),
    ports: changes.ports.filter(differs),
    bridges: changes.bridges.filter(differs),
    vlanInterfaces: changes.vlanInterfaces.filter(differs),
  };
}

function membershipsIn(ports: Ports | undefined): Map<string, string> {
  return new Map(
    portsOf(ports)
      .filter(({ member, bond }) => member ?? bond)
      .map(({ name, member, bond }) => [
        name,
        JSON.stringify([member?.untagged, member?.tagged, bond?.members]),
      ]),
  );
}
