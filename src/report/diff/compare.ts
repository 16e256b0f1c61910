import { getOrMake } from "../../core/collections.ts";
import type { Result } from "../../engine/request.ts";
import { type Folder, folderFor } from "../selectors.ts";
import { bridgeChanges, type Changed, portChanges } from "./port-changes.ts";
import { diffTables, type TableDiff } from "./tables.ts";

export interface Diff {
  readonly ports: readonly Changed[];
  readonly bridges: readonly Changed[];
  /** The unchanged ones too. */
  readonly tables: readonly TableDiff[];
  readonly folder: Folder;
}

export function compare(before: Result, after: Result): Diff {
  // Thousands of VLANs can gain the same ports, which need folding only once.
  const [fold, known] = [folderFor(after.ports ?? before.ports), new Map<string, string[]>()];
  const folder: Folder = (names) => getOrMake(known, JSON.stringify(names), () => fold(names));
  return {
    ports: portChanges(before.ports, after.ports, folder),
    bridges: bridgeChanges(before.ports, after.ports),
    tables: diffTables(before.tables, after.tables),
    folder,
  };
}
