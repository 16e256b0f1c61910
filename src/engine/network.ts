// The engine's steps for a network: what to resolve, and which of its tables to offer.
import type { Report } from "../core/diagnostics/report.ts";
import { type Entries, entriesIn, given, hasFault, type MapNode } from "../core/node.ts";
import type { Table } from "../core/table.ts";
import type { Format } from "../lint/format.ts";
import { type Network, narrowedTo } from "../network/devices/model.ts";
import { nodesFor } from "../network/devices/resolver.ts";
import { networkTables } from "../network/tables/tables.ts";
import type { Recipes } from "../recipes/recipes.ts";
import { NETWORK_KEYS } from "../spec/keys.ts";
import type { Spec } from "../spec/spec.ts";
import type { Request } from "./request.ts";
import { baseOf } from "./select.ts";

/** Whether a query for one device must resolve the others too. */
export function needsAllDevices(
  { merged }: Spec,
  { networkTables: definitions }: Format,
  recipes: Recipes | undefined,
  variables: Entries,
  { tables }: Request,
): boolean {
  const isBuiltIn = (name: string): boolean => definitions.some((table) => table.name === name);
  const runsCode = given(merged, "checks") || !tables?.every(({ name }) => isBuiltIn(baseOf(name)));
  if (runsCode && definitions.some(({ name }) => recipes?.reads("table", name))) return true;
  // Only the other devices can tell whether a variable that the spec does not declare is a typo.
  const declared = entriesIn(merged.get("vars")?.value);
  return [...variables.keys()].some((name) => !declared.has(name) && !recipes?.reads("var", name));
}

/** Whether a layer has a fault among the network's keys, which reading has reported. */
export function hasFaultyNetworkKey(layers: readonly MapNode[]): boolean {
  return nodesFor(layers, [...NETWORK_KEYS, "devices", "links"]).some(hasFault);
}

export interface NetworkTables {
  /** What the request is about: every device, or the one that it names. */
  readonly network: Network | undefined;
  readonly tables: ReadonlyMap<string, Table>;
  /** Those of the whole network, which is what recipes and checks see. */
  readonly forRecipes: ReadonlyMap<string, Table>;
  /** The names of those that a request gets if it names none. */
  readonly defaults: readonly string[];
}

/** The tables of a network. If it is not sound they have no rows, since its errors say why. */
export function tablesOfNetwork(
  resolved: Network | undefined,
  isSound: boolean,
  { networkTables: definitions }: Format,
  { device, isCheckOnly }: Request,
  maxRows: number,
  report: Report,
): NetworkTables {
  if (!resolved)
    return { network: undefined, tables: new Map(), forRecipes: new Map(), defaults: [] };
  const tablesOf = (network: Network): Map<string, Table> => {
    const tables = networkTables(network, definitions, maxRows, report);
    for (const [name, { at, sharded }] of isSound ? [] : tables)
      tables.set(name, { at, sharded, rows: () => undefined });
    return tables;
  };
  const forRecipes = tablesOf(resolved);
  const network = device && !resolved.isSingle ? narrowedTo(resolved, device.name) : resolved;
  const tables = network === resolved ? forRecipes : tablesOf(network);

  const usual = definitions.filter(({ platform }) => !platform);
  // How large a network's table is depends on the query, which may well be for one device.
  const isNeeded = !isCheckOnly || network.isSingle;
  return { network, tables, forRecipes, defaults: isNeeded ? usual.map(({ name }) => name) : [] };
}
