import { groupBy } from "../../../core/collections.ts";
import type { Report } from "../../../core/diagnostics/report.ts";
import { quote } from "../../../core/diagnostics/suggest.ts";
import type { Source } from "../../../core/source.ts";
import type { ConfigReader } from "../../import/config-reader.ts";
import type { ImportedSwitch } from "../../import/imported-switch.ts";
import { readBridge } from "./bridge.ts";
import { invalid } from "./commands.ts";
import { readBond, readPort, readVlanInterface, vlanIdOf } from "./interfaces.ts";
import {
  addPort,
  FACTORY_NAME,
  listOf,
  MENUS,
  type MenuItem,
  placeOf,
  propertyOf,
} from "./menus.ts";
import { type Export, HEADER, parseExport } from "./parse-export.ts";
import { type Reading, required } from "./properties.ts";
import { declaredVlans } from "./vlans.ts";

export const ROUTEROS_READER: ConfigReader = {
  description: "a RouterOS export",
  recognises: ({ text }) =>
    HEADER.test(text) || /^\s*\/interface[ /](?:bridge|ethernet|bonding|vlan)\b/m.test(text),
  read,
};

function read(source: Source, parent: Report): ImportedSwitch | undefined {
  const report = parent.forStage();
  const parsed = parseExport(source, report);
  if (!parsed) return undefined;
  const reading = startReading(parsed);
  const { menus } = reading;
  const each = <T>(items: readonly MenuItem[], work: (item: MenuItem) => T): T[] =>
    items.flatMap((item) => report.attempt(item.at, "", () => [work(item)]) ?? []);

  each([...menus.port, ...menus.entry], (item) => checkBridgeOf(item, reading));
  dropDanglingPorts(reading);
  const ports = each(menus.ethernet, (item) => readPort(item, reading));
  const bonds = each(menus.bonding, (item) => readBond(item, reading));
  const routed = vlanInterfacesByBridge(reading);
  const vlanInterfaces = each([...routed.values()].flat(), (item) =>
    readVlanInterface(item, reading),
  );
  noteOtherAddresses(new Set(vlanInterfaces.map(({ name }) => name)), reading);
  const bridges = each(menus.bridge, (item) => {
    const own = routed.get(required(item, "name")) ?? [];
    return readBridge(item, new Map(own.map((vlan) => [vlanIdOf(vlan), vlan])), reading);
  });
  if (report.failed) return undefined;

  const { identity: hostname, unheld, leftOut, resources, blockers } = reading;
  return {
    platform: "routeros",
    source,
    hostname,
    vlans: declaredVlans(bridges.flatMap(({ vlans }) => vlans)),
    ports,
    bonds,
    bridges: bridges.map(({ bridge }) => bridge),
    vlanInterfaces,
    unheld,
    leftOut,
    resources,
    blockers,
  };
}

/** Adds the ports that are in use but have no line of their own, since they are unchanged. */
function startReading(parsed: Export): Reading {
  const { menus } = parsed;
  const interfaces = [...menus.ethernet, ...menus.bonding, ...menus.bridge, ...menus.vlan];
  const known = new Set(
    interfaces.flatMap((item) => [propertyOf(item, "name"), propertyOf(item, "default-name")]),
  );
  const uses = [
    ...menus.port.map((item) => [item, "interface"] as const),
    ...menus.bonding.map((item) => [item, "slaves"] as const),
  ];
  for (const [item, property] of uses) {
    for (const name of listOf(item, property)) {
      if (FACTORY_NAME.test(name) && !known.has(name))
        addPort(menus, name, placeOf(item, property));
      known.add(name);
    }
  }
  const keys = new Map(
    menus.ethernet.map((item) => [propertyOf(item, "name"), propertyOf(item, "default-name")]),
  );
  return { ...parsed, resources: [], blockers: [], keyOf: (name) => keys.get(name) ?? name };
}

/** An id such as `*2C` stands where the interface that was named has been removed. */
function isDangling(item: MenuItem, property: string): boolean {
  return propertyOf(item, property)?.startsWith("*") ?? false;
}

function checkBridgeOf(item: MenuItem, { menus, unheld }: Reading): void {
  const [name, at] = [required(item, "bridge"), placeOf(item, "bridge")];
  if (isDangling(item, "bridge")) unheld.push({ at, reason: "this bridge no longer exists" });
  else if (!menus.bridge.some((bridge) => propertyOf(bridge, "name") === name)) {
    const hint = "Import the whole output of /export, which adds each bridge first.";
    throw invalid(at, `the file does not add the bridge ${quote(name)}`, hint);
  }
}

function dropDanglingPorts({ menus, unheld }: Reading): void {
  for (const item of menus.port.filter((port) => isDangling(port, "interface"))) {
    unheld.push({ at: placeOf(item, "interface"), reason: "this interface no longer exists" });
    menus.port.splice(menus.port.indexOf(item), 1);
  }
}

function vlanInterfacesByBridge({ menus, unheld }: Reading): Map<string | undefined, MenuItem[]> {
  const bridges = new Set(menus.bridge.map((item) => propertyOf(item, "name")));
  const byParent = groupBy(menus.vlan, (item) => propertyOf(item, "interface"));
  for (const [parent, items] of byParent) {
    if (bridges.has(parent)) continue;
    byParent.delete(parent);
    for (const item of items) {
      const reason = "a spec has VLAN interfaces only on bridges";
      unheld.push({ at: placeOf(item, "interface"), owner: propertyOf(item, "name"), reason });
    }
  }
  return byParent;
}

function noteOtherAddresses(held: ReadonlySet<string>, { menus, unheld, leftOut }: Reading): void {
  const bridges = new Set(menus.bridge.map((item) => propertyOf(item, "name")));
  for (const item of menus.address) {
    const owner = propertyOf(item, "interface") ?? "";
    if (bridges.has(owner)) {
      const reason = "a spec has addresses only on VLAN interfaces";
      unheld.push({ at: placeOf(item, "address"), owner, reason });
    } else if (!held.has(owner)) leftOut.set(MENUS.address, (leftOut.get(MENUS.address) ?? 0) + 1);
  }
}
