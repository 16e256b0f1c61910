import type { Result } from "../../engine/request.ts";
import { PORT_TABLES } from "../../network/tables/tables.ts";
import { foldVlans } from "../selectors.ts";
import { type Change, type Changed, type DeviceSubjects, foldChanges } from "./changes.ts";
import { onlyDrift } from "./drift.ts";
import { managementWarnings, type Warning } from "./management.ts";
import { type Pair, pairsOf } from "./pairs.ts";
import { type SwitchChanges, switchComparer } from "./switch-changes.ts";
import { diffTables, type TableDiff } from "./tables.ts";

export interface Diff
  extends Readonly<Record<"devices" | keyof SwitchChanges, readonly Changed[]>> {
  readonly warnings: readonly Warning[];
  /** The unchanged ones too. */
  readonly tables: readonly TableDiff[];
  readonly pairs: readonly Pair[];
  /** Neither spec has the tables of a network, beyond those of its ports. */
  readonly isPortsOnly: boolean;
}

/** `hasConfig`: a side has been made from the config of a device. */
export function compare(before: Result, after: Result, hasConfig = false): Diff {
  const pairs = pairsOf(before.network, after.network);
  const tables = diffTables(before, after);
  const asWritten = switchComparer();
  const changesOf = (pair: Pair): SwitchChanges =>
    hasConfig ? onlyDrift(asWritten(pair), pair, tables) : asWritten(pair);
  // A device that comes or goes is one line, and not one for each of its ports.
  const detailed = pairs.filter(({ device, old, now }) => device === undefined || (old && now));
  const lines = (kind: keyof SwitchChanges, folderOf?: (pair: Pair) => DeviceSubjects["folder"]) =>
    foldChanges(
      detailed.map((pair) => ({
        device: pair.device,
        subjects: changesOf(pair)[kind],
        folder: folderOf?.(pair),
      })),
    );
  return {
    warnings: managementWarnings(pairs, [before.network, after.network], changesOf),
    devices: foldChanges(
      pairs.map((pair) => ({
        device: pair.device,
        subjects: [
          { name: pair.device === undefined ? "switch" : "", changes: deviceChanges(pair) },
        ],
      })),
    ),
    vlans: lines("vlans", () => foldVlans),
    ports: lines("ports", ({ folder }) => folder),
    bridges: lines("bridges"),
    vlanInterfaces: lines("vlanInterfaces"),
    tables,
    pairs,
    isPortsOnly: [before, after].every(({ tables, recipes }) =>
      tables.every(({ name }) => recipes.has(name) || PORT_TABLES.includes(name)),
    ),
  };
}

function deviceChanges({ device, old, now }: Pair): Change[] {
  if (old && now) {
    const [a, b] = [old, now].map(({ platform }) => platform?.name ?? "unset");
    return a === b ? [] : [{ text: `platform ${a} -> ${b}` }];
  }
  if (device === undefined) return [];
  return [now ? { text: "new device" } : { text: "device removed", isLoss: true }];
}
