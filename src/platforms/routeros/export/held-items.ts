// Sets aside the leftovers that a device keeps, and refuses what no device can hold.
import { quote } from "../../../core/wording.ts";
import { invalid } from "./commands.ts";
import {
  isDangling,
  isDisabled,
  listOf,
  type MenuItem,
  type Menus,
  placeOf,
  propertyOf,
} from "./menus.ts";
import type { Export } from "./parse-export.ts";
import { required } from "./properties.ts";

/** The items that a spec can hold. The others are noted as unheld. Throws a `Fault`. */
export function heldItems({ menus, unheld }: Export): Menus {
  refuseRepeatedNames(menus);
  const left = new Set<MenuItem>();
  const leave = (item: MenuItem, property: string, reason: string): void => {
    left.add(item);
    unheld.push({ at: placeOf(item, property), reason });
  };

  const bridges = new Set(menus.bridge.map((item) => propertyOf(item, "name")));
  for (const item of [...menus.port, ...menus.entry]) {
    const bridge = required(item, "bridge");
    if (isDangling(bridge)) leave(item, "bridge", "this bridge no longer exists");
    else if (!bridges.has(bridge)) {
      const hint = "Import the whole output of /export, which adds each bridge first.";
      throw invalid(
        placeOf(item, "bridge"),
        `the file does not add the bridge ${quote(bridge)}`,
        hint,
      );
    } else if (isDangling(propertyOf(item, "interface")))
      leave(item, "interface", "this interface no longer exists");
  }

  // A disabled bond or bridge port may name a port that is in use elsewhere.
  const users = [
    ...menus.bonding.map((item) => ({ item, property: "slaves" })),
    ...menus.port.flatMap((item) => (left.has(item) ? [] : { item, property: "interface" })),
  ].sort((a, b) => Number(isDisabled(a.item)) - Number(isDisabled(b.item)));
  const used = new Set<string>();
  for (const { item, property } of users) {
    const ports = listOf(item, property);
    const taken = ports.find((port) => used.has(port));
    if (taken === undefined) {
      for (const port of ports) used.add(port);
      continue;
    }
    const conflict = `${quote(taken)} is in a bridge or a bond already`;
    if (!isDisabled(item)) throw invalid(placeOf(item, property), conflict);
    leave(item, property, `it is disabled, and ${conflict}`);
  }

  const held = (items: MenuItem[]): MenuItem[] => items.filter((item) => !left.has(item));
  return {
    ...menus,
    bonding: held(menus.bonding),
    port: held(menus.port),
    entry: held(menus.entry),
  };
}

function refuseRepeatedNames({ ethernet, bonding, bridge, vlan }: Menus): void {
  const names = new Set<string>();
  for (const item of [...ethernet, ...bonding, ...bridge, ...vlan]) {
    const name = required(item, "name");
    if (names.has(name))
      throw invalid(placeOf(item, "name"), `two interfaces are named ${quote(name)}`);
    names.add(name);
  }
}
