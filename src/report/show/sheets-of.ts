import { getOrMake, groupBy } from "../../core/collections.ts";
import type { Result } from "../../engine/request.ts";
import { distinctSwitches, type Network } from "../../network/devices/model.ts";
import type { Section } from "../../network/resolve/model.ts";
import { cachedFolders, foldDevices } from "../selectors.ts";
import { templatesOf } from "../templates.ts";
import { deviceSheet, linkSheet } from "./network-sheets.ts";
import { portSheets } from "./port-sheets.ts";
import { recipeSheet } from "./recipe-sheet.ts";
import type { Sheet } from "./sheet.ts";
import { vlanInterfaceSheets, vlanSheet } from "./vlan-sheets.ts";

/** All that `show` prints: the network, its switches, and then each recipe's table. */
export function sheetsOf({ network, tables, recipes }: Result): Sheet[] {
  const sheets = [
    ...(network ? networkSheets(network) : []),
    ...tables.filter(({ name }) => recipes.has(name)).map(recipeSheet),
  ];
  return sheets.length > 0
    ? sheets
    : [{ kind: "Spec", counts: "no ports and no recipes", columns: [], rows: [] }];
}

function networkSheets(network: Network): Sheet[] {
  const { isSingle, links } = network;
  const folderFor = cachedFolders();
  const ofVlans = new Map<Section, Sheet>();
  const owned = distinctSwitches(network).flatMap(({ ports, names }) => {
    const templates = templatesOf(ports, names[0], isSingle);
    const spelling = { folder: folderFor(ports), templates };
    const { vlans } = ports;
    return [
      ...(vlans ? [getOrMake(ofVlans, vlans, () => vlanSheet(vlans, spelling))] : []),
      ...portSheets(ports, spelling),
    ].map((sheet) => ({ sheet, names }));
  });
  return [
    ...(isSingle ? [] : [deviceSheet(network)]),
    ...(links.length > 0 ? [linkSheet(links, folderFor)] : []),
    ...(isSingle ? owned.map(({ sheet }) => sheet) : shared(owned)),
    ...vlanInterfaceSheets(network),
  ];
}

/** Each sheet once, with the devices that have it. So one that differs in a port shares the rest. */
function shared(owned: readonly { sheet: Sheet; names: readonly string[] }[]): Sheet[] {
  const texts = new Map<Sheet, string>();
  const alike = groupBy(owned, ({ sheet }) => getOrMake(texts, sheet, () => JSON.stringify(sheet)));
  return [...alike.values()].map((like) => ({
    ...like[0].sheet,
    devices: foldDevices(like.flatMap(({ names }) => names)),
  }));
}
