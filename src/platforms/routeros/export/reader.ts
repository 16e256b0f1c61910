import { groupBy } from "../../../core/collections.ts";
import type { Report } from "../../../core/diagnostics/report.ts";
import { type Source, wholeFile } from "../../../core/source.ts";
import type { ConfigReader } from "../../import/config-reader.ts";
import type { ImportedSwitch } from "../../import/imported-switch.ts";
import { withManagement } from "../../import/management.ts";
import { readBridge } from "./bridge.ts";
import { heldItems } from "./held-items.ts";
import { addressedIn, readBond, readPort, readVlanInterface, vlanIdOf } from "./interfaces.ts";
import {
  addPort,
  FACTORY_NAME,
  listOf,
  MENUS,
  type MenuItem,
  type Menus,
  placeOf,
  propertyOf,
} from "./menus.ts";
import { HEADER, parseExport } from "./parse-export.ts";
import { type Reading, required } from "./properties.ts";
import { declaredVlans, NOTE_ON_PVIDS } from "./vlans.ts";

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
  addUnchangedPorts(parsed.menus);
  const menus = report.attempt(wholeFile(source.name), "", () => heldItems(parsed));
  if (!menus) return undefined;
  const keys = new Map(
    menus.ethernet.map((item) => [propertyOf(item, "name"), propertyOf(item, "default-name")]),
  );
  const reading: Reading = {
    ...parsed,
    menus,
    allMenus: parsed.menus,
    resources: [],
    blockers: [],
    addresses: new Set(),
    keyOf: (name) => keys.get(name) ?? name,
  };
  const each = <T>(items: readonly MenuItem[], work: (item: MenuItem) => T): T[] =>
    items.flatMap((item) => report.attempt(item.at, "", () => [work(item)]) ?? []);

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

  const vlans = declaredVlans(bridges.flatMap((bridge) => bridge.vlans));
  const { identity: hostname, unheld, leftOut, resources, blockers } = reading;
  const imported: ImportedSwitch = {
    platform: "routeros",
    source,
    hostname,
    notes: vlans.some(({ settings }) => settings.extra) ? [NOTE_ON_PVIDS] : [],
    vlans,
    ports,
    bonds,
    bridges: bridges.map(({ bridge }) => bridge),
    vlanInterfaces,
    unheld,
    leftOut,
    resources,
    blockers,
  };
  return withManagement(imported, addressedIn(reading));
}

/** Adds the ports that are in use but have no line of their own, since they are unchanged. */
function addUnchangedPorts(menus: Menus): void {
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
